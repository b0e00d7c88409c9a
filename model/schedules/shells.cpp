#include "model/schedules/shells.h"

#include "model/geometry/disjoint_sets.h"

namespace gusset::schedules {

std::vector<geometry::Mesh> shellsOf(const shapes::Part& part)
{
    geometry::Mesh whole;
    whole.append(*part.mesh, part.toElement);
    whole.dropUnusedVertices();
    geometry::DisjointSets joined(whole.vertices.size());
    for (const geometry::Triangle& triangle : whole.triangles) {
        joined.join(triangle[0], triangle[1]);
        joined.join(triangle[0], triangle[2]);
    }
    std::vector<geometry::Mesh> shells;
    std::vector<std::size_t> shellOf(whole.vertices.size());
    std::vector<std::uint32_t> renumbered(whole.vertices.size());
    for (std::uint32_t vertex = 0; vertex < whole.vertices.size(); ++vertex) {
        const std::uint32_t first = joined.find(vertex);
        shellOf[vertex] = first == vertex ? shells.size() : shellOf[first];
        geometry::Mesh& shell = first == vertex ? shells.emplace_back() : shells[shellOf[vertex]];
        renumbered[vertex] = static_cast<std::uint32_t>(shell.vertices.size());
        shell.vertices.push_back(whole.vertices[vertex]);
    }
    for (const auto& [a, b, c] : whole.triangles)
        shells[shellOf[a]].triangles.push_back({renumbered[a], renumbered[b], renumbered[c]});
    return shells;
}

} // namespace gusset::schedules
