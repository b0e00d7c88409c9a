#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/detailing/kinds/reinforcement/cover.h"
#include "model/detailing/kinds/reinforcement/sections.h"
#include "model/detailing/pattern.h"

namespace gusset::detailing {
namespace {

using geometry::Loop;
using geometry::Vec2;
using geometry::Vec3;

/// What one set of the pattern may enclose at x. On a slope a link stands further in by its own thickness along x, and
/// so must the bars.
Loop perimeterOutline(const BarTask& task, double x)
{
    const std::vector<Loop> outlines = outlinesAt(task, x, task.linkDiameter);
    if (outlines.empty())
        return {};
    const Loop shared = sharedOutline(outlines.front(), offsetsInSection(task, wholePattern(task)));
    return shared.empty() || isRound(shared) || task.seat == 0 ? shared : bendableOutline(shared, task.seat);
}

/// The axes of one set. They follow the faces where the frame stands, if those run straight there.
std::vector<geometry::Ray> perimeterAxes(const BarTask& task)
{
    constexpr double furthestProbe = 200; // mm
    constexpr double noise = 0.1;         // mm
    const geometry::Span room = roomAlongHost(task, task.diameter + task.linkDiameter);
    const double x = std::clamp(0.0, room.from, room.to);
    const double probe = std::copysign(std::min(furthestProbe, (room.to - room.from) / 2), room.from + room.to - 2 * x);
    const Loop outline = perimeterOutline(task, x);
    if (outline.empty())
        return {};
    const auto count = static_cast<int>(task.bars.number("around"));
    const Loop here = pointsRound(outline, outline, count, task.seat);
    const auto pointsAt = [&](double station) {
        const Loop other = perimeterOutline(task, station);
        const bool isAlike = other.size() == outline.size() || (isRound(other) && isRound(outline));
        return isAlike ? pointsRound(other, outline, count, task.seat) : here;
    };
    const Loop halfway = pointsAt(x + probe / 2);
    const Loop further = pointsAt(x + probe);

    std::vector<geometry::Ray> axes;
    for (std::size_t i = 0; i < here.size(); ++i) {
        const Vec2 move = further[i] - here[i];
        const bool slopes = move.norm() > noise && (here[i] + move / 2 - halfway[i]).norm() < noise;
        const Vec2 slope = slopes ? Vec2(move / probe) : Vec2(0, 0);
        axes.push_back({{x, here[i].x(), here[i].y()}, Vec3(1, slope.x(), slope.y()).normalized()});
    }
    return axes;
}

/// From where its axis enters and leaves the host, drawn in until both ends have their cover.
geometry::Span coveredStretch(const BarTask& task, const HostSkin& skin, const geometry::Ray& axis, geometry::Span span)
{
    const auto needed = [&](const Vec3& normal) {
        const double facing = std::abs(normal.dot(axis.direction));
        if (facing < 0.01)
            return 0.0; // no shorter bar gets further from a face along it
        return (facing < 0.5 ? task.bars.number("cover") : endCoverOf(task)) +
               task.diameter / 2 * normal.cross(axis.direction).norm();
    };
    span = {span.from + endCoverOf(task), span.to - endCoverOf(task)};
    const auto retreat = [&](double end, double inward) {
        return leastRetreat(span.to - span.from, [&](double distance) {
            const Vec3 point = axis.at(end + inward * distance);
            return skin.isClear(point, point, std::max(task.bars.number("cover"), endCoverOf(task)) + task.diameter,
                                needed);
        });
    };
    return {span.from + retreat(span.from, 1), span.to - retreat(span.to, -1)};
}

} // namespace

LaidPieces layPerimeterBars(const BarTask& task, Solution& solution)
{
    constexpr std::size_t mostBars = 2000;
    const std::vector<geometry::Ray> axes = perimeterAxes(task);
    const Loop offsets = offsetsInSection(task, layoutOf(task.bars.values["pattern"].toObject()));
    if (axes.size() * offsets.size() > mostBars)
        throw Error(
            tr("pattern: %1 bars are more than the limit of %2").arg(axes.size() * offsets.size()).arg(mostBars));
    const HostSkin skin(task.concrete.host(), task.concrete.frame());
    LaidPieces pieces{.ring = true};
    std::vector<Vec3> taken;
    double clear = std::numeric_limits<double>::infinity();
    for (std::size_t set = 0; set < offsets.size(); ++set) {
        for (geometry::Ray axis : axes) {
            axis.origin.tail<2>() += offsets[set];
            double nearest = std::numeric_limits<double>::infinity();
            for (const Vec3& other : taken)
                nearest = std::min(nearest, (other - axis.origin).norm());
            if (nearest < task.diameter && set > 0)
                continue; // two sets share the bar that is there
            taken.push_back(axis.origin);
            clear = std::min(clear, nearest - task.diameter);
            std::size_t stretch = 0;
            for (const geometry::Span& inside : task.concrete.spansAlong(axis)) {
                if (const auto [from, to] = coveredStretch(task, skin, axis, inside); to - from < task.diameter)
                    ++pieces.leftOut;
                else
                    pieces.all.push_back({{Rod{{axis.at(from), axis.at(to)}, task.diameter / 2}}, {set, stretch++}});
            }
        }
    }
    solution.derived["clearGap"] = std::round(clear * 1e3) / 1e3;
    if (clear < task.leastGap)
        solution.notes
            << tr("The clear gap between the bars should be at least %1 mm.").arg(formatNumber(task.leastGap));
    return pieces;
}

} // namespace gusset::detailing
