#include "model/base/error.h"
#include "ui/panels/descriptions.h"
#include "ui/panels/standings.h"
#include "ui/shell/workbench.h"
#include "ui/viewport/colourings.h"
#include "ui/viewport/contents.h"
#include "ui/viewport/viewport.h"

namespace gusset::ui {

using geometry::Vec3;

namespace {

std::vector<Command> standardViewCommands(const Workbench& bench)
{
    const std::vector<std::tuple<QString, QString, Vec3>> views{{"viewFront", tr("&Front"), {0, 1, 0}},
                                                                {"viewBack", tr("&Back"), {0, -1, 0}},
                                                                {"viewLeft", tr("&Left"), {1, 0, 0}},
                                                                {"viewRight", tr("&Right"), {-1, 0, 0}},
                                                                {"viewTop", tr("&Top"), {0, 0, -1}},
                                                                {"viewBottom", tr("B&ottom"), {0, 0, 1}},
                                                                {"viewIsometric", tr("&Isometric"), {-1, 1, -1}}};
    std::vector<Command> list;
    list.reserve(views.size());
    for (const auto& [key, label, direction] : views)
        list.push_back({.key = key,
                        .label = label,
                        .shortcuts = {tr("Ctrl+%1").arg(list.size() + 1)},
                        .run = [&bench, along = direction] { bench.viewport.lookAlong(along); },
                        .enabled = [&bench] { return bench.canEdit(); }});
    return list;
}

std::vector<Command> colouringCommands(const Workbench& bench)
{
    using Maker = SwatchOf (*)(const document::Document&);
    const std::vector<std::tuple<QString, QString, Maker>> ways{
        {"colourAsModelled", tr("As &Modelled"), [](const document::Document&) { return SwatchOf(); }},
        {"colourByClass", tr("By &Class"), swatchesByClass},
        {"colourByStorey", tr("By &Storey"), swatchesByStorey},
        {"colourByMark", tr("By Mar&k"), swatchesByMark}};
    std::vector<Command> list;
    list.reserve(ways.size());
    for (const auto& [key, label, make] : ways) {
        const QString title = list.empty() ? QString() : withoutMnemonic(label);
        list.push_back({.key = key,
                        .label = label,
                        .run =
                            [&bench, title, maker = make] {
                                bench.viewport.setColouring({title, maker(*bench.editor.document())});
                            },
                        .checked = [&bench, title] { return bench.viewport.colouring().title == title; }});
    }
    Standings* standings = &Standings::of(bench.editor);
    list.push_back(
        {.key = "colourByStatus",
         .label = tr("By &Review Status"),
         .run = [&bench, standings] { bench.viewport.setColouring(standings->colouring()); },
         .checked = [&bench, standings] { return bench.viewport.colouring().title == standings->colouring().title; }});
    return list;
}

/// At the face that the one selected component stands on, or else at the face that is clicked next.
void lookAtFace(const Workbench& bench)
{
    const Selection& selection = bench.editor.selection();
    const auto solution = selection.size() == 1 ? bench.editor.document()->solution(selection.front().id) : nullptr;
    if (!solution || bench.viewport.asksForFace()) {
        bench.viewport.setAsksForFace(!bench.viewport.asksForFace());
        return;
    }
    bench.viewport.lookAlong(-solution->frame.linear().col(2));
    bench.viewport.zoomTo(selection);
}

void sectionAroundSelection(const Workbench& bench)
{
    constexpr double surroundings = 250; // mm
    geometry::Box3 box;
    for (const geometry::Box3& each : boxesOf(*bench.editor.document(), bench.editor.selection()))
        box.extend(each);
    if (box.isEmpty())
        box = bench.viewport.extent();
    box = {box.min() - Vec3::Constant(surroundings), box.max() + Vec3::Constant(surroundings)};
    bench.viewport.setSection(box);
    bench.viewport.frame(box);
}

std::vector<Command> cameraCommands(const Workbench& bench)
{
    Viewport* view = &bench.viewport;
    const auto canEdit = [&bench] { return bench.canEdit(); };
    return {{.key = "fit",
             .label = tr("&Fit"),
             .shortcuts = {tr("F")},
             .description = tr("Show the whole model"),
             .button = Command::Button::Icon,
             .run = [view] { view->fit(); },
             .enabled = [&bench] { return bench.canEdit() || bench.isLoading(); }},
            {.key = "zoom",
             .label = tr("&Zoom to Selection"),
             .shortcuts = {tr("Z")},
             .button = Command::Button::Icon,
             .run = [&bench] { bench.viewport.zoomTo(bench.editor.selection()); },
             .enabled = [&bench] { return bench.canEdit() && !bench.editor.selection().empty(); },
             .inContextMenu = true},
            {.key = "lookAtFace",
             .label = tr("&Look at Face"),
             .shortcuts = {tr("L")},
             .description = tr("Look square at the selected component's face, or at one that you click"),
             .run = [&bench] { lookAtFace(bench); },
             .enabled = canEdit,
             .checked = [view] { return view->asksForFace(); },
             .inContextMenu = true},
            {.key = "standardViews",
             .label = tr("Standard &Views"),
             .enabled = canEdit,
             .children = [&bench] { return standardViewCommands(bench); }},
            {.key = "orthographic",
             .label = tr("&Orthographic"),
             .shortcuts = {tr("O")},
             .description = tr("Draw without perspective"),
             .run = [view] { view->setOrthographic(!view->camera().isOrthographic()); },
             .enabled = canEdit,
             .checked = [view] { return view->camera().isOrthographic(); }}};
}

std::vector<Command> visibilityCommands(const Workbench& bench)
{
    Viewport* view = &bench.viewport;
    const auto canEdit = [&bench] { return bench.canEdit(); };
    const auto hasSelection = [&bench] { return bench.canEdit() && !bench.editor.selection().empty(); };
    const auto withSelection = [&bench](void (Viewport::*change)(const QStringList&)) {
        return [&bench, change] {
            (bench.viewport.*change)(keysOfSelection(bench.editor));
            bench.editor.select({});
        };
    };
    return {
        {.key = "isolate",
         .label = tr("&Isolate"),
         .shortcuts = {tr("I")},
         .description = tr("Show only the selection and what stands on it"),
         .run = withSelection(&Viewport::isolate),
         .enabled = hasSelection,
         .startsGroup = true,
         .inContextMenu = true},
        {.key = "hide",
         .label = tr("&Hide"),
         .shortcuts = {tr("H")},
         .run = withSelection(&Viewport::conceal),
         .enabled = hasSelection,
         .inContextMenu = true},
        {.key = "showAll",
         .label = tr("Show &All"),
         .shortcuts = {tr("Shift+H")},
         .description = tr("Show what was hidden or left out by isolating"),
         .button = Command::Button::Icon,
         .run = [view] { view->showAll(); },
         .enabled = [=] { return canEdit() && (view->visibility().isolated || !view->visibility().hidden.isEmpty()); },
         .inContextMenu = true},
        {.key = "seeThrough",
         .label = tr("See-&Through Hosts"),
         .shortcuts = {tr("X")},
         .button = Command::Button::Icon,
         .run = [view] { view->setSeeThrough(!view->visibility().seeThrough); },
         .enabled = canEdit,
         .checked = [view] { return view->visibility().seeThrough; }},
        {.key = "sectionBox",
         .label = tr("&Section Box"),
         .shortcuts = {tr("Shift+X")},
         .description = tr("Cut away all outside a box around the selection, or around the whole model"),
         .button = Command::Button::Icon,
         .run = [&bench, view] { view->visibility().section ? view->setSection({}) : sectionAroundSelection(bench); },
         .enabled = canEdit,
         .checked = [view] { return view->visibility().section.has_value(); }},
        {.key = "sectionAroundSelection",
         .label = tr("Section around S&election"),
         .run = [&bench] { sectionAroundSelection(bench); },
         .enabled = hasSelection,
         .inContextMenu = true},
        {.key = "colouring",
         .label = tr("&Colour"),
         .enabled = canEdit,
         .startsGroup = true,
         .children = [&bench] { return colouringCommands(bench); }},
        {.key = "rowCurves",
         .label = tr("&Row Curves"),
         .description = tr("Show the curves through each group's rows in place of its pieces"),
         .run = [view] { view->setShowsRowCurves(!view->showsRowCurves()); },
         .enabled = canEdit,
         .checked = [view] { return view->showsRowCurves(); }}};
}

} // namespace

std::vector<Command> viewCommands(const Workbench& bench)
{
    std::vector<Command> list = cameraCommands(bench);
    std::ranges::move(visibilityCommands(bench), std::back_inserter(list));
    for (Command& command : list)
        command.menu = tr("&View");
    return list;
}

} // namespace gusset::ui
