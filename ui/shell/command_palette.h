#pragma once

#include "ui/shell/actions.h"

#include <QFrame>

class QLineEdit;
class QTreeWidget;

namespace gusset::ui {

/// A pop-up that finds a usable command by a few of its letters, and runs it. It deletes itself when it closes.
class CommandPalette : public QFrame {
    Q_OBJECT

public:
    CommandPalette(Actions& actions, QWidget& window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void list(const QString& query);
    void runCurrent();

    Actions& m_actions;
    std::vector<Command> m_commands;
    QLineEdit* m_query;
    QTreeWidget* m_lines;
};

} // namespace gusset::ui
