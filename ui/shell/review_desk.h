#pragma once

#include "model/review/record.h"
#include "ui/shell/review_view.h"
#include "ui/shell/workbench.h"

class QDockWidget;

namespace gusset::ui {

class FindingsPanel;
class ResistancePanel;
class ReviewPanel;

/// Puts the panels of the checks and the review in the window, and runs the review mode.
class ReviewDesk : public QObject {
    Q_OBJECT

public:
    /// It belongs to the window.
    explicit ReviewDesk(const Workbench& bench);

    bool isReviewing() const { return m_before.has_value(); }
    void enter();
    void leave();

    QDockWidget& findings() const;
    QDockWidget& resistance() const;
    ReviewPanel& panel() const { return *m_panel; }
    /// One of those two, in front.
    void open(QDockWidget& dock);
    void toggle(QDockWidget& dock);

private:
    void addCount();
    void connectView();
    void end();
    void keepReviewTool();
    void showDetail();
    void showFinding(const review::Finding& finding);
    bool record(const detailing::Detail& detail, review::Entry::Act act, const QString& text);
    /// Before the model is closed. False when the user backs out.
    bool settleRemarks();
    void waive(const review::Finding& finding);
    /// Signs the entry, and makes its edit one step. False when the user or the editor would not have it.
    bool sign(review::Entry entry, const QString& step,
              const std::function<detailing::Edit(const review::Entry&)>& editOf);

    const Workbench& m_bench;
    FindingsPanel* m_findings;
    ResistancePanel* m_resistance;
    ReviewPanel* m_panel;
    std::optional<SavedView> m_before;
    bool m_hadFindingsOpen = false;
    bool m_takesTool = false;
};

} // namespace gusset::ui
