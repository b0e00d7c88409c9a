#pragma once

#include "model/geometry/types.h"

#include <array>
#include <cstdint>

namespace gusset::geometry {

using Triangle = std::array<std::uint32_t, 3>;

/// Triangles on shared vertices, anticlockwise seen from outside.
struct Mesh {
    std::vector<Vec3> vertices;
    std::vector<Triangle> triangles;

    bool empty() const { return triangles.empty(); }
    Box3 bounds() const;
    /// Negative for a closed mesh that faces inward.
    double volume() const;
    /// Whether each edge is run as often one way as the other.
    bool isClosed() const;
    double area() const;
    /// Square to the triangle, and twice as long as its area.
    Vec3 areaVector(const Triangle& triangle) const
    {
        const Vec3& corner = vertices[triangle[0]];
        return (vertices[triangle[1]] - corner).cross(vertices[triangle[2]] - corner);
    }

    /// A mirroring transform keeps the added triangles facing outward.
    void append(const Mesh& other, const Transform& transform = Transform::Identity());
    void flip();
    /// Those that have one vertex twice.
    void dropCollapsedTriangles();
    void dropUnusedVertices();
};

} // namespace gusset::geometry
