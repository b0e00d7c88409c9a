#pragma once

#include "model/shapes/element_shape.h"

namespace gusset::schedules {

/// The connected bodies of a part, in its element's coordinates.
std::vector<geometry::Mesh> shellsOf(const shapes::Part& part);

} // namespace gusset::schedules
