#include "ui/shell/actions.h"

#include "ui/panels/icons.h"
#include "ui/panels/labels.h"

#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace gusset::ui {
namespace {

void addToDropDown(QToolBar& toolBar, QAction& first, QAction& action)
{
    auto* button = qobject_cast<QToolButton*>(toolBar.widgetForAction(&first));
    if (!button->menu()) {
        button->setMenu(new QMenu(button));
        button->menu()->addAction(&first);
        button->setPopupMode(QToolButton::MenuButtonPopup);
    }
    button->menu()->addAction(&action);
}

} // namespace

Actions::Actions(QMainWindow& window, std::vector<Command> commands) : m_commands(std::move(commands))
{
    QToolBar* toolBar = window.addToolBar(QMainWindow::tr("Tools"));
    toolBar->setMovable(false);
    toolBar->setIconSize({22, 22});
    toolBar->toggleViewAction()->setVisible(false);

    QHash<QString, QMenu*> menus;
    for (const Command& command : m_commands) {
        QMenu*& menu = menus[command.menu];
        if (!menu) {
            menu = window.menuBar()->addMenu(command.menu);
            if (command.button != Command::Button::None && !toolBar->actions().isEmpty())
                toolBar->addSeparator();
        }
        if (command.startsGroup)
            menu->addSeparator();

        QAction* action = m_actions.emplace_back(menu->addAction(command.label));
        action->setObjectName(command.key);
        action->setShortcuts(command.shortcuts);
        action->setCheckable(command.checked != nullptr);
        connect(action, &QAction::triggered, this, [this, &command] {
            command.run();
            refresh();
        });
        if (!command.dropsFrom.isEmpty())
            addToDropDown(*toolBar, *window.findChild<QAction*>(command.dropsFrom), *action);
        if (command.button == Command::Button::None)
            continue;
        action->setIcon(lineIcon(command.key));
        toolBar->addAction(action);
        if (command.button == Command::Button::IconAndText)
            qobject_cast<QToolButton*>(toolBar->widgetForAction(action))
                ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    refresh();
}

void Actions::refresh()
{
    for (std::size_t index = 0; index < m_commands.size(); ++index) {
        const Command& command = m_commands[index];
        QAction& action = *m_actions[index];
        action.setEnabled(!command.enabled || command.enabled());
        action.setChecked(command.checked && command.checked());
        if (command.liveLabel)
            action.setText(command.liveLabel());

        const QString what = command.description.isEmpty() ? action.iconText() : command.description;
        const QString keys = action.shortcut().toString(QKeySequence::NativeText);
        action.setToolTip(plainToolTip(keys.isEmpty() ? what : QString("%1 (%2)").arg(what, keys)));
    }
}

} // namespace gusset::ui
