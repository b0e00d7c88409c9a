#pragma once

#include "model/document/document.h"
#include "ui/viewport/draw_data.h"

namespace gusset::ui {

/// The faces that close the solids where a box cuts them. `finishOf` takes a key.
DrawData capsOf(const document::Document& document, const geometry::Box3& section,
                const std::function<Finish(const QString&)>& finishOf);

} // namespace gusset::ui
