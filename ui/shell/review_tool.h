#pragma once

#include "ui/tools/tool.h"
#include "ui/tools/workings.h"

namespace gusset::ui {

/// Takes the place of the select tool during a review: it selects and shows dimensions, but has no handles.
class ReviewTool : public Tool {
public:
    explicit ReviewTool(Editor& editor) : m_editor(editor) {}

    Feedback hover(const std::optional<Pointer>& pointer) override;
    Outcome click(const Pointer& pointer) override;
    bool look(const Camera& camera, const document::Visibility& visibility) override;

private:
    Editor& m_editor;
    Camera m_camera;
    document::Visibility m_visibility;
    Workings m_workings;
};

} // namespace gusset::ui
