#pragma once

#include "model/exchange/bcf.h"

namespace gusset::ui {

class Editor;
class Viewport;

/// Takes a viewpoint's camera, selection, visibility, section and lines. Gives a sentence for each part of it that
/// could not be followed.
QStringList goToViewpoint(const exchange::bcf::Viewpoint& viewpoint, Editor& editor, Viewport& viewport);
void removeViewpointLines(Viewport& viewport);

} // namespace gusset::ui
