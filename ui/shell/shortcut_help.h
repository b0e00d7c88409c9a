#pragma once

#include "ui/shell/actions.h"

namespace gusset::ui {

/// Opens a window that lists every shortcut, and what the mouse does. It may stay open beside the work.
void showShortcutHelp(const Actions& actions, QWidget& window);

} // namespace gusset::ui
