#include "ui/tools/select_tool.h"

namespace gusset::ui {

Feedback SelectTool::hover(const std::optional<Pointer>& /*pointer*/)
{
    return {.hint = tr("Click: select   ·   Ctrl+click: select more   ·   Drag: orbit   ·   Right or middle drag: pan"
                       "   ·   Wheel: zoom")};
}

Tool::Outcome SelectTool::click(const Pointer& pointer)
{
    Selection selection = pointer.modifiers.testFlag(Qt::ControlModifier) ? m_editor.selection() : Selection();
    const auto hit = document::pick(*m_editor.document(), pointer.ray, pointer.visibility);
    if (hit && std::erase(selection, hit->item) == 0)
        selection.push_back(hit->item);
    m_editor.select(std::move(selection));
    return Outcome::Continue;
}

} // namespace gusset::ui
