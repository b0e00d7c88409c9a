#include "model/base/error.h"
#include "ui/shell/workbench.h"

namespace gusset::ui {

std::vector<Command> arrangeCommands(const Workbench& /*bench*/)
{
    std::vector<Command> list;
    return list;
}

} // namespace gusset::ui
