#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/detailing/kinds/plates/plate_outline.h"
#include "model/detailing/kinds/plates/steelwork.h"

namespace gusset::detailing {
namespace {

bool isJoistShoe(const Component& shoe)
{
    return shoe.text("form") == "joist";
}

/// The seat and two cheeks. A post's seat lies on the face; a joist's stands out from it, and hangs by two flanges.
std::vector<Extrusion> shoeLeaves(const Component& shoe)
{
    const double t = shoe.number("thickness");
    const double inner = shoe.number("width") / 2;
    const double outer = inner + t;
    const double height = shoe.number("height");
    const double depth = shoe.number("depth");
    if (!isJoistShoe(shoe))
        return {leafAlong(2, {-outer, -depth / 2, 0}, {outer, depth / 2, t}),
                leafAlong(0, {inner, -depth / 2, t}, {outer, depth / 2, t + height}),
                leafAlong(0, {-inner, -depth / 2, t}, {-outer, depth / 2, t + height})};
    const double tip = outer + shoe.number("flange");
    return {leafAlong(1, {-outer, -t, 0}, {outer, 0, depth}), leafAlong(0, {inner, 0, 0}, {outer, height, depth}),
            leafAlong(0, {-inner, 0, 0}, {-outer, height, depth}), leafAlong(2, {outer, 0, 0}, {tip, height, t}),
            leafAlong(2, {-outer, 0, 0}, {-tip, height, t})};
}

void solveShoe(const Component& shoe, const Site& site, Solution& solution)
{
    const auto size = [&](const char* key) { return formatNumber(shoe.number(key), 1); };
    const QString name =
        QString("%1 shoe %2x%3x%4x%5")
            .arg(isJoistShoe(shoe) ? "Joist" : "Post", size("width"), size("height"), size("depth"), size("thickness"));
    solution.pieces.push_back({patternOf(shoe), steelPiece(shoe, site, name, shoeLeaves(shoe), solution.notes)});
}

/// A face that looks up takes a post, and any other a joist.
void fitShoe(Component& shoe, const FaceOutline& face)
{
    constexpr double level = 0.9; // a cosine
    if (face.up.z() > level)
        shoe = withField(shoe, "form", "post");
    else
        standUpright(shoe, face);
}

} // namespace

Kind shoeKind()
{
    return {.key = "shoe",
            .label = tr("Shoe"),
            .namePrefix = "SH",
            .role = Kind::Role::Ply,
            .properties = {choiceProperty("form", tr("For a"), QStringList{"joist", "post"}).withDefault("joist"),
                           lengthProperty("width", tr("Width"), 1).withHint(tr("Clear between the cheeks")),
                           lengthProperty("height", tr("Height"), 1).withHint(tr("Of the cheeks, above the seat")),
                           lengthProperty("depth", tr("Depth"), 1),
                           lengthProperty("flange", tr("Flange width"), 1).when([](const Scope& scope) {
                               return isJoistShoe(scope.component);
                           }),
                           lengthProperty("thickness", tr("Thickness"), leastPlateSize), steelProperty(),
                           patternProperty()},
            .startingValues = {{"width", 100}, {"height", 140}, {"depth", 80}, {"flange", 50}, {"thickness", 5}},
            .solve = solveShoe,
            .fit = fitShoe,
            .carry = carryOnLeaves(shoeLeaves)};
}

} // namespace gusset::detailing
