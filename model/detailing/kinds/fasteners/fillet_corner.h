#pragma once

#include "model/detailing/kinds/fasteners/seam.h"

namespace gusset::detailing {

/// The elements that may give a fillet's two faces.
struct FilletSides {
    std::vector<const Body*> below;
    std::vector<const Body*> beside; ///< to the right of the run
};

/// Moves a run to where the two faces would meet, and turns its legs along them. They are measured at its middle. A
/// face that is not found there is taken to be square, and to pass through the run.
void seatFillet(const Site& site, const FilletSides& sides, double widestGap, SeamRun& run);

} // namespace gusset::detailing
