#include "ui/shell/workbench.h"

namespace gusset::ui {

std::vector<Command> bcfCommands(const Workbench& /*bench*/)
{
    return {};
}

} // namespace gusset::ui
