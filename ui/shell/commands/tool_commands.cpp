#include "model/base/error.h"
#include "ui/shell/commands/preset_commands.h"
#include "ui/viewport/viewport.h"

namespace gusset::ui {

std::vector<Command> toolCommands(const Workbench& bench)
{
    std::vector<Command> list;
    for (const ToolEntry& entry : toolEntries()) {
        const auto take = [&bench, entry] {
            bench.viewport.setFocus();
            bench.toolbox.take(entry);
        };
        const bool leads = entry.key == entry.family;
        list.push_back(
            {.key = entry.key,
             .menu = tr("&Tools"),
             .label = entry.label,
             .shortcuts = {entry.shortcut},
             .description = entry.description,
             .button = !leads                   ? Command::Button::None
                       : entry.key == "measure" ? Command::Button::Icon
                                                : Command::Button::IconAndText,
             .run = take,
             .enabled = [&bench] { return bench.canEdit(); },
             .checked = [&bench, key = entry.key] { return bench.canEdit() && bench.toolbox.current() == key; },
             .startsGroup = leads,
             .dropsFrom = leads ? QString() : entry.family});
    }
    std::ranges::move(presetCommands(bench), std::back_inserter(list));
    return list;
}

} // namespace gusset::ui
