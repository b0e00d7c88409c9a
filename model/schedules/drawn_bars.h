#pragma once

#include "model/detailing/solid.h"
#include "model/shapes/element_shape.h"

/// Other tools' bars, measured on their meshes: so a swept disk, an extrusion and a B-rep all read alike.
namespace gusset::schedules {

struct DrawnBar {
    double diameter = 0;
    double length = 0;
    /// In the element's coordinates. Empty when the mesh is no plain tube: the sizes are then estimates from its
    /// volume and area.
    std::vector<geometry::Vec3> axis;
    std::optional<detailing::Rod> rod; ///< where the axis is made of legs and equal bends
};

/// One for each connected body that has a volume.
std::vector<DrawnBar> drawnBarsOf(const shapes::ElementShape& element);

} // namespace gusset::schedules
