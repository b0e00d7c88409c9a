#pragma once

#include "model/detailing/section.h"

namespace gusset::detailing {

/// Where the lines of bolts usually run, from the centre of the section's box: across its width on the flanges (axis
/// 0), or up the standing leg of an angle (axis 1). Each is halfway along an outstand, rounded as docs/placing.md says.
std::vector<double> gaugeLinesOf(const Section& section, int axis);

} // namespace gusset::detailing
