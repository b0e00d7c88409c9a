#pragma once

#include <QKeySequence>
#include <QList>

#include <functional>
#include <vector>

namespace gusset::ui {

/// Something that the user can ask for, with all that menus, the toolbar, the palette and shortcuts need to offer it.
struct Command {
    enum class Button { None, Icon, IconAndText };

    QString key; ///< the action's object name, and its icon's name if it has a button
    QString menu;
    QString label;
    QList<QKeySequence> shortcuts;
    QString description;
    Button button = Button::None;
    std::function<void()> run;
    std::function<bool()> enabled;      ///< always, when empty
    std::function<bool()> checked;      ///< not checkable, when empty
    std::function<QString()> liveLabel; ///< for a label that changes
    bool startsGroup = false;
    QString dropsFrom; ///< the key of an earlier command, in whose button's menu it also stands
    /// A submenu, which also drops from the button. It is asked anew each time that it opens, and only while this
    /// command is enabled. The shortcuts of its first answer work from then on. With children, `run` may be empty.
    std::function<std::vector<Command>()> children;
    bool inContextMenu = false; ///< while it is enabled

    bool isEnabled() const { return !enabled || enabled(); }
    QString text() const { return liveLabel ? liveLabel() : label; }
};

} // namespace gusset::ui
