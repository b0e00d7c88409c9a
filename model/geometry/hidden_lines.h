#pragma once

#include "model/geometry/mesh.h"

#include <span>

/// Line drawings of meshes, seen in parallel projection from far along +z.
namespace gusset::geometry {

struct ViewedMesh {
    Mesh mesh;
    bool isOpaque = true;
};

struct Stroke {
    Vec3 from;
    Vec3 to;
    std::uint32_t mesh = 0; ///< its position among those that were given
    bool isHidden = false;
};

/// The creases, open borders and silhouettes, each split where it passes behind a face. What is seen end on is left
/// out. Where two meshes run into each other, the line in which they meet is not drawn.
std::vector<Stroke> strokesOf(std::span<const ViewedMesh> meshes);

using Polyline = std::vector<Vec2>;

/// Joins strokes end to end in the xy plane, so that dashes run on around curves. Equal strokes are taken once.
std::vector<Polyline> polylinesOf(std::span<const Stroke> strokes);

} // namespace gusset::geometry
