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
    Typing* typing() override { return &entries(); }

private:
    struct Drawing {
        detailing::OutlineSketch sketch;
        detailing::SnapPlane plane; ///< the sketch's
        geometry::Mesh face;
    };

    void begin(const Pointer& pointer);
    /// Typed distances count from the last corner, toward the cursor. None when the cursor misses the plane.
    std::optional<detailing::Snap> nextCorner(const Drawing& drawing, const Pointer& pointer);
    Overlay overlayOfSketch(const Drawing& drawing, const std::optional<detailing::Snap>& next, const Camera& camera);
    Feedback feedbackWhileDrawing(const Drawing& drawing, const std::optional<Pointer>& pointer);

    std::optional<Drawing> m_drawing;
    int m_firstAxis = 0; ///< that of the first typed distance: the one along which the cursor went further
};

} // namespace gusset::ui
