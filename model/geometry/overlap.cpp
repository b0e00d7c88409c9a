#include "model/geometry/overlap.h"

#include "model/geometry/box_tree.h"
#include "model/geometry/frame.h"
#include "model/geometry/ray_cast.h"

#include <algorithm>

namespace gusset::geometry {
namespace {

/// A point that may lie in both solids, and the normals of the faces that it was found on.
struct OverlapProbe {
    Vec3 point;
    Vec3 outerNormal = Vec3::UnitZ();
    Vec3 innerNormal = Vec3::UnitX();
    double weight = 0;
};

constexpr double underFace = 1e-3; // mm

/// Each face moved inward, so that what only touched the mesh is clear of it.
Mesh shrunkMesh(Mesh mesh, double by)
{
    std::vector<Eigen::Matrix3d> planes(mesh.vertices.size(), Eigen::Matrix3d::Identity() * 1e-3);
    std::vector<Vec3> normals(mesh.vertices.size(), Vec3::Zero());
    for (const Triangle& triangle : mesh.triangles) {
        const Vec3 normal = mesh.areaVector(triangle).normalized();
        for (const std::uint32_t corner : triangle) {
            planes[corner] += normal * normal.transpose();
            normals[corner] += normal;
        }
    }
    for (std::size_t i = 0; i < normals.size(); ++i) {
        const Vec3 move = planes[i].inverse() * normals[i];
        mesh.vertices[i] -= by * move / std::max(1.0, move.norm() / 4); // a sharp corner would go far
    }
    return mesh;
}

std::vector<Facet> facetsMeetingBox(const Mesh& mesh, const Transform& placement, const Box3& box)
{
    std::vector<Vec3> at;
    at.reserve(mesh.vertices.size());
    for (const Vec3& vertex : mesh.vertices)
        at.emplace_back(placement * vertex);
    const std::size_t second = placement.linear().determinant() < 0 ? 2 : 1;
    std::vector<Facet> facets;
    for (const Triangle& triangle : mesh.triangles) {
        const Facet facet{{at[triangle[0]], at[triangle[second]], at[triangle[3 - second]]}};
        if (!facet.box().intersects(box))
            continue;
        const Vec3 normal = facet.normal();
        if (!normal.isZero() &&
            std::abs(normal.dot(box.center() - facet.corners[0])) <= normal.cwiseAbs().dot(box.sizes()) / 2)
            facets.push_back(facet);
    }
    return facets;
}

std::optional<Segment> crossingOfFacets(const Facet& first, const Facet& second)
{
    const Vec3 normal = first.normal();
    std::array<Vec3, 2> ends;
    std::size_t found = 0;
    for (std::size_t i = 0; i < 3; ++i) {
        const Segment edge = second.edge(i);
        const double from = normal.dot(edge.from - first.corners[0]);
        const double to = normal.dot(edge.to - first.corners[0]);
        if ((from > 0) != (to > 0) && found < 2)
            ends[found++] = edge.from + (edge.to - edge.from) * (from / (from - to));
    }
    if (found < 2)
        return std::nullopt;
    for (std::size_t i = 0; i < 3; ++i) {
        const Segment edge = first.edge(i);
        const Vec3 inward = normal.cross(edge.to - edge.from);
        const double from = inward.dot(ends[0] - edge.from);
        const double to = inward.dot(ends[1] - edge.from);
        if (from <= 0 && to <= 0)
            return std::nullopt;
        if (from < 0 || to < 0)
            ends[from < 0 ? 0 : 1] = (ends[0] + (ends[1] - ends[0]) * (from / (from - to))).eval();
    }
    return Segment{ends[0], ends[1]};
}

/// On the longest lines in which faces cross.
std::vector<OverlapProbe> probesAtCrossings(const Mesh& inner, const std::vector<Facet>& outer)
{
    constexpr std::size_t mostProbes = 12;
    std::vector<Box3> boxes;
    Box3 all;
    for (const Facet& facet : outer)
        all.extend(boxes.emplace_back(facet.box()));
    const BoxTree tree(boxes);
    std::vector<OverlapProbe> probes;
    for (const Facet& facet : facetsMeetingBox(inner, Transform::Identity(), all))
        tree.forEachOverlapping(facet.box(), [&](std::uint32_t other) {
            if (const std::optional<Segment> line = crossingOfFacets(facet, outer[other])) {
                const Vec3 normal = outer[other].normal();
                probes.push_back(
                    {(line->from + line->to) / 2 - underFace * normal, normal, facet.normal(), line->length()});
            }
        });
    std::ranges::stable_sort(probes, std::greater(), &OverlapProbe::weight);
    probes.resize(std::min(probes.size(), mostProbes));
    return probes;
}

/// Measures in the coordinates of the inner mesh.
class OverlapGauge {
public:
    OverlapGauge(const Mesh& inner, const Mesh& outer, const Transform& toInner)
        : m_inner(inner), m_outer(outer), m_toInner(toInner)
    {
    }

    /// None unless the point is in both.
    std::optional<Segment> chord(const Ray& ray) const
    {
        const std::optional<Span> outer = spanAround(m_outer, m_toInner, ray);
        const std::optional<Span> inner = outer ? spanAround(m_inner, Transform::Identity(), ray) : std::nullopt;
        if (!inner)
            return std::nullopt;
        return Segment{ray.at(std::max(inner->from, outer->from)), ray.at(std::min(inner->to, outer->to))};
    }

    bool isInOuter(const Vec3& point) const
    {
        return spanAround(m_outer, m_toInner, {point, Vec3(2, 3, 6) / 7}).has_value();
    }

    /// Moves to the middle of the shared volume, and measures there along the normals and the axes of both.
    std::optional<Overlap> around(const OverlapProbe& probe) const
    {
        std::vector<Vec3> directions;
        const auto add = [&](const Vec3& direction) {
            if (std::ranges::none_of(directions, [&](const Vec3& had) { return had.cross(direction).norm() < 1e-6; }))
                directions.push_back(direction);
        };
        add(probe.outerNormal);
        add(probe.innerNormal);
        for (int axis = 0; axis < 3; ++axis) {
            add(Vec3::Unit(axis));
            add(m_toInner.linear().col(axis).normalized());
        }
        Vec3 point = probe.point;
        std::optional<Overlap> overlap;
        for (const bool isCentred : {false, true}) {
            for (const Vec3& direction : directions) {
                const std::optional<Segment> line = chord({point, direction});
                if (!line)
                    return std::nullopt;
                if (!isCentred) {
                    point = (line->from + line->to) / 2;
                    continue;
                }
                const double longest = std::max(line->length(), overlap ? overlap->length : 0);
                overlap =
                    Overlap{overlap && overlap->depth.length() < line->length() ? overlap->depth : *line, longest};
            }
        }
        return overlap;
    }

private:
    static std::optional<Span> spanAround(const Mesh& mesh, const Transform& placement, const Ray& ray)
    {
        for (const Span& span : spansInside(mesh, placement, ray))
            if (span.from < 0 && span.to > 0)
                return span;
        return std::nullopt;
    }

    const Mesh& m_inner;
    const Mesh& m_outer;
    const Transform& m_toInner;
};

/// Where no faces cross, a shell is wholly inside the other solid or wholly outside, and any of its points tells.
std::vector<OverlapProbe> probesInShells(const Mesh& inner, const std::vector<Facet>& outer)
{
    constexpr std::size_t samples = 6;
    std::vector<OverlapProbe> probes;
    for (std::size_t i = 0; i < inner.vertices.size(); i += inner.vertices.size() / samples + 1)
        probes.push_back({inner.vertices[i]});
    for (std::size_t i = 0; i < outer.size(); i += outer.size() / samples + 1)
        probes.push_back({outer[i].centre() - underFace * outer[i].normal(), outer[i].normal()});
    return probes;
}

double sizeInWorld(const PlacedMesh& solid)
{
    return (solid.placement.linear() * solid.bounds.sizes()).norm();
}

} // namespace

Meeting meetingOf(const PlacedMesh& first, const PlacedMesh& second, double tolerance, Probing probing)
{
    // The work is done in the inner one's coordinates, which must be millimetres.
    const auto isRigid = [](const PlacedMesh& solid) { return solid.placement.linear().isUnitary(1e-6); };
    const bool swaps = isRigid(second) && (!isRigid(first) || sizeInWorld(second) < sizeInWorld(first) - 1e-6);
    const PlacedMesh& inner = swaps ? second : first;
    const PlacedMesh& outer = swaps ? first : second;
    if (!isRigid(inner)) {
        Mesh placed;
        placed.append(*inner.mesh, inner.placement);
        return meetingOf({&placed, placed.bounds(), Transform::Identity()}, outer, tolerance, probing);
    }
    const Transform toInner = inner.placement.inverse(Eigen::Isometry) * outer.placement;
    const Vec3 margin = Vec3::Constant(tolerance / 2);
    const Box3 core(inner.bounds.min() + margin, inner.bounds.max() - margin);
    if (core.isEmpty() || !transformed(outer.bounds, toInner).intersects(core))
        return {};
    const OverlapGauge gauge(*inner.mesh, *outer.mesh, toInner);
    const std::vector<Facet> near = facetsMeetingBox(*outer.mesh, toInner, core);
    if (near.empty() && !gauge.isInOuter(core.center()))
        return {};

    const Mesh shrunk = shrunkMesh(*inner.mesh, tolerance / 2);
    const std::vector<OverlapProbe> crossings = probesAtCrossings(shrunk, near);
    Meeting meeting;
    const auto measure = [&](const std::vector<OverlapProbe>& probes) {
        for (const OverlapProbe& probe : probes) {
            if (meeting.overlap && probing == Probing::First)
                return;
            if (const std::optional<Overlap> found = gauge.around(probe);
                found && found->depth.length() > (meeting.overlap ? meeting.overlap->depth.length() : tolerance) + 1e-6)
                meeting.overlap = found;
        }
    };
    measure(crossings);
    if (!meeting.overlap)
        measure(probesInShells(shrunk, near));
    if (meeting.overlap)
        meeting.overlap->depth = {inner.placement * meeting.overlap->depth.from,
                                  inner.placement * meeting.overlap->depth.to};
    else
        meeting.isUncertain = !crossings.empty() && !(inner.mesh->isClosed() && outer.mesh->isClosed());
    return meeting;
}

} // namespace gusset::geometry
