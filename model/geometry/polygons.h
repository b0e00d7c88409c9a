#pragma once

#include "model/geometry/mesh.h"

/// A mesh as a boundary representation has it: flat faces.
namespace gusset::geometry {

/// Loops of vertices, the outer one first. The face is on the left of each, seen from outside.
using Polygon = std::vector<std::vector<std::uint32_t>>;

/// Joins the triangles that lie in one plane. Every vertex on a border stays, so a closed mesh gives a closed shell.
std::vector<Polygon> polygonsOf(const Mesh& mesh);

} // namespace gusset::geometry
