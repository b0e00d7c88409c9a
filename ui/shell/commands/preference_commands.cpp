#include "ui/shell/commands/preference_commands.h"

#include "ui/shell/preferences.h"
#include "ui/tools/editor.h"

namespace gusset::ui {

std::vector<Command> preferenceCommands(Editor& editor)
{
    const auto units = [&editor](const QString& key, const QString& label, Units choice) {
        return Command{.key = key,
                       .label = label,
                       .run = [&editor, choice] { editor.setUnits(choice); },
                       .checked = [&editor, choice] { return editor.units() == choice; }};
    };
    const auto theme = [](const QString& key, const QString& label, Theme choice) {
        return Command{.key = key,
                       .label = label,
                       .run = [choice] { chooseTheme(choice); },
                       .checked = [choice] { return chosenTheme() == choice; }};
    };
    const std::vector<Command> allUnits{units("unitsMetric", tr("&Millimetres"), Units::Metric),
                                        units("unitsFeet", tr("&Feet and Inches"), Units::FeetAndInches)};
    const std::vector<Command> themes{theme("themeSystem", tr("As the &System"), Theme::System),
                                      theme("themeLight", tr("&Light"), Theme::Light),
                                      theme("themeDark", tr("&Dark"), Theme::Dark)};
    const QString menu = tr("&View");
    return {
        {.key = "units",
         .menu = menu,
         .label = tr("&Units"),
         .startsGroup = true,
         .children = [allUnits] { return std::vector(allUnits); }},
        {.key = "theme", .menu = menu, .label = tr("The&me"), .children = [themes] { return std::vector(themes); }}};
}

} // namespace gusset::ui
