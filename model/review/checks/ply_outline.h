#pragma once

#include "model/detailing/plies.h"

namespace gusset::review {

/// The axis of a hole in the plane of its ply. Both ends are the centre, unless it is a slot.
struct HoleAxis {
    geometry::Vec2 start;
    geometry::Vec2 end;

    geometry::Vec2 centre() const { return (start + end) / 2; }
};

/// The shortest way between two things in a plane.
struct PlaneGap {
    geometry::Vec2 from;
    geometry::Vec2 to;

    double length() const { return (to - from).norm(); }
};

PlaneGap gapBetween(const HoleAxis& first, const HoleAxis& second);

/// The free edges of a ply, in its middle plane and the xy of a bolt group's frame. Where the ply turns into a flange,
/// a web or another wall there is no edge, and the rim of a bolt hole is none.
class PlyOutline {
public:
    PlyOutline(const detailing::Ply& ply, const geometry::Transform& frame);

    /// To each edge within `reach`.
    std::vector<PlaneGap> edgesNear(const HoleAxis& hole, double reach) const;
    /// To each edge, from the nearest of these points.
    std::vector<PlaneGap> edgesAround(const std::vector<geometry::Vec2>& points) const;
    /// Infinite where the ply ends in no edge that way.
    double edgeAlong(const geometry::Vec2& point, const geometry::Vec2& direction) const;
    bool covers(const geometry::Vec2& point) const;
    /// The centres of the bolt holes that the element came with.
    const std::vector<geometry::Vec2>& boltHoles() const { return m_boltHoles; }

private:
    struct Side {
        HoleAxis line;                      ///< with the ply on its left
        mutable std::optional<bool> isEdge; ///< found when first needed
    };

    void addSides(geometry::Loop loop, bool isOuter);
    bool isEdge(const Side& side) const;

    detailing::Ply m_ply;
    geometry::Transform m_frame;
    std::vector<geometry::Region> m_regions;
    std::vector<Side> m_sides;
    std::vector<geometry::Vec2> m_boltHoles;
};

} // namespace gusset::review
