#pragma once

#include "model/review/subject.h"

namespace gusset::review {

/// By its material's name. Where that says nothing: whether it is as massive as only concrete is.
bool isConcrete(const Subject::Element& element);

/// Whether it is a bar, a mesh or a tendon.
bool isReinforcement(const detailing::Component& component);

/// Which of two components tells of what is wrong between them. It depends on neither their order nor their details.
bool speaksFor(const detailing::Component& component, const detailing::Component& other);

} // namespace gusset::review
