#pragma once

#include "model/detailing/site.h"

#include <array>

/// Where a weld runs, and what it joins. All is in the component's frame, whose xy plane is the picked face.
namespace gusset::detailing {

/// A straight stretch of the root, parallel to the face. A fillet lies to its left, seen from +z.
struct SeamRun {
    geometry::Vec3 start;
    geometry::Vec3 direction; ///< of unit length
    double length = 0;
    /// Of a fillet, of unit length, with x to the left and y along z.
    std::array<geometry::Vec2, 2> legs{geometry::Vec2::UnitX(), geometry::Vec2::UnitY()};
};

struct Seam {
    std::vector<SeamRun> runs;
    std::vector<std::pair<QString, QString>> joints;
    double thickness = 0; ///< of the part that a butt weld goes through
    geometry::Box3 reach; ///< in the world: what was searched
};

struct SeamSearch {
    bool isButt = false;
    double widestGap = 0; ///< between parts that still count as meeting
};

/// Along an edge that runs up x from the origin, with the face on its +y side, as far as two elements meet there.
/// A fillet takes the corner at the edge, or else the one at the foot of a lapped plate. Without joints, it is the
/// whole edge.
Seam seamAlongEdge(const Site& site, double length, const SeamSearch& search);

/// Round the nearest element that stands on the face, or else round the foot of the host. It has no runs when there is
/// no such contact.
Seam seamAllRound(const Site& site, const SeamSearch& search);

/// Along the nearest straight side of what stands on the face. It has no runs when nothing does.
Seam seamOnBase(const Site& site, const SeamSearch& search);

} // namespace gusset::detailing
