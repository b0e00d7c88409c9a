#pragma once

#include "model/detailing/member.h"

namespace gusset::revision {

/// Axes along a shape, at the centre of its surface, and the same axes on the shape that it became.
struct Turning {
    geometry::Transform axesBefore;
    geometry::Transform axesAfter;
    bool keepsShape = false;
};

/// Most members fit onto themselves in several ways. The least turn is taken, so that new local axes turn nothing.
/// Past 45 degrees the placement decides, if it fits. Nothing when either has no surface.
std::optional<Turning> turningBetween(const detailing::Body& before, const detailing::Body& after);

bool isSlender(const detailing::Member& member);

} // namespace gusset::revision
