#pragma once

#include "model/detailing/kinds/reinforcement/concrete.h"
#include "model/detailing/kinds/reinforcement/rows.h"

namespace gusset::detailing {

/// The straight stretch along y that one bar or tendon may take.
struct Run {
    double x = 0;
    double depth = 0; ///< of the axis
    double inset = 0; ///< below the first layer
    geometry::Span span;
    std::pair<std::size_t, std::size_t> row; ///< its row, and which of the stretches between openings it is
};

struct Runs {
    std::vector<Run> all;
    bool ring = false;
};

/// A row under the face, at the component's covers, cut at edges and openings. Throws when there is no room for any.
/// The row's ends stand in by `seat`, to clear the bends of links.
Runs runsUnderFace(const Component& component, const Concrete& concrete, double diameter, double leastGap,
                   Solution& solution, double seat = 0);

} // namespace gusset::detailing
