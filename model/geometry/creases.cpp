#include "model/geometry/creases.h"

#include "model/geometry/half_edges.h"

namespace gusset::geometry {

std::vector<Vec3> triangleNormals(const Mesh& mesh, const std::vector<std::uint32_t>& twins)
{
    constexpr double thinnest = 1e-6;
    constexpr int longestRunOfSlivers = 16;
    const auto longestSide = [&](std::uint32_t triangle) {
        std::pair<double, std::uint32_t> longest{0, 3 * triangle};
        for (std::uint32_t side = 3 * triangle; side < 3 * triangle + 3; ++side)
            longest = std::max(
                longest, {(mesh.vertices[endOf(mesh, side)] - mesh.vertices[startOf(mesh, side)]).squaredNorm(), side});
        return longest;
    };
    std::vector<Vec3> normals(mesh.triangles.size(), Vec3::UnitZ());
    for (std::uint32_t i = 0; i < normals.size(); ++i) {
        std::uint32_t source = i;
        for (int step = 0; step < longestRunOfSlivers; ++step) {
            const Vec3 normal = mesh.areaVector(mesh.triangles[source]);
            const auto [squaredLength, side] = longestSide(source);
            if (normal.squaredNorm() > 0)
                normals[i] = normal.normalized();
            if (normal.squaredNorm() > thinnest * thinnest * squaredLength || twins[side] == noIndex)
                break;
            source = twins[side] / 3;
        }
    }
    return normals;
}

} // namespace gusset::geometry
