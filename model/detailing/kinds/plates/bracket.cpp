#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/detailing/kinds/plates/plate_outline.h"
#include "model/detailing/kinds/plates/steelwork.h"

namespace gusset::detailing {
namespace {

/// The back, the seat, and the ribs under it: one in the middle, or several from edge to edge.
std::vector<Extrusion> bracketLeaves(const Component& bracket)
{
    const double half = bracket.number("width") / 2;
    const double height = bracket.number("height");
    const double projection = bracket.number("projection");
    const double t = bracket.number("thickness");
    std::vector leaves{leafAlong(2, {-half, -height, 0}, {half, 0, t}),
                       leafAlong(1, {-half, -t, t}, {half, 0, projection})};

    const int ribs = bracket.values["ribs"].toInt();
    const double rib = bracket.number("rib", t);
    const Contour triangle = polygon({{-height, t}, {-t, t}, {-t, projection}});
    for (int i = 0; i < ribs; ++i) {
        const double x = ribs == 1 ? -rib / 2 : std::lerp(-half, half - rib, static_cast<double>(i) / (ribs - 1));
        leaves.push_back(prismAlong(0, triangle, x, x + rib));
    }
    return leaves;
}

void solveBracket(const Component& bracket, const Site& site, Solution& solution)
{
    const double width = bracket.number("width");
    const double height = bracket.number("height");
    const double projection = bracket.number("projection");
    const double t = bracket.number("thickness");
    if (std::min(height, projection) < t + leastPlateSize)
        throw Error(tr("the height and the projection must exceed the thickness, %1 mm").arg(formatNumber(t)));
    if (const double ribs = bracket.number("ribs") * bracket.number("rib", t); ribs > width)
        throw Error(
            tr("the ribs take %1 mm, more than the width of %2 mm").arg(formatNumber(ribs), formatNumber(width)));
    const QString name =
        QString("Bracket %1x%2x%3x%4")
            .arg(formatNumber(width, 1), formatNumber(height, 1), formatNumber(projection, 1), formatNumber(t, 1));
    solution.pieces.push_back(
        {patternOf(bracket), steelPiece(bracket, site, name, bracketLeaves(bracket), solution.notes)});
}

} // namespace

Kind bracketKind()
{
    const auto hasRibs = [](const Scope& scope) { return scope.component.number("ribs") > 0; };
    return {.key = "bracket",
            .label = tr("Bracket"),
            .namePrefix = "BR",
            .role = Kind::Role::Ply,
            .properties =
                {lengthProperty("width", tr("Width"), 1), lengthProperty("height", tr("Height"), 1),
                 lengthProperty("projection", tr("Projection"), 1),
                 lengthProperty("thickness", tr("Thickness"), leastPlateSize),
                 countProperty("ribs", tr("Ribs"), 0, 20).withDefault(1),
                 lengthProperty("rib", tr("Rib thickness"), leastPlateSize).optional(tr("as the rest")).when(hasRibs),
                 steelProperty(), patternProperty()},
            .startingValues = {{"width", 150}, {"height", 180}, {"projection", 120}, {"thickness", 10}},
            .solve = solveBracket,
            .fit = standUpright,
            .carry = carryOnLeaves(bracketLeaves)};
}

} // namespace gusset::detailing
