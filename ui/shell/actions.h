#pragma once

#include "ui/shell/command.h"

#include <QAction>
#include <QSet>

class QMainWindow;
class QMenu;
class QToolBar;

namespace gusset::ui {

/// The one list of actions, from which a window's menus, toolbar, context menus, palette and shortcut help are built.
class Actions : public QObject {
public:
    Actions(QMainWindow& window, std::vector<Command> commands);

    /// Asks each command for its state.
    void refresh();
    /// An Error that it throws is shown in a box.
    void run(const Command& command);
    /// Every command that can be run, in the menus' order. The `menu` of a child is the way to it: "File › Recent".
    std::vector<Command> leaves() const;
    /// Shows nothing when no command is for it now.
    void showContextMenu(QPoint onScreen);

private:
    QAction* newAction(const Command& command, QObject& owner);
    void fillSubmenu(QMenu& menu, const Command& command);
    void addButton(QToolBar& toolBar, const Command& command, QAction& action);
    void bindShortcutsBelow(const Command& command);

    QMainWindow& m_window;
    std::vector<Command> m_commands;
    std::vector<std::pair<Command, QAction*>> m_lasting; // those of m_commands, then children with shortcuts
    QSet<QString> m_boundParents;
};

/// A label as it reads outside a menu, without its mnemonic.
QString withoutMnemonic(QString label);
/// Text from a file or a user, as a label in which no ampersand is a mnemonic.
QString asLabel(const QString& text);

} // namespace gusset::ui
