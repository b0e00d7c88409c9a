#include "model/geometry/repair.h"

#include "model/geometry/box_tree.h"
#include "model/geometry/point_set.h"

#include <algorithm>
#include <numeric>

namespace gusset::geometry {
namespace {

void renumberCorners(Mesh& mesh, const std::vector<std::uint32_t>& renumbered)
{
    for (Triangle& triangle : mesh.triangles)
        for (std::uint32_t& vertex : triangle)
            vertex = renumbered[vertex];
    mesh.dropCollapsedTriangles();
}

/// The sides at edges with an odd number of triangles. Winding plays no part, as it may not be mended yet.
std::vector<std::uint32_t> borderSides(const Mesh& mesh)
{
    std::vector<std::uint32_t> sides;
    EdgeTable(mesh).forEachEdge([&](std::span<const EdgeTable::Use> uses) {
        if (uses.size() % 2 == 0)
            return;
        const bool rising = imbalance(uses) > 0;
        sides.push_back(std::ranges::find(uses, rising, &EdgeTable::Use::rising)->halfEdge);
    });
    return sides;
}

std::vector<std::uint32_t> endsOfSides(const Mesh& mesh, const std::vector<std::uint32_t>& sides)
{
    std::vector<std::uint32_t> ends;
    for (const std::uint32_t side : sides)
        ends.insert(ends.end(), {startOf(mesh, side), endOf(mesh, side)});
    std::sort(ends.begin(), ends.end());
    ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
    return ends;
}

void mergeNearVertices(Mesh& mesh, const std::vector<std::uint32_t>& vertices, double tolerance)
{
    std::vector<std::uint32_t> renumbered(mesh.vertices.size());
    std::iota(renumbered.begin(), renumbered.end(), 0U);
    PointSet places(tolerance, vertices.size());
    std::vector<std::uint32_t> firstAtPlace;
    for (const std::uint32_t vertex : vertices) {
        const std::uint32_t place = places.findOrAdd(mesh.vertices[vertex]);
        if (place == firstAtPlace.size())
            firstAtPlace.push_back(vertex);
        renumbered[vertex] = firstAtPlace[place];
    }
    renumberCorners(mesh, renumbered);
}

/// Splits at most one side of each triangle, and tells whether it split any.
bool splitAtJunctions(Mesh& mesh, double tolerance)
{
    const std::vector<std::uint32_t> sides = borderSides(mesh);
    const std::vector<std::uint32_t> ends = endsOfSides(mesh, sides);
    const Vec3 reach = Vec3::Constant(tolerance);
    std::vector<Box3> boxes;
    boxes.reserve(ends.size());
    for (const std::uint32_t vertex : ends)
        boxes.emplace_back(mesh.vertices[vertex] - reach, mesh.vertices[vertex] + reach);
    const BoxTree tree(boxes);

    const std::size_t countBefore = mesh.triangles.size();
    std::vector<bool> split(countBefore);
    std::vector<std::pair<double, std::uint32_t>> stops;
    for (const std::uint32_t side : sides) {
        if (split[side / 3])
            continue;
        const std::uint32_t from = startOf(mesh, side);
        const std::uint32_t to = endOf(mesh, side);
        const std::uint32_t apex = endOf(mesh, nextHalfEdge(side));
        const Vec3 run = mesh.vertices[to] - mesh.vertices[from];
        const Box3 box = Box3(mesh.vertices[from]).extend(mesh.vertices[to]);
        stops.clear();
        tree.forEachOverlapping(box, [&](std::uint32_t end) {
            const Vec3 offset = mesh.vertices[ends[end]] - mesh.vertices[from];
            const double share = offset.dot(run) / run.squaredNorm();
            if (ends[end] != to && share > 0 && share < 1 && (offset - share * run).norm() <= tolerance)
                stops.emplace_back(share, ends[end]);
        });
        if (stops.empty())
            continue;
        std::sort(stops.begin(), stops.end());
        split[side / 3] = true;
        mesh.triangles[side / 3] = {from, stops.front().second, apex};
        for (std::size_t i = 0; i < stops.size(); ++i)
            mesh.triangles.push_back({stops[i].second, i + 1 < stops.size() ? stops[i + 1].second : to, apex});
    }
    const bool splitAny = mesh.triangles.size() > countBefore;
    std::erase_if(mesh.triangles, [](const Triangle& t) { return t[0] == t[2] || t[1] == t[2]; });
    return splitAny;
}

} // namespace

void weld(Mesh& mesh, double tolerance)
{
    PointSet places(tolerance, mesh.vertices.size());
    std::vector<std::uint32_t> renumbered;
    renumbered.reserve(mesh.vertices.size());
    for (const Vec3& vertex : mesh.vertices)
        renumbered.push_back(places.findOrAdd(vertex));
    mesh.vertices = places.points();
    renumberCorners(mesh, renumbered);
    mesh.dropUnusedVertices();
}

void closeCracks(Mesh& mesh, double tolerance)
{
    const std::vector<std::uint32_t> sides = borderSides(mesh);
    if (sides.empty())
        return;
    mergeNearVertices(mesh, endsOfSides(mesh, sides), tolerance);
    for (int side = 0; side < 3; ++side)
        if (!splitAtJunctions(mesh, tolerance))
            break;
    mesh.dropUnusedVertices();
}

} // namespace gusset::geometry
