#pragma once

#include "model/detailing/component.h"
#include "model/detailing/site.h"
#include "model/detailing/solution.h"

#include <functional>

namespace gusset::detailing {

/// A distance that is drawn beside a component. Its points are in the component's frame.
struct Dimension {
    enum class Type { Gap, Size, Edge };

    Type type = Type::Size;
    QString key; ///< unique in its component: "gap.x.0", "edge.y.start", "outline.length", "cover"
    QString name;
    geometry::Vec3 from; ///< on the component
    geometry::Vec3 to;
    geometry::Vec3 outward; ///< the side on which its line stands, of unit length
    double clearance = 0;   ///< how far the component reaches on that side
    int tier = 0;           ///< among the lines on that side
    double length = 0;      ///< negative for an edge that the component overhangs
    int count = 1;          ///< of equal gaps, each of that length
    /// The component with another length here. Throws an explanation. Empty when the length only follows from others.
    std::function<Component(double)> set;
};

/// From one side of `extent` to that side of `room`. It has no name, and cannot be set.
Dimension edgeDistance(const geometry::Box2& extent, const geometry::Box2& room, int axis, bool atStart);

/// Its gaps, sizes and cover, and its distances to the edges of its host and to the ends of the members that it is on
/// or passes through. The most important come first.
std::vector<Dimension> dimensionsOf(const Component& component, const Solution& solution,
                                    const Surroundings& surroundings);

} // namespace gusset::detailing
