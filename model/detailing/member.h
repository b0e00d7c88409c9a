#pragma once

#include "model/detailing/section.h"
#include "model/detailing/site.h"

namespace gusset::detailing {

/// A straight element as its real shape shows it, whether it came as a profile or as a B-rep.
struct Member {
    Body body;
    /// To the world. Its origin is the centre of the section's box at one end, x runs into the member, and z runs
    /// along the web, or else upward. A slab's z is its thickness.
    geometry::Transform frame = geometry::Transform::Identity();
    double length = 0;
    Section section;

    geometry::Vec3 start() const { return frame.translation(); }
    geometry::Vec3 axis() const { return frame.linear().col(0); }
    geometry::Vec3 end() const { return start() + length * axis(); }
    /// The same member from its other end, turned about z.
    Member reversed() const;
    /// The same member from the end that is nearer to a point of the world.
    Member from(const geometry::Vec3& point) const;
};

/// A column starts at its foot. Nothing when the body has no volume to measure.
std::optional<Member> memberIfSolid(const Body& body);
/// The same, but it throws then.
Member memberOf(const Body& body);

} // namespace gusset::detailing
