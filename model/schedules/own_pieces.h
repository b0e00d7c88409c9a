#pragma once

#include "model/schedules/marks.h"
#include "model/schedules/piece.h"

namespace gusset::schedules {

/// Welds go with fasteners, accessories with plates, and meshes and tendons with bars. None for what is no part.
std::optional<Kind> scheduleKindOf(const detailing::Component& component);

/// One set of a component that is a part.
Pieces piecesOf(const detailing::Component& component, const detailing::PieceSet& set, Marks& marks);

} // namespace gusset::schedules
