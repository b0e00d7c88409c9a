#include "model/base/error.h"
#include "model/geometry/frame.h"
#include "model/templates/recipes/steel/bolted.h"
#include "model/templates/recipes/steel/recipes.h"
#include "model/templates/recipes/steel/web_bolts.h"

namespace gusset::templates::steel {
namespace {

/// From the heel to the bolts in the leg on the support: the usual place, or the nearest to it that fits.
double backMarkOf(const Bolting& bolts, const BeamEnd& end, const catalog::Entry& angle, const WebBolts& placed,
                  double side)
{
    const double thickness = angle.number("thickness");
    const double leg = angle.number("short leg");
    const double least = thickness + std::max(angle.numberOr("root radius", 0) + bolts.washer, bolts.spanner);
    std::vector<double> marks;
    for (double mark = roundedUp(least, bolts.step); mark <= leg - bolts.leastEdge + slack; mark += bolts.step)
        marks.push_back(mark);
    std::ranges::stable_sort(marks, {}, [&](double mark) { return std::abs(leg - bolts.edge - mark); });
    for (const double mark : marks) {
        const double half = end.beam.section.web / 2 + mark;
        const Grid grid{1, 0, placed.grid.rows, bolts.pitch};
        if (std::ranges::all_of(grid.pointsFrom({side * half, placed.first.y()}), [&](const Vec2& point) {
                const geometry::Ray head{end.face * Vec3(point.x(), point.y(), thickness), end.face.linear().col(2)};
                return end.plyAt(point, bolts) && leavesRoom(end.support.body, head, bolts, bolts.headHeight());
            }))
            return mark;
    }
    throw Error(tr("%1 has no room for %2 bolts through %3: each must be %4 mm from an edge, with %5 mm free around it "
                   "on a flat seat")
                    .arg(end.support.body.name, bolts.size.name, angle.name, mm(bolts.leastEdge), mm(bolts.spanner)));
}

/// An unequal angle has its long leg on the beam.
void makeCleats(Draft& draft, Bolting bolts, const BeamEnd& end, const Regions& outline, const catalog::Entry& angle)
{
    const double web = end.beam.section.web;
    const double thickness = angle.number("thickness");
    const double onBeam = angle.number("long leg");
    const double onSupport = angle.number("short leg");
    const double depth = 2 * end.beam.section.depth;
    const Span seat = stripWithin(end.flat, -web / 2 - thickness, web / 2 + thickness, {-depth, depth});
    const double grip = web + 2 * thickness;
    const Vec3 out = end.web.linear().col(2);
    const double clearOfHeel =
        thickness + std::max(angle.numberOr("root radius", 0), bolts.headHeight()) + bolts.washer;
    const int columns = static_cast<int>(draft.values.number("columns", 1));
    const double usual = roundedDown(onBeam - bolts.lengthOf(columns) + bolts.edge, bolts.step);
    const WebBolts placed =
        boltsInWeb(draft, bolts, end, outline, seat, std::max(clearOfHeel, bolts.isLastResort ? 0 : usual),
                   [&](const Vec2& point) {
                       const Vec3 head = end.web * Vec3(point.x(), point.y(), grip / 2);
                       return leavesRoom(end.support.body, {head, out}, bolts, bolts.headHeight() + bolts.diameter) &&
                              leavesRoom(end.support.body, {head - grip * out, -out}, bolts, bolts.tailHeight());
                   });
    if (const double needed = placed.reach - bolts.edge + bolts.leastEdge; needed > onBeam + slack)
        throw Error(tr("the leg of %1 is %2 mm too short for %3 bolts in %4")
                        .arg(angle.name, mm(needed - onBeam), bolts.size.name, end.beam.body.name));
    const Span flat = end.flatBetween(0, onBeam);
    if (const double over = std::max(placed.height.to - flat.to, flat.from - placed.height.from); over > slack)
        throw Error(tr("the toe of %1 runs %2 mm into the root of %3").arg(angle.name, mm(over), end.beam.body.name));
    const double half = web / 2 + onSupport;
    if (overlap({{rectangle({-half, placed.height.from}, {half, placed.height.to})}}, end.ahead))
        throw Error(tr("two of %1 are %2 mm wide, and do not lie flat between the flanges of %3")
                        .arg(angle.name, mm(2 * half), end.support.body.name));

    std::vector<Piece> cleats;
    for (const double side : {1.0, -1.0}) {
        const Transform heel = geometry::frameFrom(end.web * Vec3(0, middleOf(placed.height), side * web / 2),
                                                   end.web.linear().col(0), side * out);
        QJsonObject values{{"size", draft.take("angle", angle.name)},
                           {"length", tidied(lengthOf(placed.height))},
                           {"material", draft.take("material", draft.practice().text("steel"))}};
        if (onBeam != onSupport)
            values["swap"] = true;
        cleats.push_back({side > 0 ? "left cleat" : "right cleat", heel});
        draft.parts.add(cleats.back().slot, "cleat", end.beam, heel, values);
        const double reach = lengthOf(placed.height) / 2;
        draft.spaces.push_back({shifted(heel, 0, 0, thickness / 2), {{rectangle({0, -reach}, {onSupport, reach})}}});
    }
    addBolts(draft, "web bolts", cleats[0], shifted(end.web, placed.first.x(), placed.first.y(), grip / 2), bolts,
             placed.grid, grip);
    // The face's x points to the right.
    for (const bool isLeft : {true, false}) {
        const double side = isLeft ? -1 : 1;
        const Vec2 first(side * (web / 2 + backMarkOf(bolts, end, angle, placed, side)), placed.first.y());
        addBolts(draft, isLeft ? "left bolts" : "right bolts", cleats[isLeft ? 0 : 1],
                 shifted(end.face, first.x(), first.y(), thickness), bolts, {1, 0, placed.grid.rows, bolts.pitch},
                 thickness + *end.plyAt(first, bolts));
    }
}

void makeDoubleCleat(Draft& draft, Bolting& bolts, const BeamEnd& end)
{
    const catalog::Lookup catalog(draft.values.catalog);
    std::vector<catalog::Entry> angles;
    const bool isGiven = draft.values.has("angle");
    for (const QString& name : isGiven ? QStringList(draft.values.text("angle")) : draft.practice().names("angles"))
        angles.push_back(catalog.get("cleats", {}, name));
    constexpr double leastThickness = 0.4; // diameters
    if (angles.empty())
        throw Error(tr("no angles are listed")).at(draft.practice().place);
    while (angles.size() > 1 && angles.front().number("thickness") < leastThickness * bolts.diameter)
        angles.erase(angles.begin());

    const detailing::Section& support = end.support.section;
    bolts.limitPitch(draft,
                     std::min(angles.front().number("thickness"), support.hasWeb() ? support.web : bolts.diameter));
    const Regions outline =
        end.webAfterCuts(draft, draft.values.number("gap"), draft.take("gap", draft.practice("gap")));
    std::optional<Error> fault;
    for (const catalog::Entry& angle : angles) {
        Draft attempt = draft;
        try {
            makeCleats(attempt, bolts, end, outline, angle);
            draft.parts = std::move(attempt.parts);
            draft.spaces = std::move(attempt.spaces);
            return;
        } catch (const Error& error) {
            if (!fault || angle.number("long leg") - bolts.leastEdge <= end.nearest + bolts.lengthOf(1))
                fault = error; // the first angle that reaches the beam says most
        }
    }
    throw Error(fault->message());
}

} // namespace

Recipe doubleAngleCleat()
{
    std::vector<detailing::Property> own = webBoltParameters();
    own.push_back(automaticChoice("angle", tr("Angle"),
                                  [](const detailing::Scope& scope) { return scope.catalog.names("cleats"); }));
    return {.parameters = {.key = "double-angle-cleat",
                           .label = tr("Double angle cleat"),
                           .properties = boltedParameters(own)},
            .description = tr("Two angles, bolted to the beam's web and to the support"),
            .picks = beamEndPicks(),
            .make = [](const Joint& joint, const detailing::Component& values, const catalog::RuleSet& rules) {
                requireWeb(joint.members[0]);
                const BeamEnd end(joint);
                end.requireOpenSupport();
                constexpr double mostSkew = 0.1; // degrees
                if (end.skew() > mostSkew)
                    throw Error(tr("%1 is skewed by %2 degrees, and angles are square. A fin plate or an end plate can "
                                   "take the skew")
                                    .arg(end.beam.body.name, mm(end.skew())));
                return withBolts(joint, values, rules, end.beam.section.depth,
                                 [&](Draft& draft, Bolting& bolts) { makeDoubleCleat(draft, bolts, end); });
            }};
}

} // namespace gusset::templates::steel
