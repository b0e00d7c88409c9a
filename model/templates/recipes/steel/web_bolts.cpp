#include "model/templates/recipes/steel/web_bolts.h"

#include "model/base/error.h"
#include "model/templates/recipes/steel/bolted.h"

namespace gusset::templates::steel {
namespace {

/// With the first line of bolts at `x`.
WebBolts webBoltsAt(Draft& draft, const Bolting& bolts, const BeamEnd& end, const Regions& outline, const Span& seat,
                    double x)
{
    const auto roomWith = [&](int columns) {
        const double last = x + (columns - 1) * bolts.pitch;
        const Span flat = end.flatBetween(0, last + bolts.edge);
        Span room{std::max(flat.from, seat.from), std::min(flat.to, seat.to)};
        // A notch may come nearer to the bolts than the plate's own edge does, but not below the least distance.
        const Span steel = stripWithin(outline, x - bolts.washer, x + bolts.washer, room);
        if (lengthOf(steel) > lengthOf(room) / 2) {
            room.from = std::max(room.from, steel.from + bolts.leastEdge - bolts.edge);
            room.to = std::min(room.to, steel.to - bolts.leastEdge + bolts.edge);
        }
        return room;
    };
    const int given = static_cast<int>(draft.values.number("rows"));
    const bool isShallow =
        given == 1 || (given == 0 && bolts.isLastResort && bolts.countWithin(lengthOf(roomWith(1))) < 2);
    const int columns = draft.count("columns", isShallow ? 2 : 1);
    const WebRows rows = rowsWithin(draft, bolts, end, roomWith(columns), x, isShallow ? 1 : 2);
    return {{columns, bolts.pitch, rows.count, bolts.pitch},
            {x, rows.height.from + bolts.edge},
            rows.height,
            x + (columns - 1) * bolts.pitch + bolts.edge};
}

} // namespace

WebRows rowsWithin(Draft& draft, const Bolting& bolts, const BeamEnd& end, const Span& room, double x, int fewest)
{
    constexpr double usualShareOfDepth = 0.6; // a shorter plate does not hold the beam against twisting
    const int wanted = bolts.countWithin(usualShareOfDepth * end.beam.section.depth - 2 * slack) + 1;
    const int rows = draft.count("rows", std::max(fewest, std::min(wanted, bolts.countWithin(lengthOf(room)))));
    const double height = bolts.lengthOf(rows);
    if (height > lengthOf(room) + slack)
        throw Error(tr("a line of %1 needs %2 mm, but %3 and %4 leave %5 mm: %6 mm too little")
                        .arg(bolts.nameOf(rows), mm(height), end.beam.body.name, end.support.body.name,
                             mm(lengthOf(room)), mm(height - lengthOf(room))));

    const double least = end.topAt(x) - room.to + bolts.edge;
    const double most = std::max(least, end.topAt(x) - room.from - height + bolts.edge);
    const double centred =
        roundedDown(end.topAt(x) - middleOf(end.flatBetween(x, x)) - height / 2 + bolts.edge, bolts.step);
    const double tidy = std::max(centred, roundedUp(least, bolts.step));
    const double top = draft.take("top", std::clamp(tidy, least, most));
    if (top < least - slack || top > most + slack)
        throw Error(tr("top: the first bolt fits from %1 to %2 mm below the top of %3")
                        .arg(mm(least), mm(most), end.beam.body.name));
    const double upper = end.topAt(x) - top + bolts.edge;
    return {rows, {upper - height, upper}};
}

WebBolts boltsInWeb(Draft& draft, const Bolting& bolts, const BeamEnd& end, const Regions& outline, const Span& seat,
                    double leastX, const std::function<bool(const Vec2&)>& fits)
{
    constexpr double farthest = 600; // mm
    const auto suits = [&](const Vec2& point) {
        return edgeDistance(outline, point) >= bolts.leastEdge - slack &&
               edgeDistance(outline, point - Vec2(bolts.edge, 0)) > -slack && fits(point);
    };
    for (double x = roundedUp(leastX, bolts.step); x < farthest; x += bolts.step) {
        WebBolts placed = webBoltsAt(draft, bolts, end, outline, seat, x);
        if (std::ranges::all_of(placed.grid.pointsFrom(placed.first), suits))
            return placed;
    }
    throw Error(
        tr("within %1 mm of %2, the web of %3 has no place where %4 bolts are %5 mm from its edges and can be "
           "tightened")
            .arg(mm(farthest), end.support.body.name, end.beam.body.name, bolts.size.name, mm(bolts.leastEdge)));
}

detailing::Property topParameter()
{
    return automaticLength("top", tr("First bolt")).withHint(tr("Below the top of the beam"));
}

std::vector<detailing::Property> webBoltParameters()
{
    return {automaticCount("rows", tr("Rows")), automaticCount("columns", tr("Columns")), topParameter(),
            automaticLength("gap", tr("Gap"), 0).withHint(tr("Left at the face when the beam must be cut back"))};
}

} // namespace gusset::templates::steel
