#include "ui/shell/review_tool.h"

#include "model/base/error.h"

namespace gusset::ui {

Feedback ReviewTool::hover(const std::optional<Pointer>& /*pointer*/)
{
    Callouts callouts(m_camera);
    m_workings.update(m_editor, m_visibility);
    m_workings.show(callouts, m_camera, m_editor.units(), {}, false);
    return {.hint = tr("The design is locked   ·   Page Down, Page Up: next, previous   ·   Ctrl+Page Down: next to "
                       "attend to   ·   Ctrl+Enter: approve   ·   F8: leave the review"),
            .overlay = callouts.overlay()};
}

Tool::Outcome ReviewTool::click(const Pointer& pointer)
{
    const auto hit = document::pick(*m_editor.document(), pointer.ray, pointer.visibility);
    m_editor.select(hit ? Selection{hit->item} : Selection());
    return Outcome::Continue;
}

bool ReviewTool::look(const Camera& camera, const document::Visibility& visibility)
{
    m_camera = camera;
    m_visibility = visibility;
    return !m_editor.selection().empty();
}

} // namespace gusset::ui
