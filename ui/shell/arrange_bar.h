#pragma once

#include "model/document/arranging.h"
#include "ui/shell/workbench.h"

#include <QTimer>
#include <QToolBar>

class QLabel;

namespace gusset::ui {

/// A strip under the view, with the few settings of a mirror or a repeat of the selection. The view shows what they
/// would do. It stays until that is done or another tool is taken, and then deletes itself.
class ArrangeBar : public QToolBar {
public:
    /// May draw on the overlay, and throw an explanation.
    using Plan = std::function<document::Arrangement(const document::Bundle&, Overlay&)>;

    /// `step` names the undo step, with %1 for what is selected.
    ArrangeBar(const Workbench& bench, const QString& title, QString step);

    void addField(const QString& label, QWidget* field, const QString& name);
    /// Adds the buttons, shows the bar, and gives `focus` the keyboard.
    void start(Plan plan, QWidget& focus);
    /// To be called when a setting changed.
    void refresh() { m_refresh.start(); }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Preview;

    document::Bundle selected() const;
    void showPlan();
    void showMessage(const QString& text, bool isProblem);
    bool apply();

    const Workbench& m_bench;
    QString m_step;
    Plan m_plan;
    Feedback m_feedback;
    QTimer m_refresh;
    QLabel* m_message = nullptr;
};

void showMirrorBar(const Workbench& bench, document::Mirror mirror);
void showRepeatBar(const Workbench& bench);

} // namespace gusset::ui
