#pragma once

#include "model/document/live_checks.h"
#include "model/review/resistance.h"
#include "ui/tools/editor.h"

namespace gusset::ui {

/// How many findings there are of each sort. One that is waived counts only as that.
struct Tally {
    int errors = 0;
    int warnings = 0;
    int notChecked = 0;
    int waived = 0;

    void add(const review::Finding& finding);
    /// "2 errors, 1 not checked". Empty when there are none.
    QString text() const;
};

/// Checks whichever document is open, by the editor's rule set.
class Checker : public QObject {
    Q_OBJECT

public:
    static Checker& of(Editor& editor);

    /// They follow an edit after a moment, so a finding's component may be gone.
    const std::vector<review::Finding>& findings() const { return m_findings; }
    /// Whether findings() is all that there is to find.
    bool isSettled() const { return m_live && !m_live->isBusy() && !m_pause.isActive(); }
    /// Why nothing is checked; else empty.
    const QString& problem() const { return m_problem; }
    /// The words for some of the findings. They never read as a pass before every check is made.
    QString summaryOf(const Tally& tally) const;
    Tally tally() const;

    /// None unless one bolt group with design forces is selected. Throws when it cannot be worked out.
    std::optional<review::Resistance> resistanceOfSelection() const;

    /// Reads the rule set again, and checks everything.
    void restart();

signals:
    void findingsChanged();
    /// What summaryOf() gives.
    void summaryChanged();
    void restarted();

private:
    explicit Checker(Editor& editor);

    void takeFindings();

    Editor& m_editor;
    std::unique_ptr<document::LiveChecks> m_live;
    std::vector<review::Finding> m_findings;
    QString m_problem;
    QTimer m_pause;
};

/// A measured or required value of a finding, with its unit. Empty for none.
QString valueText(const std::optional<double>& value, const QString& unit, Units units);

} // namespace gusset::ui
