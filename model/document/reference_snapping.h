#pragma once

#include "model/document/snapping.h"

/// What the cursor finds of the reference models. They show only while nothing is isolated.
namespace gusset::document {

/// The corners and centres of the elements that stand on a plane near its origin, pass through it or stop just short.
void addReferenceSnaps(const Document& document, const Visibility& visibility, detailing::SnapPlane& plane);

} // namespace gusset::document
