#include "model/base/error.h"
#include "model/templates/recipes/steel/bolted.h"
#include "model/templates/recipes/steel/recipes.h"
#include "model/templates/recipes/steel/web_bolts.h"

namespace gusset::templates::steel {
namespace {

/// The back of a channel or an angle. On a skewed beam the open side, where the bolts can be reached.
QString usualFinSide(const BeamEnd& end)
{
    const detailing::Section& section = end.beam.section;
    if (std::abs(section.webCentre) > section.web)
        return section.webCentre > 0 ? "right" : "left";
    if (end.skew() > 1)
        return end.web.linear().col(2).dot(end.face.linear().col(2)) > 0 ? "left" : "right";
    constexpr double offCentre = 2; // mm
    return (end.web.inverse() * end.support.start()).z() < -offCentre &&
                   std::abs(end.support.axis().dot(end.web.linear().col(2))) < 1e-3
               ? "right"
               : "left";
}

void makeFinPlate(Draft& draft, Bolting& bolts, const BeamEnd& end)
{
    const double web = end.beam.section.web;
    const double thickness = draft.take("thickness", draft.stockPlate(bolts.diameter / 2));
    const double throat = draft.throatFor(thickness);
    bolts.limitPitch(draft, std::min(web, thickness));
    // Left is as seen from the beam, looking at the support: the +z of `web`.
    const double side = draft.take("side", usualFinSide(end)) == "left" ? 1 : -1;
    const double lower = side > 0 ? web / 2 : -web / 2 - thickness;

    const double toFace = 1 / std::cos(end.skew() * geometry::pi / 180);
    const double across = end.face.linear().col(0).dot(end.web.linear().col(2)) > 0 ? toFace : -toFace;
    const double depth = 2 * end.beam.section.depth;
    const Span seat = stripWithin(end.flat, across * (lower - legOf(throat)),
                                  across * (lower + thickness + legOf(throat)), {-depth, depth});
    if (lengthOf(seat) == 0)
        throw Error(tr("%1 has no flat face %2 mm wide for the plate and its welds beside the web of %3")
                        .arg(end.support.body.name, mm(thickness + 2 * legOf(throat)), end.beam.body.name));
    const auto surface = [&](double share) { return end.surfaceAt(middleOf(seat), lower + share * thickness); };
    const double back = std::max({surface(0), surface(0.25), surface(0.5), surface(0.75), surface(1)});

    const double gap = draft.take("gap", std::max(draft.practice("gap"), roundedUp(legOf(throat), draft.step())));
    const Regions outline = end.webAfterCuts(draft, draft.values.number("gap", legOf(throat)), gap);
    const Vec3 out = side * end.web.linear().col(2);
    const double grip = web + thickness;
    const WebBolts placed = boltsInWeb(
        draft, bolts, end, outline, seat, back + std::max(bolts.edge, legOf(throat) + bolts.spanner),
        [&](const Vec2& point) {
            const Vec3 head = end.web * Vec3(point.x(), point.y(), side * (web / 2 + thickness));
            return leavesRoom(end.support.body, {head, out}, bolts, bolts.headHeight() + bolts.diameter) &&
                   leavesRoom(end.support.body, {head - grip * out, -out}, bolts, bolts.tailHeight() + bolts.diameter);
        });

    const double height = lengthOf(placed.height);
    const Piece plate = addPlate(draft, "plate", end.support, shifted(end.web, back, placed.height.from, lower),
                                 rectangle({0, 0}, {placed.reach - back, height}), thickness, "fin");
    const Transform heads = side > 0
                                ? shifted(end.web, placed.first.x(), placed.first.y(), lower + thickness)
                                : turnedOver(shifted(end.web, placed.first.x(), placed.height.to - bolts.edge, lower));
    addBolts(draft, "bolts", plate, heads, bolts, placed.grid, grip);
    for (const bool isUpper : {true, false}) {
        const double open = back - surface(isUpper ? 1 : 0);
        if (open <= widestWeldGap())
            addEdgeWeld(draft, isUpper == (side > 0) ? "outer weld" : "inner weld", plate, isUpper, {0, height}, {0, 0},
                        throat);
        else
            draft.parts.notes << tr("The plate's edge stands %1 mm off %2 on one side, which is too far for a fillet: "
                                    "that side needs a bevel or a butt weld.")
                                     .arg(mm(open), end.support.body.name);
    }
}

} // namespace

Recipe finPlate()
{
    std::vector<detailing::Property> own = webBoltParameters();
    own.insert(own.end(), {automaticLength("thickness", tr("Thickness")),
                           automaticChoice("side", tr("Side"), QStringList{"left", "right"})
                               .withHint(tr("Of the web, looking along the beam at what carries it")),
                           throatParameter()});
    return {.parameters = {.key = "fin-plate", .label = tr("Fin plate"), .properties = boltedParameters(own)},
            .description = tr("A plate welded to the support, and bolted to the beam's web"),
            .picks = beamEndPicks(),
            .make = [](const Joint& joint, const detailing::Component& values, const catalog::RuleSet& rules) {
                requireWeb(joint.members[0]);
                const BeamEnd end(joint);
                return withBolts(joint, values, rules, end.beam.section.depth,
                                 [&](Draft& draft, Bolting& bolts) { makeFinPlate(draft, bolts, end); });
            }};
}

} // namespace gusset::templates::steel
