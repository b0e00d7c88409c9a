#pragma once

#include "model/geometry/mesh.h"
#include "model/geometry/nearest.h"

#include <optional>

namespace gusset::geometry {

/// A closed mesh where it stands. The mesh must outlive this.
struct PlacedMesh {
    const Mesh* mesh = nullptr;
    Box3 bounds; ///< of the mesh
    Transform placement;
};

/// The volume that two solids share, at the thickest place that was probed.
struct Overlap {
    Segment depth;     ///< the shortest chord there
    double length = 0; ///< of the longest
};

struct Meeting {
    std::optional<Overlap> overlap;
    bool isUncertain = false; ///< their faces cross, but one is open and so has no inside to measure
};

/// Whether to go on for the thickest place, once an overlap is found.
enum class Probing { Thickest, First };

/// Solids that touch, or overlap by no more than `tolerance`, have no overlap. One inside the other has.
Meeting meetingOf(const PlacedMesh& first, const PlacedMesh& second, double tolerance,
                  Probing probing = Probing::Thickest);

} // namespace gusset::geometry
