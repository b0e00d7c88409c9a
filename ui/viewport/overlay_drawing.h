#pragma once

#include "ui/viewport/camera.h"
#include "ui/viewport/scene_colours.h"

namespace gusset::ui {

class Canvas;

void draw(Canvas& canvas, const Overlay& overlay, const Camera& camera, const SceneColours& colours);

} // namespace gusset::ui
