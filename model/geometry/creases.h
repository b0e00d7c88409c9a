#pragma once

#include "model/geometry/mesh.h"

namespace gusset::geometry {

/// Cosine of 40 degrees: a ten-sided bar is round, and a 45 degree chamfer has edges.
inline constexpr double creaseCosine = 0.766;

/// Unit normals. A triangle too thin to have one of its own takes that of the neighbour at its longest side.
std::vector<Vec3> triangleNormals(const Mesh& mesh, const std::vector<std::uint32_t>& twins);

} // namespace gusset::geometry
