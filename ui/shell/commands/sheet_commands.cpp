#include "ui/shell/workbench.h"

namespace gusset::ui {

std::vector<Command> sheetCommands(const Workbench& /*bench*/)
{
    return {};
}

} // namespace gusset::ui
