#include "model/base/error.h"
#include "model/base/limits.h"
#include "model/base/quantity.h"
#include "model/detailing/json_values.h"
#include "model/detailing/kind.h"
#include "model/detailing/kinds/adopted_properties.h"
#include "model/detailing/kinds/reinforcement/bar_shapes.h"
#include "model/detailing/kinds/reinforcement/cover.h"
#include "model/detailing/kinds/reinforcement/rules.h"
#include "model/detailing/pattern.h"

namespace gusset::detailing {
namespace {

using geometry::Vec3;

const QStringList faceShapes{"straight", "L", "U", "Z"};
const QStringList linkShapes{"link", "circular link"};
const QStringList lengthwiseShapes{"spiral", "perimeter"};
const QStringList sectionShapes = linkShapes + lengthwiseShapes;
const QStringList coveredShapes = faceShapes + sectionShapes;

QString shapeOfBars(const Component& bars)
{
    return bars.has("shape") ? bars.text("shape") : "path";
}

Condition shapeIn(const QStringList& shapes)
{
    return [=](const Scope& scope) { return shapes.contains(shapeOfBars(scope.component)); };
}

PieceType barType(const Component& bars, const Site& site, double length)
{
    const double diameter = bars.number("diameter");
    const QString grade = bars.text("grade");
    return {.name = u"\u00d8%1 L%2 %3"_qs.arg(formatNumber(diameter), formatNumber(length, 0), grade),
            .material = grade,
            .colour = {0.72F, 0.33F, 0.22F},
            .density = site.densityOf(grade),
            .facts = {{"diameter", diameter}, {"length", length}}};
}

double mandrelOf(const Component& bars, const Site& site, Bending bending, Solution& solution)
{
    const double least = leastMandrel(bars, site.catalog, bars.number("diameter"), bending);
    const double mandrel = bars.number("mandrel", least);
    if (mandrel < least)
        solution.notes << tr("The mandrel should be at least %1 mm.").arg(formatNumber(least));
    return mandrel;
}

/// Perimeter bars always have links round them: unless told, those that the tools start with.
double linkDiameterOf(const Component& bars)
{
    return bars.number("linkDiameter", shapeOfBars(bars) == "perimeter" ? 10 : 0);
}

double seatInLinks(const Component& bars, const Site& site, Solution& solution)
{
    const double link = linkDiameterOf(bars);
    if (link == 0)
        return 0;
    const double mandrel = bars.number("linkMandrel", leastMandrel(bars, site.catalog, link, Bending::Link));
    const double play = mandrel - bars.number("diameter");
    if (play < 0)
        solution.notes << tr("The bars are thicker than the links' mandrel of %1 mm, so a 135\u00b0 hook cannot pass "
                             "round them.")
                              .arg(formatNumber(mandrel));
    return std::max(0.0, play / 2);
}

void solvePathBars(const Component& bars, const Site& site, Solution& solution)
{
    const double diameter = bars.number("diameter");
    const double mandrel = mandrelOf(bars, site, Bending::Bar, solution);
    const double outer = bars.number("outerDiameter", diameter);
    const bool isSharp = bars.flag("sharp");
    Rod rod{pointsFrom(bars.values["path"], 3, 2, limits::cornersPerComponent), outer / 2,
            isSharp ? 0 : (mandrel + diameter) / 2};
    const bool isBent = within("path", [&] { return axisOf(rod).size() > 1; });
    const double length = lengthOf(rod);
    rod.bendRadius = isBent ? rod.bendRadius : 0;

    const geometry::Transform ownAxes = ownAxesOfBar(rod.corners);
    const geometry::Transform toOwnAxes = ownAxes.inverse(Eigen::Isometry);
    for (Vec3& corner : rod.corners)
        corner = toOwnAxes * corner;
    solution.placement = site.frame * ownAxes;
    solution.derived["length"] = std::round(length * 1e3) / 1e3;
    if (isBent && !isSharp)
        solution.derived["mandrel"] = mandrel;

    PieceType type = barType(bars, site, length);
    type.solids = {rod};
    type.density *= std::pow(diameter / outer, 2); // the mass is that of the nominal section
    const Layout layout = layoutOf(bars.values["pattern"].toObject());
    solution.pieces.push_back({layout.transformed(geometry::Transform(toOwnAxes.linear())), std::move(type)});
}

void solveBars(const Component& bars, const Site& site, Solution& solution)
{
    const QString shape = shapeOfBars(bars);
    if (shape == "path") {
        solvePathBars(bars, site, solution);
        return;
    }
    const double diameter = bars.number("diameter");
    const double mandrel =
        mandrelOf(bars, site, sectionShapes.contains(shape) ? Bending::Link : Bending::Bar, solution);
    if (QStringList{"L", "U", "Z", "link"}.contains(shape))
        solution.derived["mandrel"] = mandrel;

    const Concrete concrete(bars, site);
    const double leastGap = leastClearGap(bars, site.catalog, "bars", diameter);
    const BarTask task{bars,
                       concrete,
                       site.catalog,
                       diameter,
                       (mandrel + diameter) / 2,
                       leastGap,
                       linkDiameterOf(bars),
                       seatInLinks(bars, site, solution)};
    const auto lay = faceShapes.contains(shape)   ? layFaceBars
                     : linkShapes.contains(shape) ? layLinks
                     : shape == "spiral"          ? laySpiral
                                                  : layPerimeterBars;
    const auto describe = [&](const LaidPiece& bar) { return barType(bars, site, lengthOf(bar.rods.front())); };
    gatherPieces(lay(task, solution), concrete.frame(), describe, solution);
    addLengthFigures(solution);
    noteShortCover(bars, site.host, solution);
}

void turnBars(Component& bars, double angle)
{
    bars.frame = Frame::from(bars.frame.transform() * Eigen::AngleAxisd(angle, Vec3::UnitZ()));
}

/// A row runs along x, so bars that lie along the member have x across it.
void fitBars(Component& bars, const geometry::Box2& face)
{
    if (sectionShapes.contains(shapeOfBars(bars)))
        return;
    turnBars(bars, -geometry::pi / 2);
    if (bars.has("path")) {
        const double depth = bars.values["path"][0][2].toDouble();
        const double reach = std::max(1.0, std::round(face.max().x() + depth));
        const double back = std::min(0.0, std::round(face.min().x() - depth));
        bars.values["path"] = toJson(std::vector<Vec3>{{0, back, depth}, {0, reach, depth}});
    }
}

Property barShapeProperty()
{
    Property property = choiceProperty("shape", tr("Shape"), coveredShapes + QStringList{"path"}).optional("path");
    property.show = [show = property.show](const Field& field, const QJsonValue& value, const Scope& scope) {
        return show(field, value.toString("path"), scope);
    };
    // Links stand along the member and other bars across it, so a change between them turns the row.
    property.follow = [](Component& edited, const Scope& before) {
        const auto changes = [&](const QStringList& shapes) {
            const bool isNow = std::ranges::count(shapes, looseKey(shapeOfBars(edited)), looseKey) > 0;
            return int{isNow} - int{shapes.contains(shapeOfBars(before.component))};
        };
        if (const int change = changes(sectionShapes); change != 0)
            turnBars(edited, change * geometry::pi / 2);
        if (changes(sectionShapes) != 0 || changes(lengthwiseShapes) != 0)
            edited.values.remove("pattern"); // it would lie in another plane
    };
    return property;
}

Property linkDiameterProperty()
{
    Property property = lengthProperty("linkDiameter", tr("Inside links of"), 0).optional(tr("none"));
    property.show = [show = property.show](Field field, const QJsonValue& value, const Scope& scope) {
        if (const double diameter = linkDiameterOf(scope.component); diameter > 0)
            field.placeholder = formatNumber(diameter);
        return show(field, value, scope);
    };
    return std::move(property).withHint(tr("The links' diameter, to keep the corner bars clear of their bends"));
}

std::vector<Property> barProperties()
{
    constexpr int mostAround = 1000;
    const QStringList rowShapes = faceShapes + linkShapes;
    const QString cover = tr("Cover");
    Property diameter = lengthProperty("diameter", tr("Diameter"), 1);
    diameter.follow = [](Component& edited, const Scope&) { edited.values.remove("outerDiameter"); };
    Property mandrel = lengthProperty("mandrel", tr("Mandrel"), 1)
                           .optional(tr("by the rules"))
                           .when(shapeIn({"L", "U", "Z", "link", "path"}));
    mandrel.follow = [](Component& edited, const Scope&) { edited.values.remove("sharp"); };
    std::vector<Property> properties{
        barShapeProperty(),
        std::move(diameter),
        materialProperty("grade", tr("Grade"), "Reinforcement").withDefault("B500B"),
        pointsProperty("path", tr("Path"), 3, 2).when(shapeIn({"path"})),
        choiceProperty("bentEnd", tr("Leg at"), QStringList{"start", "end"}).withDefault("start").when(shapeIn({"L"})),
        lengthProperty("leg", tr("Leg"), 1)
            .optional(tr("to the far cover"))
            .when(shapeIn({"L", "U", "Z"}))
            .withHint(tr("Into the host, measured over the outside of the bar")),
        lengthProperty("crank", tr("Crank at"), 1).optional(tr("the middle")).when(shapeIn({"Z"})),
        lengthProperty("cutStart", tr("Cut back at start"), 0).optional(tr("none")).when(shapeIn(faceShapes)),
        lengthProperty("cutEnd", tr("Cut back at end"), 0).optional(tr("none")).when(shapeIn(faceShapes)),
        choiceProperty("hook", tr("Hooks"), QStringList{"135", "90"}).withDefault("135").when(shapeIn({"link"})),
        countProperty("hookCorner", tr("Hook corner"), 1, mostAround).withDefault(1).when(shapeIn({"link"})),
        lengthProperty("tail", tr("Tail"), 1).optional(tr("by the rules")).when(shapeIn({"link"})),
        lengthProperty("lap", tr("Lap"), 0).when(shapeIn({"circular link"})),
        lengthProperty("pitch", tr("Pitch"), 1).when(shapeIn({"spiral"})),
        numberProperty("closingTurns", tr("Closing turns"), {}, 0, 10)
            .withDefault(1.5)
            .when(shapeIn({"spiral"}))
            .withHint(tr("At each end, lying against one another")),
        countProperty("around", tr("Bars around"), 3, mostAround).when(shapeIn({"perimeter"})),
        std::move(mandrel),
        rulesProperty(),
        lengthProperty("cover", cover, 0).when(shapeIn(coveredShapes)).in(cover),
        lengthProperty("sideCover", tr("At the sides"), 0).optional(tr("the same")).when(shapeIn(faceShapes)).in(cover),
        lengthProperty("endCover", tr("At the ends"), 0)
            .optional(tr("the same"))
            .when(shapeIn(coveredShapes))
            .in(cover),
        linkDiameterProperty().when(shapeIn(faceShapes + QStringList{"perimeter"})).in(cover),
        lengthProperty("linkMandrel", tr("Links' mandrel"), 1)
            .optional(tr("by the rules"))
            .when([](const Scope& scope) { return linkDiameterOf(scope.component) > 0; })
            .in(cover),
        flagProperty("opposite", tr("Opposite face"), false).when(shapeIn(faceShapes)).in(cover),
        flagProperty("onEnd", tr("From an end face"), false)
            .when(shapeIn(sectionShapes))
            .in(cover)
            .withHint(tr("The face that was picked is the section, not a side")),
        lengthProperty("step", tr("Round lengths to"), 1).optional(tr("exact")).when(shapeIn(faceShapes)).in(cover),
        lengthProperty("shortest", tr("Shortest bar"), 1).optional(tr("any")).when(shapeIn(faceShapes)).in(cover),
        exposureProperty(),
        patternProperty()};
    std::ranges::move(rowProperties(shapeIn(rowShapes)), std::back_inserter(properties));
    std::ranges::move(layerProperties(shapeIn(faceShapes)), std::back_inserter(properties));
    properties.insert(properties.end(), {asReceived(lengthProperty("outerDiameter", tr("Drawn diameter"), 1))
                                             .when(shapeIn({"path"}))
                                             .withHint(tr("Over the ribs. The mass is that of the nominal diameter")),
                                         asReceived(flagProperty("sharp", tr("Sharp corners"), false))
                                             .when(shapeIn({"path"}))
                                             .withHint(tr("Turn it off, or give a mandrel, to bend the bars"))});
    return properties;
}

} // namespace

Kind barsKind()
{
    return {.key = "bars",
            .label = tr("Bars"),
            .namePrefix = "R",
            .role = Kind::Role::Reinforcement,
            .properties = barProperties(),
            .figures = {{"spacing", tr("Spacing"), "mm"},
                        {"clearGap", tr("Clear gap"), "mm"},
                        {"shapes", tr("Different shapes"), {}},
                        {"length", tr("Axis length"), "mm"},
                        {"shortest", tr("Shortest"), "mm"},
                        {"longest", tr("Longest"), "mm"},
                        {"turns", tr("Turns"), {}}},
            .startingValues = {{"shape", "straight"},
                               {"diameter", 16},
                               {"cover", 35},
                               {"spacing", 150},
                               {"count", 4},
                               {"zones", "25%@100 *@200 25%@100"},
                               {"lap", 400},
                               {"pitch", 100},
                               {"around", 8},
                               {"path", toJson(std::vector<Vec3>{{0, 0, -43}, {0, 1000, -43}})}},
            .solve = solveBars,
            .fit = fitBars};
}

} // namespace gusset::detailing
