#pragma once

#include "ui/shell/command.h"

namespace gusset::ui {

class Editor;

/// The choices of units and of theme.
std::vector<Command> preferenceCommands(Editor& editor);

} // namespace gusset::ui
