#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/detailing/kinds/reinforcement/helix.h"
#include "model/detailing/kinds/reinforcement/rules.h"
#include "model/detailing/kinds/reinforcement/sections.h"
#include "model/geometry/planar.h"

namespace gusset::detailing {
namespace {

using geometry::Loop;
using geometry::pi;
using geometry::Vec2;
using geometry::Vec3;

/// Both ends hook round the outline's first corner. They lie side by side, one diameter apart along x.
Rod closedLink(const BarTask& task, const Loop& outline, double x, double tail)
{
    const std::size_t count = outline.size();
    const Vec2 out = (outline[1] - outline[0]).normalized();
    const Vec2 in = (outline[0] - outline.back()).normalized();
    const double turn = std::atan2(geometry::perpDot(in, out), in.dot(out));
    const double hook = std::max(turn, task.bars.text("hook").toDouble() * pi / 180);
    const double setback = task.bendRadius * std::tan(hook / 2);
    const double overshoot = setback - task.bendRadius * std::tan(turn / 2);
    const Vec2 firstBend = outline[0] - overshoot * out;
    const Vec2 lastBend = outline[0] + overshoot * in;

    Rod rod{{}, task.diameter / 2, task.bendRadius};
    const auto add = [&](const Vec2& point, double share) {
        rod.corners.emplace_back(x + (share - 0.5) * task.diameter, point.x(), point.y());
    };
    std::vector<double> reached(count); // along the sides that lean: all but the first and the last
    for (std::size_t i = 2; i < count; ++i)
        reached[i] = reached[i - 1] + (outline[i] - outline[i - 1]).norm();
    add(firstBend - (setback + tail) * (Eigen::Rotation2Dd(-hook) * out), 0);
    add(firstBend, 0);
    for (std::size_t i = 1; i < count; ++i)
        add(outline[i], reached[i] / reached.back());
    add(lastBend, 1);
    add(lastBend + (setback + tail) * (Eigen::Rotation2Dd(hook) * in), 1);
    return rod;
}

std::optional<Rod> circularLink(const BarTask& task, const Loop& outline, double x)
{
    const InnerCircle circle = ringIn(outline);
    if (circle.radius < task.bendRadius)
        return std::nullopt;
    const double turns = 1 + task.bars.number("lap") / (2 * pi * circle.radius);
    return helixRod({circle, x - turns * task.diameter / 2, task.diameter, turns}, task.diameter);
}

std::optional<Rod> hookedLink(const BarTask& task, const Loop& convex, double x, double tail)
{
    Loop outline = bendableOutline(convex, task.bendRadius);
    if (outline.size() < 3)
        return std::nullopt;
    const auto corner = static_cast<std::ptrdiff_t>(task.bars.number("hookCorner")) - 1;
    std::rotate(outline.begin(), outline.begin() + corner % std::ssize(outline), outline.end());
    Rod rod = closedLink(task, outline, x, tail);
    return canBeBent(rod) ? std::optional(std::move(rod)) : std::nullopt;
}

bool tailsLeave(const Rod& link, const Loop& outline)
{
    const std::vector<geometry::Region> grown = geometry::offset({outline}, 1);
    return !grown.empty() && (!geometry::contains(grown.front(), Vec2(link.corners.front().tail<2>())) ||
                              !geometry::contains(grown.front(), Vec2(link.corners.back().tail<2>())));
}

double tailOf(const BarTask& task, Solution& solution)
{
    const double least = leastTail(task.bars, task.catalog, task.bars.text("hook").toDouble());
    const double tail = task.bars.number("tail", least);
    solution.derived["tail"] = tail;
    if (tail < least)
        solution.notes << tr("The tails should be at least %1 mm.").arg(formatNumber(least));
    return tail;
}

/// Links that stand side by side across the member have legs in common places, unless they are apart along it.
void noteCrossingLinks(std::vector<Vec3> points, double thickness, Solution& solution)
{
    std::ranges::sort(points, {}, [](const Vec3& point) { return point.x(); });
    const auto cross = [&](const Vec3& one, const Vec3& next) {
        return one.y() != next.y() && next.x() - one.x() < thickness - 0.01;
    };
    if (std::ranges::adjacent_find(points, cross) != points.end())
        solution.notes << tr("Links beside one another may cross: stagger them by %1 mm.").arg(formatNumber(thickness));
}

} // namespace

LaidPieces layLinks(const BarTask& task, Solution& solution)
{
    if (task.bars.values["pattern"].toObject().contains("circle"))
        throw Error(tr("pattern: links stand along the member, so a circle has no meaning. Give gaps or points"));
    const bool isHooked = task.bars.text("shape") == "link";
    const double tail = isHooked ? tailOf(task, solution) : 0;
    // A closed link is two bars thick at its hooks, and a circular one up to three with its lap.
    const double stray = task.diameter * (isHooked ? 0.5 : 1);
    const geometry::Span room = roomAlongHost(task, stray + task.diameter / 2);
    const Layout layout = rowLayout(task.bars, {room.from, room.to, task.diameter, task.leastGap}, solution);
    noteCrossingLinks(layout.points, 2 * stray + task.diameter, solution);
    const std::vector<std::size_t> rows = rowOfEachPoint(layout);
    Loop across;
    for (const Vec3& point : wholePattern(task).points)
        across.emplace_back(point.y(), 0);
    const auto [least, most] = std::ranges::minmax(across, {}, [](const Vec2& offset) { return offset.x(); });
    LaidPieces pieces;
    int uncovered = 0;
    for (std::size_t i = 0; i < layout.points.size(); ++i) {
        const Vec3& point = layout.points[i];
        const double station = std::clamp(point.x(), room.from, room.to);
        std::vector<Loop> outlines;
        for (const Loop& whole : outlinesAt(task, station, stray))
            if (const Loop shared = sharedOutline(whole, {least, most}); !shared.empty())
                outlines.push_back(movedOutline(shared, Vec2(point.y(), 0)));
        pieces.leftOut += outlines.empty() ? 1 : 0;
        for (std::size_t part = 0; part < outlines.size(); ++part) {
            std::optional<Rod> rod = isHooked ? hookedLink(task, outlines[part], point.x(), tail)
                                              : circularLink(task, outlines[part], point.x());
            if (!rod) {
                ++pieces.leftOut;
                continue;
            }
            uncovered += std::abs(station - point.x()) > 0.01 || (isHooked && tailsLeave(*rod, outlines[part])) ? 1 : 0;
            pieces.all.push_back({{std::move(*rod)}, {rows[i], part}});
        }
    }
    if (uncovered > 0)
        solution.notes << tr("Links that lack their cover, at a tail or at the host's end: %1.").arg(uncovered);
    return pieces;
}

} // namespace gusset::detailing
