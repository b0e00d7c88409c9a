#pragma once

#include "ui/shell/workbench.h"

namespace gusset::ui {

/// Named presets, and the tools' last values. They follow the tools in their menu.
std::vector<Command> presetCommands(const Workbench& bench);

} // namespace gusset::ui
