#include "ui/shell/workbench.h"

namespace gusset::ui {

std::vector<Command> reviewCommands(const Workbench& /*bench*/)
{
    return {};
}

} // namespace gusset::ui
