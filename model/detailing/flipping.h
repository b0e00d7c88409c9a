#pragma once

#include "model/detailing/component.h"
#include "model/detailing/solution.h"

namespace gusset::detailing {

/// A component's mirror image. Frames are right-handed, so the handedness goes into the values.
struct Image {
    QJsonObject values;
    geometry::Transform frame; ///< to the world
    QString note;              ///< where the kind's values cannot describe the exact image
};

/// The plane is in the world.
Image imageOf(const Component& component, const Solution& solution, const Eigen::Hyperplane<double, 3>& plane);

} // namespace gusset::detailing
