#include "model/geometry/shells.h"

#include "model/geometry/disjoint_sets.h"
#include "model/geometry/half_edges.h"

namespace gusset::geometry {

std::vector<Mesh> shellsOf(const Mesh& mesh)
{
    std::vector<Mesh> shells = shellsIfSeveral(mesh);
    if (shells.empty() && !mesh.empty())
        shells.emplace_back(mesh).dropUnusedVertices();
    return shells;
}

std::vector<Mesh> shellsIfSeveral(const Mesh& mesh)
{
    DisjointSets joined(mesh.vertices.size());
    for (const auto& [a, b, c] : mesh.triangles) {
        joined.join(a, b);
        joined.join(a, c);
    }
    if (std::ranges::all_of(mesh.triangles,
                            [&](const Triangle& t) { return joined.find(t[0]) == joined.find(mesh.triangles[0][0]); }))
        return {};

    std::vector<Mesh> shells;
    std::vector<std::uint32_t> shellOf(mesh.vertices.size(), noIndex);
    std::vector<std::uint32_t> renumbered(mesh.vertices.size(), noIndex);
    for (Triangle triangle : mesh.triangles) {
        std::uint32_t& number = shellOf[joined.find(triangle[0])];
        if (number == noIndex) {
            number = std::uint32_t(shells.size());
            shells.emplace_back();
        }
        Mesh& shell = shells[number];
        for (std::uint32_t& vertex : triangle) {
            if (renumbered[vertex] == noIndex) {
                renumbered[vertex] = std::uint32_t(shell.vertices.size());
                shell.vertices.push_back(mesh.vertices[vertex]);
            }
            vertex = renumbered[vertex];
        }
        shell.triangles.push_back(triangle);
    }
    return shells;
}

} // namespace gusset::geometry
