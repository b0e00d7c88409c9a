#include "ui/panels/review_panel.h"

#include "ui/panels/labels.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTreeView>

namespace gusset::ui {

using Act = review::Entry::Act;
using Status = Standings::Status;

ReviewPanel::ReviewPanel(Editor& editor)
    : QDockWidget(tr("Review")), m_editor(editor), m_rows(new ReviewList(editor, this)),
      m_progress(newLabel({}, Tone::Quiet)), m_list(new QTreeView), m_title(newLabel({}, Tone::Title)),
      m_summary(newLabel({})), m_story(new QPlainTextEdit), m_remark(new QLineEdit),
      m_problem(newLabel({}, Tone::Error))
{
    setObjectName("reviewPanel");
    setFeatures(DockWidgetClosable);
    setUpList();
    m_progress->setObjectName("reviewProgress");
    m_title->setObjectName("reviewTitle");
    m_summary->setObjectName("reviewSummary");
    m_story->setObjectName("reviewStory");
    m_story->setAccessibleName(tr("Changes and history"));
    m_story->setPlaceholderText(tr("Nobody has said anything about this detail yet."));
    m_story->setReadOnly(true);
    m_story->setTabChangesFocus(true);
    m_remark->setObjectName("reviewRemark");
    m_remark->setAccessibleName(tr("Remark"));
    m_remark->setPlaceholderText(tr("Remark, or the reason to reject"));
    for (QLabel* label : {m_progress, m_title, m_summary, m_problem}) {
        label->setWordWrap(true);
        label->setMinimumWidth(1);
    }
    m_problem->hide();

    auto* sheet = new QWidget;
    auto* layout = new QVBoxLayout(sheet);
    layout->setContentsMargins(8, 4, 8, 8);
    layout->setSpacing(4);
    layout->addWidget(m_progress);
    layout->addWidget(m_list, 1);
    layout->addLayout(newButtons({{"reviewBack", tr("Previous"), [this] { step(-1); }},
                                  {"reviewOn", tr("Next"), [this] { step(1); }},
                                  {"reviewOnToAttention", tr("Next to attend to"), [this] { stepToAttention(); }}}));
    layout->addSpacing(6);
    layout->addWidget(m_title);
    layout->addWidget(m_summary);
    layout->addWidget(m_story, 1);
    layout->addWidget(m_remark);
    layout->addWidget(m_problem);
    layout->addLayout(newButtons({{"reviewApprove", tr("Approve"), [this] { say(Act::Approve); }},
                                  {"reviewReject", tr("Reject"), [this] { say(Act::Reject); }},
                                  {"reviewComment", tr("Comment"), [this] { say(Act::Comment); }}}));
    setWidget(sheet);

    connect(m_remark, &QLineEdit::returnPressed, this, [this] { say(Act::Comment); });
    connect(m_remark, &QLineEdit::textChanged, m_problem, &QWidget::hide);
    connect(&Standings::of(editor), &Standings::changed, this, &ReviewPanel::refresh);
    connect(&Checker::of(editor), &Checker::summaryChanged, this, &ReviewPanel::refresh);
}

ReviewPanel::~ReviewPanel()
{
    m_list->selectionModel()->disconnect(this);
}

QLayout* ReviewPanel::newButtons(const std::vector<std::tuple<const char*, QString, std::function<void()>>>& buttons)
{
    auto* row = new QHBoxLayout;
    for (const auto& [name, text, run] : buttons) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, run);
        row->addWidget(button);
    }
    return row;
}

void ReviewPanel::setUpList()
{
    const int letter = fontMetrics().horizontalAdvance('n');
    m_list->setObjectName("reviewList");
    m_list->setAccessibleName(tr("Details to review"));
    m_list->setModel(m_rows);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setAllColumnsShowFocus(true);
    m_list->setIconSize({8, 8});
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->setColumnWidth(1, 14 * letter);
    m_list->setColumnWidth(2, 7 * letter);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& index) {
        if (index.isValid() && index.row() != m_rows->rowOf(m_detailId))
            goToRow(index.row());
    });
}

void ReviewPanel::start(const QString& detailId)
{
    show();
    refresh();
    if (m_rows->rowOf(detailId) >= 0)
        return goTo(detailId);
    const auto first = std::ranges::find_if(m_rows->rows(), &ReviewList::Row::needsAttention);
    if (m_rows->rowCount() > 0)
        goToRow(first == m_rows->rows().end() ? 0 : static_cast<int>(first - m_rows->rows().begin()));
}

void ReviewPanel::goTo(const QString& detailId)
{
    if (const int row = m_rows->rowOf(detailId); row != m_rows->rowOf(m_detailId)) {
        m_unsent.insert(detailIds().value(0), m_remark->text());
        m_remark->setText(m_unsent.take(m_rows->rows()[row].detailIds.front()));
    }
    m_detailId = detailId;
    m_problem->hide();
    m_list->setCurrentIndex(m_rows->index(m_rows->rowOf(detailId), 0));
    showDetail();
    emit detailChanged();
}

void ReviewPanel::goToRow(int row)
{
    // Of linked copies, the one to see is one that gives the row its status.
    const ReviewList::Row& copies = m_rows->rows()[row];
    const auto worst = std::ranges::find(copies.detailIds, copies.status,
                                         [this](const QString& id) { return Standings::of(m_editor).statusOf({id}); });
    goTo(QString(worst == copies.detailIds.end() ? copies.detailIds.front() : *worst));
}

void ReviewPanel::step(int by)
{
    if (const int count = m_rows->rowCount(); count > 0)
        goToRow((m_rows->rowOf(m_detailId) + by + count) % count);
}

void ReviewPanel::stepToAttention()
{
    const int count = m_rows->rowCount();
    for (int ahead = 1; ahead < count; ++ahead)
        if (m_rows->rows()[(m_rows->rowOf(m_detailId) + ahead) % count].needsAttention())
            return step(ahead);
    m_problem->setText(Checker::of(m_editor).isSettled() ? tr("No other detail needs attention.")
                                                         : tr("The others are approved, but not all are checked."));
    setTone(*m_problem, Tone::Quiet);
    m_problem->show();
}

const detailing::Detail* ReviewPanel::detail() const
{
    return m_editor.document()->design().detail(m_detailId);
}

QStringList ReviewPanel::detailIds() const
{
    const int row = m_rows->rowOf(m_detailId);
    return row < 0 ? QStringList() : m_rows->rows()[row].detailIds;
}

void ReviewPanel::say(Act act)
{
    const QString text = m_remark->text().trimmed();
    if (!detail())
        return;
    if (act == Act::Approve || !text.isEmpty())
        return emit entryAsked(act, text);
    m_problem->setText(act == Act::Reject ? tr("Say what the detailer must change.") : tr("Type the comment first."));
    setTone(*m_problem, Tone::Error);
    m_problem->show();
    m_remark->setFocus();
}

void ReviewPanel::clearRemark()
{
    m_remark->clear();
    m_problem->hide();
}

QMap<QString, QString> ReviewPanel::unsentRemarks() const
{
    QMap<QString, QString> remarks;
    const auto add = [&](const QString& id, const QString& text) {
        if (!text.trimmed().isEmpty() && m_editor.document()->design().detail(id))
            remarks.insert(id, text.trimmed());
    };
    for (const auto& [id, text] : m_unsent.asKeyValueRange())
        add(id, text);
    add(m_detailId, m_remark->text());
    return remarks;
}

void ReviewPanel::dropRemarkAt(const QString& detailId)
{
    m_unsent.remove(detailId);
    if (detailId == m_detailId)
        clearRemark();
}

void ReviewPanel::refresh()
{
    if (isHidden())
        return;
    m_rows->refresh();
    showProgress();
    showDetail();
}

void ReviewPanel::showProgress()
{
    const auto count = [this](Status status) {
        return std::ranges::count(m_rows->rows(), status, &ReviewList::Row::status);
    };
    QStringList parts{tr("%1 of %2 approved").arg(count(Status::Approved)).arg(m_rows->rowCount())};
    for (const auto& [status, form] :
         {std::pair(Status::Unreviewed, tr("%1 not reviewed")),
          std::pair(Status::Stale, tr("%1 changed since approval")), std::pair(Status::Rejected, tr("%1 rejected"))})
        if (count(status) > 0)
            parts << form.arg(count(status));
    m_progress->setText(parts.join(", "));
}

void ReviewPanel::showDetail()
{
    const int index = m_rows->rowOf(m_detailId);
    if (index < 0 || !detail()) {
        m_title->setText(tr("Nothing to review"));
        m_summary->setText(tr("This model has no connections or reinforcement made with Gusset."));
        m_story->clear();
        return;
    }
    const ReviewList::Row& row = m_rows->rows()[index];
    QStringList lines{
        tr("%1. Checks: %2.").arg(review::labelOf(row.status), Checker::of(m_editor).summaryOf(row.tally))};
    if (row.detailIds.size() > 1)
        lines << tr("%1 linked copies are reviewed as one.").arg(row.detailIds.size());
    m_title->setText(detail()->name.simplified());
    m_summary->setText(lines.join('\n'));
    if (const QString story = storyOf(row); story != m_story->toPlainText())
        m_story->setPlainText(story);
}

QString ReviewPanel::storyOf(const ReviewList::Row& row) const
{
    const QString bullet = u"\u2022 "_qs;
    QStringList parts;
    QStringList unseen;
    std::vector<review::Entry> history;
    for (const QString& id : row.detailIds) {
        const detailing::Detail& copy = *m_editor.document()->design().detail(id);
        const review::Standing standing = Standings::of(m_editor).standingOf(copy);
        if (!standing.verdict && row.status != Status::Unreviewed)
            unseen << copy.name;
        if (!standing.changes.isEmpty())
            parts << (standing.status == Status::Stale ? tr("%1 since its approval:") : tr("%1 since its rejection:"))
                             .arg(copy.name) +
                         '\n' + bullet + standing.changes.join('\n' + bullet);
        for (const review::Standing::Waiver& waiver : standing.waivers)
            if (!waiver.changes.isEmpty())
                parts << tr("The waiver of %1 in %2 no longer holds:")
                                 .arg(waiver.entry.finding.section('/', 1, 1), copy.name) +
                             '\n' + bullet + waiver.changes.join('\n' + bullet);
        std::ranges::move(review::entriesOf(copy.review), std::back_inserter(history));
    }
    if (!unseen.isEmpty())
        parts << tr("Not reviewed: %1").arg(unseen.join(", "));
    std::ranges::stable_sort(history, {}, [](const review::Entry& entry) { return entry.time.toSecsSinceEpoch(); });
    QStringList said;
    for (const review::Entry& entry : history)
        said << review::textOf(entry) +
                    (entry.finding.isEmpty() ? QString() : " (" + entry.finding.section('/', 1, 1) + ')');
    said.removeDuplicates(); // each copy has what was said of all
    std::ranges::reverse(said);
    return (parts + said).join("\n\n");
}

void ReviewPanel::closeEvent(QCloseEvent* event)
{
    QDockWidget::closeEvent(event);
    emit closed();
}

} // namespace gusset::ui
