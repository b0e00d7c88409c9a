#include "model/base/error.h"
#include "ui/panels/review_panel.h"
#include "ui/shell/review_desk.h"
#include "ui/shell/review_questions.h"

#include <QMainWindow>

namespace gusset::ui {

std::vector<Command> reviewCommands(const Workbench& bench)
{
    auto* desk = new ReviewDesk(bench);
    const auto isReviewing = [desk] { return desk->isReviewing(); };
    const auto canEdit = [&bench] { return bench.canEdit(); };
    std::vector<Command> list{
        {.key = "toggleFindings",
         .label = tr("&Findings"),
         .shortcuts = {Qt::Key_F7},
         .description = tr("List what the checks find"),
         .run = [desk] { desk->toggle(desk->findings()); },
         .enabled = canEdit,
         .checked = [desk] { return desk->findings().isVisible(); }},
        {.key = "toggleResistance",
         .label = tr("B&olt Resistance"),
         .shortcuts = {tr("Shift+F7")},
         .description = tr("Show the formulas for the selected bolts under their design forces"),
         .run = [desk] { desk->toggle(desk->resistance()); },
         .enabled = canEdit,
         .checked = [desk] { return desk->resistance().isVisible(); }},
        {.key = "checkAgain",
         .label = tr("Chec&k Again"),
         .description = tr("Read the rule set's file again, and check everything"),
         .run = [&bench] { Checker::of(bench.editor).restart(); },
         .enabled = canEdit},
        {.key = "review",
         .label = tr("&Review Mode"),
         .shortcuts = {Qt::Key_F8},
         .description = tr("Step through the details and approve them, with the design locked"),
         .button = Command::Button::Icon,
         .run = [desk] { desk->isReviewing() ? desk->leave() : desk->enter(); },
         .enabled = canEdit,
         .checked = isReviewing,
         .startsGroup = true},
        {.key = "nextDetail",
         .label = tr("&Next Detail"),
         .shortcuts = {Qt::Key_PageDown},
         .run = [desk] { desk->panel().step(1); },
         .enabled = isReviewing},
        {.key = "previousDetail",
         .label = tr("Pre&vious Detail"),
         .shortcuts = {Qt::Key_PageUp},
         .run = [desk] { desk->panel().step(-1); },
         .enabled = isReviewing},
        {.key = "nextToAttendTo",
         .label = tr("Next to A&ttend To"),
         .shortcuts = {tr("Ctrl+PgDown")},
         .description = tr("Go to the next detail that is not approved, or has an error"),
         .run = [desk] { desk->panel().stepToAttention(); },
         .enabled = isReviewing},
        {.key = "approve",
         .label = tr("&Approve"),
         .shortcuts = {tr("Ctrl+Return"), tr("Ctrl+Enter")},
         .run = [desk] { desk->panel().say(review::Entry::Act::Approve); },
         .enabled = isReviewing},
        {.key = "reject",
         .label = tr("Re&ject"),
         .run = [desk] { desk->panel().say(review::Entry::Act::Reject); },
         .enabled = isReviewing},
        {.key = "reviewerName", .label = tr("&Your Name…"), .run = [&bench] { askReviewerName(bench.window); }}};
    for (Command& command : list)
        command.menu = tr("&Review");
    return list;
}

} // namespace gusset::ui
