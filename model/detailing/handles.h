#pragma once

#include "model/detailing/dimensions.h"

#include <span>

namespace gusset::detailing {

/// A point by which a component is dragged. It is in the component's frame, and moves parallel to its xy plane.
struct Handle {
    enum class Type {
        Move,   ///< its two amounts are a shift along x and y
        Corner, ///< the same
        Turn,   ///< its amount is an angle about `base`
        Gap,    ///< its amount is the gap, of which `count` lie between `base` and it along `axis`
        Count, ///< its amount is the number of columns or rows: now `count`, and one more for each `pitch` along `axis`
    };

    Type type = Type::Move;
    QString key;  ///< unique in its component: "move", "turn", "corner.0", "count.x", or that of its gap
    QString name; ///< of the undo step, with %1 for the component
    geometry::Vec3 point;
    geometry::Vec2 outward = geometry::Vec2::Zero(); ///< where it stands off from that point, to be clear of others
    geometry::Vec2 base = geometry::Vec2::Zero();
    int axis = 0;
    int count = 1;
    double pitch = 0;
    /// The component after a drag by these amounts. Throws an explanation.
    std::function<Component(const geometry::Vec2&)> set;
};

/// The most important come first.
std::vector<Handle> handlesOf(const Component& component, std::span<const Dimension> dimensions);

} // namespace gusset::detailing
