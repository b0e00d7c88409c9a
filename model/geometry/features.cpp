#include "model/geometry/features.h"

#include "model/geometry/creases.h"
#include "model/geometry/disjoint_sets.h"
#include "model/geometry/half_edges.h"

namespace gusset::geometry {

ShadedMesh shade(const Mesh& mesh)
{
    const std::vector<std::uint32_t> twins = twinsOf(mesh);
    const std::vector<Vec3> normals = triangleNormals(mesh, twins);

    // A corner goes by the half-edge that starts at it.
    DisjointSets corners(twins.size());
    std::vector<std::uint32_t> creases;
    for (std::uint32_t side = 0; side < twins.size(); ++side) {
        const std::uint32_t twin = twins[side];
        if (twin != noIndex && normals[side / 3].dot(normals[twin / 3]) > creaseCosine)
            corners.join(side, nextHalfEdge(twin));
        else if (side < twin)
            creases.push_back(side);
    }

    ShadedMesh shaded;
    shaded.mesh.triangles.resize(mesh.triangles.size());
    for (std::uint32_t corner = 0; corner < twins.size(); ++corner) {
        const std::uint32_t leader = corners.find(corner);
        std::uint32_t& vertex = shaded.mesh.triangles[corner / 3][corner % 3];
        if (leader == corner) {
            vertex = std::uint32_t(shaded.normals.size());
            shaded.mesh.vertices.push_back(mesh.vertices[startOf(mesh, corner)]);
            shaded.normals.emplace_back(Vec3::Zero());
        } else {
            vertex = startOf(shaded.mesh, leader);
        }
        // Weighting by area keeps a web flat beside its fillets.
        shaded.normals[vertex] += normals[corner / 3] * (mesh.areaVector(mesh.triangles[corner / 3]).norm() + 1e-12);
    }
    for (Vec3& normal : shaded.normals)
        normal.normalize();
    for (const std::uint32_t side : creases)
        shaded.edges.push_back({startOf(shaded.mesh, side), endOf(shaded.mesh, side)});
    return shaded;
}

FlatFace flatFaceAround(const Mesh& mesh, std::uint32_t triangle)
{
    constexpr double flatness = 0.01;
    constexpr double leastCosine = 0.999;
    const std::vector<std::uint32_t> twins = twinsOf(mesh);
    const std::vector<Vec3> normals = triangleNormals(mesh, twins);
    const Vec3& origin = mesh.vertices[mesh.triangles[triangle][0]];

    FlatFace face{normals[triangle], {triangle}, {}};
    std::vector<bool> taken(mesh.triangles.size());
    taken[triangle] = true;
    for (std::size_t i = 0; i < face.triangles.size(); ++i) {
        const std::uint32_t first = 3 * face.triangles[i];
        for (std::uint32_t side = first; side < first + 3; ++side) {
            const std::uint32_t twin = twins[side];
            if (twin != noIndex && taken[twin / 3])
                continue;
            if (twin != noIndex && normals[twin / 3].dot(face.normal) > leastCosine &&
                std::abs(face.normal.dot(mesh.vertices[endOf(mesh, nextHalfEdge(twin))] - origin)) <= flatness) {
                taken[twin / 3] = true;
                face.triangles.push_back(twin / 3);
            } else {
                face.border.push_back({startOf(mesh, side), endOf(mesh, side)});
            }
        }
    }
    return face;
}

} // namespace gusset::geometry
