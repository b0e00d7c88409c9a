#pragma once

#include "model/geometry/types.h"

#include <array>

/// The shortest way from one simple shape to another. It starts on the first.
namespace gusset::geometry {

struct Segment {
    Vec3 from;
    Vec3 to;

    double length() const { return (to - from).norm(); }
    /// Zero when it has no length.
    Vec3 direction() const { return (to - from).normalized(); }
    Box3 box(double margin = 0) const
    {
        return {from.cwiseMin(to) - Vec3::Constant(margin), from.cwiseMax(to) + Vec3::Constant(margin)};
    }
};

struct Facet {
    std::array<Vec3, 3> corners;

    /// Zero when it has no area.
    Vec3 normal() const { return (corners[1] - corners[0]).cross(corners[2] - corners[0]).normalized(); }
    Vec3 centre() const { return (corners[0] + corners[1] + corners[2]) / 3; }
    Box3 box() const { return Box3(corners[0]).extend(corners[1]).extend(corners[2]); }
    Segment edge(std::size_t index) const { return {corners[index], corners[(index + 1) % 3]}; }
};

/// Between parallel segments, it stands in the middle of the stretch that they share.
Segment shortestWay(const Segment& first, const Segment& second);
Segment shortestWay(const Segment& segment, const Facet& facet);

} // namespace gusset::geometry
