#pragma once

#include "model/detailing/kinds/reinforcement/link_outline.h"
#include "model/detailing/solid.h"

namespace gusset::detailing {

/// About x.
struct Helix {
    InnerCircle circle;
    double from = 0;
    double pitch = 0;
    double turns = 0;   ///< all of them
    double closing = 0; ///< the turns at each end that lie against one another
};

/// As tangent arcs. Throws when there are too many turns.
Rod helixRod(const Helix& helix, double diameter);

} // namespace gusset::detailing
