#pragma once

#include "model/detailing/kinds/plates/outline_sketch.h"
#include "ui/tools/place_tool.h"

namespace gusset::ui {

/// Draws a plate on a face, one click for each corner. A click on the first corner closes it.
class OutlineTool : public PlaceTool {
    Q_DECLARE_TR_FUNCTIONS(OutlineTool)

public:
    explicit OutlineTool(Editor& editor);

    Feedback hover(const std::optional<Pointer>& pointer) override;
    Outcome click(const Pointer& pointer) override;

private:
    /// A sketch with its first corner on the face under a ray.
    struct Drawing {
        detailing::OutlineSketch sketch;
        geometry::Mesh face;
    };

    std::optional<Drawing> drawingFrom(const Pointer& pointer) const;
    Feedback feedbackWhileDrawing(const Drawing& drawing, const std::optional<Pointer>& pointer) const;

    std::optional<Drawing> m_drawing;
};

} // namespace gusset::ui
