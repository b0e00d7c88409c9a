#include "model/geometry/ray_cast.h"

#include "model/geometry/frame.h"
#include "model/geometry/planar.h"

#include <algorithm>

namespace gusset::geometry {
namespace {

struct LineCrossing {
    double distance = 0;
    std::uint32_t triangle = 0;
    bool enters = false;
};

/// A vertex as the ray sees it. Each ray transforms every vertex, which Eigen does very slowly in a checked build.
struct SeenPoint {
    SeenPoint(const double* matrix, const double* point)
        : x(row(matrix, point)), y(row(matrix + 1, point)), z(row(matrix + 2, point))
    {
    }

    static double row(const double* m, const double* p) { return m[0] * p[0] + m[4] * p[1] + m[8] * p[2] + m[12]; }
    Vec2 across() const { return {x, y}; }

    double x;
    double y;
    double z;
};

/// Whether the origin is left of an edge. A tie goes as if the origin lay a hair off the edge, and both triangles at an
/// edge do the same arithmetic, so exactly one of them claims the line.
bool passesOnLeft(const SeenPoint& from, const SeenPoint& to)
{
    const double rising = from.x * to.y;
    const double falling = from.y * to.x;
    if (rising != falling)
        return rising > falling;
    return from.y != to.y ? from.y > to.y : to.x > from.x;
}

std::vector<LineCrossing> lineCrossings(const Mesh& mesh, const Transform& placement, const Ray& ray)
{
    const Transform toRay = frameFrom(ray.origin, ray.direction, Vec3::Zero()).inverse(Eigen::Isometry) * placement;
    const bool mirrored = toRay.linear().determinant() < 0;
    std::vector<SeenPoint> seen;
    seen.reserve(mesh.vertices.size());
    for (const Vec3& vertex : mesh.vertices)
        seen.emplace_back(toRay.data(), vertex.data());

    std::vector<LineCrossing> crossings;
    for (std::uint32_t i = 0; i < mesh.triangles.size(); ++i) {
        const SeenPoint& a = seen[mesh.triangles[i][0]];
        const SeenPoint& b = seen[mesh.triangles[i][1]];
        const SeenPoint& c = seen[mesh.triangles[i][2]];
        const bool left = passesOnLeft(a, b);
        if (passesOnLeft(b, c) != left || passesOnLeft(c, a) != left)
            continue;
        if (a.across() == b.across() || b.across() == c.across() || c.across() == a.across())
            continue;
        const Vec3 weights =
            Vec3(perpDot(b.across(), c.across()), perpDot(c.across(), a.across()), perpDot(a.across(), b.across()))
                .cwiseAbs();
        const Vec3 depths(a.z, b.z, c.z);
        const double distance = weights.sum() > 0 ? weights.dot(depths) / weights.sum() : depths.mean();
        if (std::isfinite(distance))
            crossings.push_back({distance, i, left == mirrored});
    }
    std::sort(crossings.begin(), crossings.end(),
              [](const LineCrossing& a, const LineCrossing& b) { return a.distance < b.distance; });
    return crossings;
}

} // namespace

std::optional<RayHit> firstHit(const Mesh& mesh, const Transform& placement, const Ray& ray)
{
    for (const LineCrossing& crossing : lineCrossings(mesh, placement, ray))
        if (crossing.distance >= 0)
            return RayHit{crossing.distance, crossing.triangle};
    return std::nullopt;
}

std::vector<Span> spansInside(const Mesh& mesh, const Transform& placement, const Ray& ray)
{
    constexpr double touching = 1e-4;
    std::vector<Span> spans;
    int depth = 0;
    double entered = 0;
    for (const LineCrossing& crossing : lineCrossings(mesh, placement, ray)) {
        if (depth == 0)
            entered = crossing.distance;
        depth += crossing.enters ? 1 : -1;
        if (depth != 0)
            continue;
        if (!spans.empty() && entered - spans.back().to <= touching)
            spans.back().to = crossing.distance;
        else if (crossing.distance - entered > touching)
            spans.push_back({entered, crossing.distance});
    }
    return spans;
}

} // namespace gusset::geometry
