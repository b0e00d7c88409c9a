#pragma once

#include "model/document/snapping.h"
#include "ui/tools/editor.h"
#include "ui/tools/tool.h"

namespace gusset::ui {

/// Shows the distance between two snapped points, and its parts along the world's axes.
class MeasureTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(MeasureTool)

public:
    explicit MeasureTool(Editor& editor) : m_editor(editor) {}

    Feedback hover(const std::optional<Pointer>& pointer) override;
    Outcome click(const Pointer& pointer) override;
    bool look(const Camera& camera, const document::Visibility& visibility) override;

private:
    std::optional<detailing::Snap> snapUnder(const Pointer& pointer);

    Editor& m_editor;
    Camera m_camera;
    document::Snapping m_snapping;
    std::vector<geometry::Vec3> m_points; ///< up to two, in the world
};

} // namespace gusset::ui
