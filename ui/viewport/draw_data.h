#pragma once

#include "model/detailing/solution.h"
#include "model/geometry/features.h"
#include "model/shapes/element_shape.h"

#include <optional>
#include <span>

namespace gusset::ui {

/// The sets of indices that share one vertex buffer.
enum Layer : std::uint8_t { OpaqueFaces, ClearFaces, Edges, Strokes };
inline constexpr std::array allLayers{OpaqueFaces, ClearFaces, Edges, Strokes};

/// As body.vert reads it.
struct Vertex {
    std::array<float, 3> position;
    std::array<std::int8_t, 4> normalAndSize;
    std::array<std::uint8_t, 4> colour;
};

/// How the view shows one element or component.
struct Finish {
    bool hidden = false;
    float opacity = 1; ///< at most
    std::optional<geometry::Colour> colour;

    geometry::Colour on(geometry::Colour own) const;
    void repaint(std::span<Vertex> vertices) const;
    bool operator==(const Finish&) const = default;
};

/// Meshes in the form that the graphics card takes. Positions have the world's axes, but start from `origin`, which
/// lies close by so that floats keep their precision.
struct DrawData {
    geometry::Vec3 origin = geometry::Vec3::Zero();
    std::vector<Vertex> vertices;
    std::array<std::vector<std::uint32_t>, allLayers.size()> indices;
    /// Everything is drawn once at each of these.
    std::vector<std::array<float, 3>> offsets{{0, 0, 0}};

    void add(const geometry::ShadedMesh& shaded, const geometry::Transform& toWorld, geometry::Colour colour);
    void add(const shapes::ElementShape& element, std::span<const shapes::Part> parts, const Finish& finish);
    /// A line through the points, in its own colour.
    void addStroke(std::span<const geometry::Vec3> points, const geometry::Transform& toWorld, geometry::Colour colour);
};

/// One for each set of equal pieces.
std::vector<DrawData> drawDataOf(const detailing::Solution& solution, const Finish& finish = {});
std::vector<DrawData> drawDataOf(std::span<const detailing::Solution> solutions);
DrawData drawDataOf(const geometry::Mesh& meshInWorld);

} // namespace gusset::ui
