#pragma once

#include "model/geometry/mesh.h"

namespace gusset::geometry {

/// The parts of a mesh that hang together by their vertices, each with only its own.
std::vector<Mesh> shellsOf(const Mesh& mesh);
/// The same, but nothing is copied, and so none given, when there is only one.
std::vector<Mesh> shellsIfSeveral(const Mesh& mesh);

} // namespace gusset::geometry
