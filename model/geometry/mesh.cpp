#include "model/geometry/mesh.h"

#include "model/geometry/half_edges.h"

namespace gusset::geometry {

Box3 Mesh::bounds() const
{
    Box3 box;
    for (const Vec3& vertex : vertices)
        box.extend(vertex);
    return box;
}

double Mesh::volume() const
{
    if (empty())
        return 0;
    // Measured from a point of the mesh, so that distance from the origin costs no precision.
    const Vec3& apex = vertices[triangles.front()[0]];
    double sum = 0;
    for (const Triangle& triangle : triangles)
        sum += (vertices[triangle[0]] - apex).dot(areaVector(triangle));
    return sum / 6;
}

bool Mesh::isClosed() const
{
    // Each edge adds a hash of its ends one way, and takes it off the other. Every solid is asked, and this needs no
    // table; the chance that an open mesh sums to zero is about one in 2^64.
    const auto signedHash = [](std::uint64_t from, std::uint64_t to) {
        std::uint64_t hash = (std::min(from, to) << 32U | std::max(from, to)) * 0x9E3779B97F4A7C15U;
        hash = (hash ^ hash >> 32U) * 0xD6E8FEB86659FD93U;
        hash ^= hash >> 29U;
        return hash * (std::uint64_t(from < to) - std::uint64_t(to < from));
    };
    std::uint64_t sum = 0;
    for (const auto& [a, b, c] : triangles)
        sum += signedHash(a, b) + signedHash(b, c) + signedHash(c, a);
    return sum == 0;
}

double Mesh::area() const
{
    double sum = 0;
    for (const Triangle& triangle : triangles)
        sum += areaVector(triangle).norm();
    return sum / 2;
}

void Mesh::append(const Mesh& other, const Transform& transform)
{
    const std::size_t firstVertex = vertices.size();
    const std::size_t firstTriangle = triangles.size();
    vertices.resize(firstVertex + other.vertices.size());
    triangles.resize(firstTriangle + other.triangles.size());
    for (std::size_t i = firstVertex; i < vertices.size(); ++i)
        vertices[i] = transform * other.vertices[i - firstVertex];

    const bool mirrors = transform.linear().determinant() < 0;
    const auto shift = std::uint32_t(firstVertex);
    for (std::size_t i = firstTriangle; i < triangles.size(); ++i) {
        const auto [a, b, c] = other.triangles[i - firstTriangle];
        triangles[i] = {a + shift, (mirrors ? c : b) + shift, (mirrors ? b : c) + shift};
    }
}

void Mesh::flip()
{
    for (Triangle& triangle : triangles)
        std::swap(triangle[1], triangle[2]);
}

void Mesh::dropCollapsedTriangles()
{
    std::erase_if(triangles, [](const Triangle& t) { return t[0] == t[1] || t[1] == t[2] || t[2] == t[0]; });
}

void Mesh::dropUnusedVertices()
{
    std::vector<std::uint32_t> renumbered(vertices.size(), noIndex);
    for (const Triangle& triangle : triangles)
        for (const std::uint32_t vertex : triangle)
            renumbered[vertex] = 0;
    std::uint32_t count = 0;
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        if (renumbered[i] != noIndex) {
            vertices[count] = vertices[i];
            renumbered[i] = count++;
        }
    }
    if (count == vertices.size())
        return;
    vertices.resize(count);
    for (Triangle& triangle : triangles)
        for (std::uint32_t& vertex : triangle)
            vertex = renumbered[vertex];
}

} // namespace gusset::geometry
