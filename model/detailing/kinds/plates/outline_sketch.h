#pragma once

#include "model/detailing/placing.h"

namespace gusset::detailing {

/// The outline of a plate while it is drawn on a face, corner by corner. Points are in frameOn(face).
class OutlineSketch {
public:
    /// The first corner is at the point of `face`. `plate` gives the other values.
    OutlineSketch(Component plate, const FacePoint& face);

    const geometry::Loop& corners() const { return m_corners; }
    bool closesAt(const geometry::Vec2& point) const;
    /// A point at which there is a corner already adds nothing.
    void add(const geometry::Vec2& point);
    /// The first corner stays.
    void removeLast();

    /// Throws when the corners enclose no single area.
    Component plate() const;

private:
    Component m_plate;
    geometry::Loop m_corners{geometry::Vec2::Zero()};
};

} // namespace gusset::detailing
