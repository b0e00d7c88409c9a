#pragma once

#include "model/detailing/component.h"
#include "model/detailing/site.h"

/// The points by which a component is set out on its face, and the edges from which they are measured.
namespace gusset::detailing {

/// Whether it lies where its frame says. Welds find their joint, and most bars their cover.
bool standsFreely(const Component& component);

/// The points of its "outline" or "path", in its frame. None when it has neither.
std::vector<geometry::Vec3> cornersOf(const Component& component);
/// In its frame: the box round the points of its pattern, and round its outline at each.
geometry::Box2 extentOf(const Component& component);

/// Both in the xy plane of its frame.
Component movedBy(Component component, const geometry::Vec2& shift);
Component turnedBy(Component component, double angle, const geometry::Vec2& pivot);

/// How far a body reaches along x and y of a frame in the world, just under its plane, from the corners of `extent`
/// that have least room. From a web that is to the outside of the flanges, and from outside the body to its box.
geometry::Box2 roomAround(const Body& body, const geometry::Transform& frame, const geometry::Box2& extent);
/// Whether `extent` is nearer to the least side of `room` along an axis. In the middle, it is.
bool isNearerToStart(const geometry::Box2& extent, const geometry::Box2& room, int axis);

inline geometry::Vec3 lifted(const geometry::Vec2& point, double height = 0)
{
    return {point.x(), point.y(), height};
}

} // namespace gusset::detailing
