#include "model/base/error.h"
#include "ui/shell/workbench.h"
#include "ui/viewport/viewport.h"

namespace gusset::ui {

std::vector<Command> viewCommands(const Workbench& bench)
{
    std::vector<Command> list;
    const QString menu = tr("&View");
    list.push_back({.key = "fit",
                    .menu = menu,
                    .label = tr("&Fit"),
                    .shortcuts = {tr("F")},
                    .description = tr("Show the whole model"),
                    .button = Command::Button::Icon,
                    .run = [&bench] { bench.viewport.fit(); },
                    .enabled = [&bench] { return bench.canEdit() || bench.isLoading(); }});
    list.push_back({.key = "zoom",
                    .menu = menu,
                    .label = tr("&Zoom to Selection"),
                    .shortcuts = {tr("Z")},
                    .button = Command::Button::Icon,
                    .run = [&bench] { bench.viewport.zoomTo(bench.editor.selection()); },
                    .enabled = [&bench] { return bench.canEdit() && !bench.editor.selection().empty(); }});
    return list;
}

} // namespace gusset::ui
