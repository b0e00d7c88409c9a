#include "ui/shell/workbench.h"

namespace gusset::ui {

std::vector<Command> scheduleCommands(const Workbench& /*bench*/)
{
    return {};
}

} // namespace gusset::ui
