#include "model/review/checks/ply_outline.h"

#include "model/geometry/measures.h"
#include "model/geometry/planar.h"

namespace gusset::review {
namespace {

using geometry::perpDot;
using geometry::Vec2;

Vec2 nearestOnAxis(const HoleAxis& line, const Vec2& point)
{
    const Vec2 run = line.end - line.start;
    const double squared = run.squaredNorm();
    return squared > 0 ? Vec2(line.start + std::clamp(run.dot(point - line.start) / squared, 0.0, 1.0) * run)
                       : line.start;
}

/// How far along `direction` a line from `point` crosses a segment, if it does so ahead.
std::optional<double> crossingOfAxis(const HoleAxis& line, const Vec2& point, const Vec2& direction)
{
    constexpr double noise = 1e-9;
    const Vec2 run = line.end - line.start;
    const double slant = perpDot(direction, run);
    if (std::abs(slant) < noise)
        return {};
    const double share = perpDot(line.start - point, direction) / slant;
    const double distance = perpDot(line.start - point, run) / slant;
    return share >= -noise && share <= 1 + noise && distance >= 0 ? std::optional(distance) : std::nullopt;
}

/// The centre of an opening that is round or a slot, and no wider than the hole of an M36.
std::optional<Vec2> centreOfBoltHole(const geometry::Loop& loop)
{
    constexpr std::size_t fewestCorners = 8;
    constexpr double widest = 39.5; // mm
    constexpr double longestInWidths = 2.5;
    if (loop.size() < fewestCorners)
        return {};
    const geometry::Box2 box = geometry::boxOf(loop);
    double length = 0;
    for (const Vec2& corner : loop)
        length = std::max(length, 2 * (corner - box.center()).norm());
    double width = length;
    for (std::size_t i = 0; i < loop.size(); ++i)
        width = std::min(
            width, 2 * (nearestOnAxis({loop[i], loop[(i + 1) % loop.size()]}, box.center()) - box.center()).norm());
    return width <= widest && length <= longestInWidths * width ? std::optional<Vec2>(box.center()) : std::nullopt;
}

} // namespace

PlaneGap gapBetween(const HoleAxis& first, const HoleAxis& second)
{
    const Vec2 run = first.end - first.start;
    if (const std::optional<double> share = crossingOfAxis(second, first.start, run); share && *share <= 1)
        return {first.start + *share * run, first.start + *share * run};
    const std::array gaps{PlaneGap{first.start, nearestOnAxis(second, first.start)},
                          PlaneGap{first.end, nearestOnAxis(second, first.end)},
                          PlaneGap{nearestOnAxis(first, second.start), second.start},
                          PlaneGap{nearestOnAxis(first, second.end), second.end}};
    return *std::ranges::min_element(gaps, {}, &PlaneGap::length);
}

PlyOutline::PlyOutline(const detailing::Ply& ply, const geometry::Transform& frame)
    : m_ply(ply), m_frame(frame),
      m_regions(ply.body->section(frame * Eigen::Translation3d(0, 0, -(ply.from + ply.to) / 2)))
{
    for (const geometry::Region& region : m_regions) {
        addSides(region.outer, true);
        for (const geometry::Loop& opening : region.holes) {
            if (const std::optional<Vec2> centre = centreOfBoltHole(opening))
                m_boltHoles.push_back(*centre);
            else
                addSides(opening, false);
        }
    }
}

std::vector<PlaneGap> PlyOutline::edgesNear(const HoleAxis& hole, double reach) const
{
    std::vector<PlaneGap> gaps;
    for (const Side& side : m_sides)
        if (const PlaneGap gap = gapBetween(hole, side.line); gap.length() < reach && isEdge(side))
            gaps.push_back(gap);
    return gaps;
}

std::vector<PlaneGap> PlyOutline::edgesAround(const std::vector<Vec2>& points) const
{
    std::vector<PlaneGap> gaps;
    for (const Side& side : m_sides) {
        const auto gapFrom = [&](const Vec2& point) { return PlaneGap{point, nearestOnAxis(side.line, point)}; };
        if (isEdge(side))
            gaps.push_back(
                gapFrom(std::ranges::min(points, {}, [&](const Vec2& point) { return gapFrom(point).length(); })));
    }
    return gaps;
}

double PlyOutline::edgeAlong(const Vec2& point, const Vec2& direction) const
{
    constexpr double endless = std::numeric_limits<double>::infinity();
    double nearest = endless;
    const Side* met = nullptr;
    for (const Side& side : m_sides) {
        if (const double distance = crossingOfAxis(side.line, point, direction).value_or(endless); distance < nearest) {
            nearest = distance;
            met = &side;
        }
    }
    if (met && isEdge(*met))
        return nearest;
    return endless;
}

bool PlyOutline::covers(const Vec2& point) const
{
    return std::ranges::any_of(m_regions,
                               [&](const geometry::Region& region) { return geometry::contains(region, point); });
}

void PlyOutline::addSides(geometry::Loop loop, bool isOuter)
{
    if ((geometry::signedArea(loop) > 0) != isOuter)
        std::ranges::reverse(loop);
    for (std::size_t i = 0; i < loop.size(); ++i)
        m_sides.push_back({{loop[i], loop[(i + 1) % loop.size()]}});
}

/// A side is a fold when, all along it, the element goes on out of the ply's thickness.
bool PlyOutline::isEdge(const Side& side) const
{
    constexpr double inset = 0.05; // mm
    const auto endsAt = [&](double share) {
        const Vec2 run = side.line.end - side.line.start;
        const Vec2 point = side.line.start + share * run + inset * Vec2(-run.y(), run.x()).normalized();
        const double middle = (m_ply.from + m_ply.to) / 2;
        const double margin = m_ply.thickness() / 4;
        const geometry::Ray down{m_frame * geometry::Vec3(point.x(), point.y(), 0), -m_frame.linear().col(2)};
        return std::ranges::none_of(m_ply.body->spans(down), [&](const geometry::Span& span) {
            return span.from < middle + inset && span.to > middle - inset &&
                   (span.from < m_ply.from - margin || span.to > m_ply.to + margin);
        });
    };
    if (!side.isEdge)
        side.isEdge = std::ranges::any_of(std::array{0.5, 0.03, 0.97, 0.25, 0.75}, endsAt);
    return *side.isEdge;
}

} // namespace gusset::review
