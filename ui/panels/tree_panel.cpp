#include "ui/panels/tree_panel.h"

#include "ui/panels/descriptions.h"

#include <QResizeEvent>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace gusset::ui {

TreePanel::TreePanel(Editor& editor) : m_editor(editor)
{
    setAccessibleName(tr("Model tree"));
    setFrameShape(NoFrame);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(13);
    setIconSize({16, 16});
    setSelectionMode(ExtendedSelection);
    setExpandsOnDoubleClick(false);
    setModel(&m_model);

    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &TreePanel::passSelectionOn);
    connect(&editor, &Editor::documentReplaced, this, &TreePanel::showDocument);
    connect(&editor, &Editor::changed, this, &TreePanel::showChanges);
    connect(&editor, &Editor::selectionChanged, this, &TreePanel::showSelection);
}

TreePanel::~TreePanel()
{
    setModel(nullptr);
}

/// The inspector takes room just after a selection, which would push the selected row out of sight.
void TreePanel::resizeEvent(QResizeEvent* event)
{
    const bool showedSelection = selectionModel()->isSelected(currentIndex()) &&
                                 QRect(QPoint(), event->oldSize()).intersects(visualRect(currentIndex()));
    QTreeView::resizeEvent(event);
    if (showedSelection)
        scrollTo(currentIndex());
}

void TreePanel::showDocument()
{
    const QScopedValueRollback syncing(m_syncing, true);
    m_model.setDocument(m_editor.document());
    expandPlaces({});
}

/// Opens the way down to the storeys, and a storey too when it is the only one.
void TreePanel::expandPlaces(const QModelIndex& parent)
{
    constexpr int mostSiblings = 20;
    const int count = m_model.rowCount(parent);
    for (int row = 0; row < std::min(count, mostSiblings); ++row) {
        const QModelIndex child = m_model.index(row, 0, parent);
        const ifc::Entity product = m_model.itemAt(child).product;
        if (product.is("IfcProject") || product.is("IfcSite") || product.is("IfcBuilding") ||
            (count == 1 && product && !product.is("IfcElement"))) {
            expand(child);
            expandPlaces(child);
        }
    }
}

void TreePanel::collectExpanded(const QModelIndex& parent, Selection& items) const
{
    for (int row = 0; row < m_model.rowCount(parent); ++row) {
        if (const QModelIndex child = m_model.index(row, 0, parent); isExpanded(child)) {
            items.push_back(m_model.itemAt(child));
            collectExpanded(child, items);
        }
    }
}

/// For changes after which the model has none of its old rows.
void TreePanel::updateKeepingPlace(const document::Changes& changes)
{
    Selection opened;
    collectExpanded({}, opened);
    const int scrolled = verticalScrollBar()->value();
    m_model.update(changes);
    for (const document::Item& item : opened)
        expand(m_model.indexOf(item));
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

void TreePanel::showChanges(const document::Changes& changes)
{
    {
        // A view moves its selection off rows that go, which is not the user's choice.
        const QScopedValueRollback syncing(m_syncing, true);
        changes.replaced.isEmpty() ? m_model.update(changes) : updateKeepingPlace(changes);
    }
    if (!changes.details.isEmpty())
        showSelection();
}

void TreePanel::showSelection()
{
    if (m_syncing)
        return;
    const QScopedValueRollback syncing(m_syncing, true);
    QItemSelection rows;
    for (const document::Item& item : m_editor.selection())
        if (const QModelIndex index = m_model.indexOf(item); index.isValid())
            appendRow(rows, index);
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    if (!rows.isEmpty()) {
        selectionModel()->setCurrentIndex(rows.last().bottomRight(), QItemSelectionModel::NoUpdate);
        scrollTo(rows.last().bottomRight());
    }
}

void TreePanel::passSelectionOn()
{
    if (m_syncing)
        return;
    const QScopedValueRollback syncing(m_syncing, true);
    Selection selection;
    for (const QModelIndex& index : selectionModel()->selectedIndexes())
        selection.push_back(m_model.itemAt(index));
    m_editor.select(std::move(selection));
}

} // namespace gusset::ui
