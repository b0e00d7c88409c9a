#pragma once

#include "model/document/picking.h"

namespace gusset::document {

/// What lies wholly within a convex part of the world, such as what a box on the screen covers: our components, or the
/// received elements when there is none of those.
std::vector<Item> itemsWithin(const Document& document, const std::function<bool(const geometry::Vec3&)>& contains,
                              const Visibility& visibility);

} // namespace gusset::document
