#pragma once

#include "model/geometry/types.h"

/// The outlines that links and the bars inside them follow in a section.
namespace gusset::detailing {

/// The convex part of a loop that lies behind its point nearest to the origin: the web of a T, not its flanges. A link
/// round an inward corner would burst its cover. Anticlockwise.
geometry::Loop convexPartOf(geometry::Loop loop);

/// A convex loop without the sides that are too short for bends of this radius. Empty when such a bend does not fit.
geometry::Loop bendableOutline(const geometry::Loop& convex, double bendRadius);

struct InnerCircle {
    geometry::Vec2 centre;
    double radius = 0;
};

/// The largest about the centroid of a convex loop.
InnerCircle circleIn(const geometry::Loop& convex);

/// The same with a diameter of whole millimetres, as a bender would be given it.
InnerCircle ringIn(const geometry::Loop& convex);

/// Whether it has so many corners that it stands for a circle.
bool isRound(const geometry::Loop& convex);

/// The largest loop that stays inside a convex one when it is moved by any of the offsets. Empty when there is none.
geometry::Loop sharedOutline(const geometry::Loop& convex, const geometry::Loop& offsets);
geometry::Loop movedOutline(geometry::Loop loop, const geometry::Vec2& offset);

/// Points round a convex loop: one in each corner, on the middle of a rounding of radius `seat`, and the others where
/// they leave the smallest gaps in `like`, which has the same corners. A round loop gets a circle. Throws when there
/// are more corners than points.
geometry::Loop pointsRound(const geometry::Loop& convex, const geometry::Loop& like, int count, double seat);

} // namespace gusset::detailing
