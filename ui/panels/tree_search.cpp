#include "ui/panels/tree_search.h"

#include "ui/panels/descriptions.h"
#include "ui/panels/icons.h"
#include "ui/panels/labels.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListView>
#include <QScopedValueRollback>

namespace gusset::ui {

void MatchList::setItems(Selection items)
{
    beginResetModel();
    m_items = std::move(items);
    endResetModel();
}

int MatchList::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_items.size());
}

QVariant MatchList::data(const QModelIndex& index, int role) const
{
    return index.isValid() ? rowDataOf(*m_editor.document(), m_items[index.row()], role) : QVariant();
}

TreeSearch::TreeSearch(Editor& editor, QWidget* tree)
    : m_editor(editor), m_matches(editor), m_words(new QLineEdit), m_count(newLabel({}, Tone::Quiet)), m_tree(tree),
      m_list(new QListView)
{
    m_words->setObjectName("treeSearch");
    m_words->setAccessibleName(tr("Search the model"));
    m_words->setPlaceholderText(tr("Search names, types, tags"));
    m_words->addAction(lineIcon("search"), QLineEdit::LeadingPosition);
    m_words->setClearButtonEnabled(true);
    m_words->installEventFilter(this);
    m_count->setObjectName("matchCount");
    m_list->setObjectName("matches");
    m_list->setAccessibleName(tr("Matches"));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setUniformItemSizes(true);
    m_list->setLayoutMode(QListView::Batched);
    m_list->setBatchSize(2000);
    m_list->setIconSize({16, 16});
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setModel(&m_matches);
    setFocusProxy(m_words);

    auto* top = new QHBoxLayout;
    top->setContentsMargins(8, 6, 8, 6);
    top->setSpacing(8);
    top->addWidget(m_words, 1);
    top->addWidget(m_count);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(m_tree, 1);
    layout->addWidget(m_list, 1);

    connect(m_words, &QLineEdit::textChanged, this, &TreeSearch::search);
    connect(m_list, &QListView::activated, this, &TreeSearch::activated);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, &TreeSearch::passSelectionOn);
    connect(&editor, &Editor::selectionChanged, this, &TreeSearch::showSelection);
    connect(&editor, &Editor::changed, this, [this](const document::Changes& changes) {
        if (!changes.details.isEmpty())
            search();
        m_list->viewport()->update();
    });
    connect(&editor, &Editor::documentReplaced, this, [this] {
        m_search.reset();
        m_words->clear();
    });
    search();
}

TreeSearch::~TreeSearch()
{
    m_list->setModel(nullptr);
}

void TreeSearch::search()
{
    const bool isAsked = m_editor.document() && !m_words->text().trimmed().isEmpty();
    if (isAsked && !m_search)
        m_search.emplace(*m_editor.document());
    m_matches.setItems(isAsked ? m_search->find(m_words->text()) : Selection());
    m_count->setText(tr("%L1 found").arg(m_matches.items().size()));
    m_count->setVisible(isAsked);
    m_tree->setVisible(!isAsked);
    m_list->setVisible(isAsked);
    showSelection();
}

void TreeSearch::showSelection()
{
    if (m_syncing || m_matches.items().empty())
        return;
    const QScopedValueRollback syncing(m_syncing, true);
    QSet<std::pair<std::uint32_t, QString>> selected;
    for (const document::Item& item : m_editor.selection())
        selected.insert({item.product.index(), item.id});
    QItemSelection rows;
    int row = 0;
    for (const document::Item& item : m_matches.items()) {
        if (selected.contains({item.product.index(), item.id}))
            appendRow(rows, m_matches.index(row));
        ++row;
    }
    m_list->selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
}

void TreeSearch::passSelectionOn()
{
    if (m_syncing)
        return;
    const QScopedValueRollback syncing(m_syncing, true);
    Selection selection;
    for (const QModelIndex& index : m_list->selectionModel()->selectedIndexes())
        selection.push_back(m_matches.items()[index.row()]);
    m_editor.select(std::move(selection));
}

bool TreeSearch::eventFilter(QObject* watched, QEvent* event)
{
    if ((event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress) || m_words->text().isEmpty())
        return QWidget::eventFilter(watched, event);
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key != Qt::Key_Escape && key != Qt::Key_Down && key != Qt::Key_Return && key != Qt::Key_Enter)
        return false;
    event->accept();
    if (event->type() == QEvent::ShortcutOverride)
        return true;
    if (key == Qt::Key_Escape) {
        m_words->clear();
    } else if (!m_matches.items().empty()) {
        m_list->setFocus();
        m_list->selectionModel()->setCurrentIndex(m_matches.index(0), QItemSelectionModel::ClearAndSelect);
        if (key != Qt::Key_Down)
            emit activated();
    }
    return true;
}

} // namespace gusset::ui
