#pragma once

#include "model/detailing/dimensions.h"
#include "model/detailing/snap_plane.h"
#include "model/document/picking.h"

namespace gusset::document {

/// Where the cursor puts something on a face.
struct Aim {
    detailing::FacePoint at;
    detailing::Snap snap;
    geometry::Transform plane = geometry::Transform::Identity(); ///< from the face's frame to the world
    std::vector<detailing::Dimension> distances;                 ///< in that frame: to the nearer edge along x and y
};

/// Finds what the cursor can be drawn to on a face. It keeps the last member that it measured.
class Snapping {
public:
    using Typed = std::array<std::optional<double>, 2>;

    /// For a picked face. The plane is frameOn(face).
    detailing::SnapPlane planeOf(const Document& document, const detailing::FacePoint& face,
                                 const Visibility& visibility);
    /// For the face under a component, without the component and what stands on it. The plane is its frame.
    detailing::SnapPlane planeUnder(const Document& document, const detailing::Component& component,
                                    const Visibility& visibility);

    /// `carried` is the extent of what is placed, in frameOn(face). A typed distance takes the place of the cursor's.
    Aim aim(const Document& document, const detailing::FacePoint& face, const Visibility& visibility,
            detailing::Pull pull, const geometry::Box2& carried = geometry::Box2(geometry::Vec2::Zero()),
            const Typed& typed = {});

private:
    void addMember(const detailing::Body& body, detailing::SnapPlane& plane);

    detailing::Body m_measured;
    std::optional<detailing::Member> m_member;
};

/// The extent of a component when it is placed at the point of a face, in frameOn(face).
geometry::Box2 extentOn(const detailing::Component& component, const detailing::FacePoint& face);

/// Where a ray meets the plane that lies `height` above the xy plane of a frame, in that frame.
std::optional<geometry::Vec2> pointInPlane(const geometry::Transform& frame, const geometry::Ray& ray,
                                           double height = 0);

/// The nearest point of the axis of a picked bar, or one of its corners when that is in reach. None for other things.
std::optional<detailing::Snap> snapToBar(const Document& document, const Pick& hit, const geometry::Ray& ray,
                                         double reach);

} // namespace gusset::document
