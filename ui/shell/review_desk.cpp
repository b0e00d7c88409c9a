#include "ui/shell/review_desk.h"

#include "model/base/error.h"
#include "ui/panels/dock_layout.h"
#include "ui/panels/findings_panel.h"
#include "ui/panels/icons.h"
#include "ui/panels/labels.h"
#include "ui/panels/resistance_panel.h"
#include "ui/panels/review_panel.h"
#include "ui/shell/dialogs.h"
#include "ui/shell/files.h"
#include "ui/shell/hint_bar.h"
#include "ui/shell/preferences.h"
#include "ui/shell/review_questions.h"
#include "ui/shell/review_tool.h"
#include "ui/tools/design_lock.h"

#include <QLayout>
#include <QMainWindow>
#include <QScopedValueRollback>
#include <QToolButton>

namespace gusset::ui {

using review::Entry;
using review::Finding;

ReviewDesk::ReviewDesk(const Workbench& bench)
    : QObject(&bench.window), m_bench(bench), m_findings(new FindingsPanel(bench.editor)),
      m_resistance(new ResistancePanel(bench.editor)), m_panel(new ReviewPanel(bench.editor))
{
    bench.window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    bench.window.addDockWidget(Qt::RightDockWidgetArea, m_panel);
    bench.window.addDockWidget(Qt::BottomDockWidgetArea, m_findings);
    bench.window.addDockWidget(Qt::BottomDockWidgetArea, m_resistance);
    for (QWidget* dock : std::initializer_list<QWidget*>{m_panel, m_findings, m_resistance})
        dock->hide();
    addCount();
    connectView();
    connect(m_findings, &FindingsPanel::waiverAsked, this, &ReviewDesk::waive);
    connect(m_panel, &ReviewPanel::entryAsked, this, [this](Entry::Act act, const QString& text) {
        if (record(*m_panel->detail(), act, text))
            m_panel->clearRemark();
    });
    bench.files.askFirst([this] { return settleRemarks(); });
    connect(m_panel, &ReviewPanel::closed, this, &ReviewDesk::leave);
    connect(&bench.toolbox, &Toolbox::toolChanged, this, &ReviewDesk::keepReviewTool);
    connect(&bench.files, &Files::openingStarted, this, &ReviewDesk::leave);
    connect(&bench.editor, &Editor::documentReplaced, this, &ReviewDesk::end);
}

void ReviewDesk::addCount()
{
    auto* count = new QToolButton;
    count->setObjectName("findingsCount");
    count->setAccessibleName(tr("Findings"));
    count->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_bench.hintBar.addPermanentWidget(count);
    count->hide();
    connect(count, &QToolButton::clicked, this, [this] { toggle(*m_findings); });
    const Checker* checker = &Checker::of(m_bench.editor);
    connect(checker, &Checker::summaryChanged, count, [this, count, checker] {
        const Tally tally = checker->tally();
        count->setText(tr("Checks (%1): %2").arg(asLabel(m_bench.editor.rules()), checker->summaryOf(tally)));
        count->setIcon(tally.errors > 0 || !checker->problem().isEmpty() ? lineIcon("warning") : QIcon());
        count->setToolTip(plainToolTip(checker->problem().isEmpty() ? tr("List the findings") : checker->problem()));
        count->setVisible(m_bench.editor.document() != nullptr);
    });
}

void ReviewDesk::connectView()
{
    connect(m_panel, &ReviewPanel::detailChanged, this, &ReviewDesk::showDetail);
    connect(m_findings, &FindingsPanel::chosen, this, &ReviewDesk::showFinding);
    connect(m_findings, &FindingsPanel::currentChanged, &m_bench.viewport, [this] {
        const Finding* finding = m_findings->current();
        // Overlays are drawn in the order of their names, and this one belongs over the tool's.
        m_bench.viewport.showOverlay(
            "violation", finding ? overlayOf(*m_bench.editor.document(), *finding, m_bench.editor.units()) : Overlay());
    });
    // An edit of one part changes the status of the others, which the view would not ask about by itself.
    Standings* standings = &Standings::of(m_bench.editor);
    auto* recolour = new QTimer(this);
    recolour->setSingleShot(true);
    recolour->setInterval(std::chrono::milliseconds(100));
    connect(standings, &Standings::changed, recolour, qOverload<>(&QTimer::start));
    connect(recolour, &QTimer::timeout, &m_bench.viewport, [this, standings] {
        if (m_bench.viewport.colouring().title == standings->colouring().title)
            m_bench.viewport.setColouring(standings->colouring());
    });
}

QDockWidget& ReviewDesk::findings() const
{
    return *m_findings;
}

QDockWidget& ReviewDesk::resistance() const
{
    return *m_resistance;
}

void ReviewDesk::open(QDockWidget& dock)
{
    showAlone(m_bench.window, dock, &dock == m_resistance ? 0.46 : 0.3);
}

void ReviewDesk::toggle(QDockWidget& dock)
{
    if (dock.visibleRegion().isEmpty())
        open(dock);
    else
        dock.close();
}

void ReviewDesk::enter()
{
    Viewport& view = m_bench.viewport;
    const QString selected = m_bench.editor.selectedIds().value(0);
    const detailing::Detail* owner = m_bench.editor.document()->design().detailOf(selected);
    const QString first = owner ? owner->id : selected;
    m_before = SavedView{view.camera(), view.visibility(), view.colouring()};
    m_hadFindingsOpen = !m_findings->isHidden();
    m_bench.toolbox.putAway();
    DesignLock::of(m_bench.editor).setOn(true);
    view.setSection({});
    view.setSeeThrough(true);
    view.setColouring(Standings::of(m_bench.editor).colouring());
    open(*m_findings);
    m_panel->show();
    m_bench.window.resizeDocks({m_panel}, {44 * m_panel->fontMetrics().horizontalAdvance('n')}, Qt::Horizontal);
    m_bench.window.layout()->activate(); // the detail is framed in the room that the panels leave
    m_panel->start(first);
    view.setFocus();
}

void ReviewDesk::leave()
{
    const std::optional<SavedView> before = m_before;
    end();
    if (before)
        before->restore(m_bench.viewport);
}

void ReviewDesk::end()
{
    if (!std::exchange(m_before, std::nullopt))
        return;
    m_panel->hide();
    m_findings->setScope(std::nullopt);
    if (!m_hadFindingsOpen)
        m_findings->close();
    DesignLock::of(m_bench.editor).setOn(false);
    m_bench.toolbox.putAway();
    m_bench.viewport.setFocus();
}

void ReviewDesk::keepReviewTool()
{
    if (!isReviewing() || !m_bench.toolbox.isIdle() || m_takesTool)
        return;
    const QScopedValueRollback taking(m_takesTool, true);
    m_bench.toolbox.take({.key = m_bench.toolbox.current(),
                          .make = [](Editor& editor) { return std::make_unique<ReviewTool>(editor); }});
}

void ReviewDesk::showDetail()
{
    const document::Document& document = *m_bench.editor.document();
    QSet<QString> parts;
    for (const QString& id : m_panel->detailIds())
        for (const detailing::Component& component : document.design().detail(id)->components)
            parts << component.id;
    m_findings->setScope(parts);
    m_bench.editor.select({});
    isolateDetail(m_bench.viewport, document, *m_panel->detail(), {});
    frameDetail(m_bench.viewport, document, *m_panel->detail());
}

void ReviewDesk::showFinding(const Finding& finding)
{
    const document::Document& document = *m_bench.editor.document();
    Viewport& view = m_bench.viewport;
    if (isReviewing()) {
        // It may be a finding of another copy, or a clash that the other side has found.
        const detailing::Detail* detail = document.design().detailOf(finding.componentId);
        if (!m_panel->detailIds().contains(detail->id))
            detail = document.design().detailOf(finding.otherId);
        if (detail && detail != m_panel->detail()) {
            m_panel->goTo(detail->id);
            m_bench.editor.select({{{}, finding.componentId}});
        }
        if (detail)
            isolateDetail(view, document, *detail,
                          {finding.componentId, finding.otherId.isEmpty() ? finding.componentId : finding.otherId});
    } else if (!view.visibility().shows(finding.componentId)) {
        view.showAll();
    }
    if (const auto& section = view.visibility().section;
        section && !section->intersects(document.solution(finding.componentId)->box))
        view.setSection({});
    frameFinding(view, document, finding);
}

bool ReviewDesk::sign(Entry entry, const QString& step, const std::function<detailing::Edit(const Entry&)>& editOf)
{
    entry.author = reviewerName().trimmed().isEmpty() ? askReviewerName(m_bench.window) : reviewerName();
    if (entry.author.isEmpty())
        return false;
    entry.time = QDateTime::currentDateTimeUtc();
    try {
        m_bench.editor.perform(step, editOf(entry), m_bench.editor.selection());
    } catch (const Error& error) {
        showFailure(m_bench.window, tr("That could not be recorded."), error.message());
        return false;
    }
    return true;
}

bool ReviewDesk::record(const detailing::Detail& detail, Entry::Act act, const QString& text)
{
    const QString step = QStringList{tr("Approve %1"), tr("Reject %1"), tr("Comment on %1")}[static_cast<int>(act)];
    return sign({.act = act, .text = text}, step.arg(detail.name),
                [&](const Entry& entry) { return document::record(*m_bench.editor.document(), detail, entry); });
}

bool ReviewDesk::settleRemarks()
{
    const QMap<QString, QString> remarks = m_panel->unsentRemarks();
    if (remarks.isEmpty())
        return true;
    const detailing::Design& design = m_bench.editor.document()->design();
    QStringList lines;
    for (const auto& [id, text] : remarks.asKeyValueRange())
        lines << design.detail(id)->name.simplified() + ": " + text;
    const RemarksChoice choice = askAboutRemarks(m_bench.window, lines);
    if (choice == RemarksChoice::Cancel)
        return false;
    for (const auto& [id, text] : remarks.asKeyValueRange()) {
        if (choice == RemarksChoice::Keep && !record(*design.detail(id), Entry::Act::Comment, text))
            return false;
        m_panel->dropRemarkAt(id);
    }
    return true;
}

void ReviewDesk::waive(const Finding& finding)
{
    Entry entry{.act = finding.waiver ? Entry::Act::Unwaive : Entry::Act::Waive};
    if (!finding.waiver) {
        entry.text = askForLine(m_bench.window, tr("Waive"),
                                tr("Why is this finding acceptable here? The reason is saved in the model."));
        if (entry.text.isEmpty())
            return;
    }
    const QString step = finding.waiver ? tr("Withdraw the waiver of %1 in %2") : tr("Waive %1 in %2");
    sign(entry, step.arg(finding.rule, finding.componentName), [&](const Entry& signedEntry) {
        return document::recordWaiver(*m_bench.editor.document(), finding, Checker::of(m_bench.editor).findings(),
                                      signedEntry);
    });
}

} // namespace gusset::ui
