#pragma once

#include "model/document/visibility.h"
#include "ui/viewport/camera.h"

namespace gusset::ui {

/// The mouse in the view, with all that a tool needs to know what the user sees there.
struct Pointer {
    geometry::Ray ray;
    Qt::KeyboardModifiers modifiers;
    QPointF pixel;
    Camera camera;
    document::Visibility visibility;
};

} // namespace gusset::ui
