#include "model/geometry/nearest.h"

#include <algorithm>

namespace gusset::geometry {
namespace {

double nearestShareOf(const Segment& segment, const Vec3& point)
{
    const Vec3 along = segment.to - segment.from;
    return std::clamp((point - segment.from).dot(along) / std::max(along.squaredNorm(), 1e-18), 0.0, 1.0);
}

Vec3 nearestPointOf(const Segment& segment, const Vec3& point)
{
    return segment.from + nearestShareOf(segment, point) * (segment.to - segment.from);
}

bool standsOverFacet(const Vec3& point, const Facet& facet, const Vec3& normal)
{
    for (std::size_t i = 0; i < 3; ++i)
        if (const Segment edge = facet.edge(i); (edge.to - edge.from).cross(point - edge.from).dot(normal) < 0)
            return false;
    return true;
}

} // namespace

Segment shortestWay(const Segment& first, const Segment& second)
{
    const Vec3 along = first.to - first.from;
    const Vec3 other = second.to - second.from;
    const Vec3 across = along.cross(other);
    const double share =
        across.squaredNorm() > 1e-16 * along.squaredNorm() * other.squaredNorm()
            ? std::clamp((second.from - first.from).cross(other).dot(across) / across.squaredNorm(), 0.0, 1.0)
            : (nearestShareOf(first, second.from) + nearestShareOf(first, second.to)) / 2;
    const Vec3 end = nearestPointOf(second, first.from + share * along);
    return {nearestPointOf(first, end), end};
}

Segment shortestWay(const Segment& segment, const Facet& facet)
{
    Segment best = shortestWay(segment, facet.edge(0));
    for (const std::size_t edge : {1, 2})
        if (const Segment way = shortestWay(segment, facet.edge(edge)); way.length() < best.length())
            best = way;
    const Vec3 normal = facet.normal();
    if (normal.isZero())
        return best;
    const auto heightOf = [&](const Vec3& point) { return (point - facet.corners[0]).dot(normal); };
    const double from = heightOf(segment.from);
    const double to = heightOf(segment.to);
    for (const double share : {0.0, 1.0, from * to < 0 ? from / (from - to) : 0.5}) {
        const Vec3 point = segment.from + share * (segment.to - segment.from);
        if (std::abs(heightOf(point)) < best.length() + 1e-9 && standsOverFacet(point, facet, normal))
            best = {point, point - heightOf(point) * normal};
    }
    return best;
}

} // namespace gusset::geometry
