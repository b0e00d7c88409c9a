#pragma once

#include "model/geometry/ray_cast.h"
#include "model/ifc/entity.h"

/// What picks and views must agree on when part of the model is cut away or clear.
namespace gusset::document {

/// The stretch of a ray, ahead of its origin, that lies in a box.
std::optional<geometry::Span> spanInBox(const geometry::Ray& ray, const geometry::Box3& box);

/// Whether a received element turns clear with the hosts. Fasteners, accessories and reinforcement stay solid.
bool isHost(ifc::Entity element);

} // namespace gusset::document
