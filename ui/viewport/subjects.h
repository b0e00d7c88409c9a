#pragma once

#include "model/detailing/kind.h"
#include "model/document/document.h"
#include "ui/viewport/draw_data.h"

namespace gusset::ui {

/// Something that can be drawn exactly, or coarsely when there is too much to draw. Neither is made until it is needed.
struct Subject {
    geometry::Box3 box;
    double grain = 0;          ///< the size of what the coarse form leaves out
    std::size_t triangles = 0; ///< of the exact form, roughly
    std::function<std::vector<DrawData>()> exact;
    std::function<void(DrawData&)> addCoarse;
};

/// Coarsely, a bolt or a bar is its axis, and a plate or a member its box.
Subject subjectOf(const std::shared_ptr<const detailing::Solution>& solution, detailing::Kind::Role role,
                  const Finish& finish = {});
/// The curves through the rows of the pieces, with a cross at each reference point.
Subject rowCurvesOf(const std::shared_ptr<const detailing::Solution>& solution, const Finish& finish);
/// A received element with our holes. Coarsely, it has none.
Subject subjectOf(const document::Document& document, const shapes::ElementShape& shape, std::size_t holes,
                  const Finish& finish);

/// Lines on the plane z = 0, a metre apart.
DrawData groundGrid();
/// The room that it takes.
geometry::Box3 groundGridBox();

} // namespace gusset::ui
