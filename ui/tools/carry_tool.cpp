#include "ui/tools/carry_tool.h"

#include "model/base/error.h"
#include "model/detailing/kind.h"

namespace gusset::ui {

using document::Bundle;

Bundle CarryTool::bundle() const
{
    return m_copied ? *m_copied : document::bundleOf(*m_editor.document(), m_moved);
}

std::optional<document::HostFace> CarryTool::faceUnder(const Pointer& pointer, const Bundle& carried) const
{
    document::Visibility visibility = pointer.visibility;
    if (!m_copied)
        for (const Bundle::Part& part : carried.parts)
            visibility.hidden << part.component.id;
    std::optional<document::HostFace> face = document::pickHostFace(*m_editor.document(), pointer.ray, visibility);
    const bool standsAlone =
        detailing::kindNamed(carried.leader().component.kind).role == detailing::Kind::Role::Member;
    return face || !standsAlone ? std::move(face) : document::pickGround(pointer.ray);
}

document::Arrangement CarryTool::arrangementOn(const document::HostFace& face, const Bundle& carried) const
{
    const document::Document& document = *m_editor.document();
    const Bundle placed = document::placedOn(document, carried, face.at, m_quarterTurns * geometry::pi / 2);
    return m_copied ? document::addCopies(document, {placed}) : document::moveTo(document, placed);
}

Feedback CarryTool::hover(const std::optional<Pointer>& pointer)
{
    document::Document& document = *m_editor.document();
    Feedback feedback;
    try {
        const Bundle carried = bundle();
        feedback.hint = tr("Point at the face that takes %1   ·   Drag: orbit   ·   Esc: cancel").arg(nameOf(carried));
        const std::optional<document::HostFace> face = pointer ? faceUnder(*pointer, carried) : std::nullopt;
        if (!face)
            return feedback;
        feedback.face = face->mesh;
        feedback.previews = document.preview(arrangementOn(*face, carried).edit);
        const QString host =
            face->at.host.isEmpty() ? tr("the ground") : nameOf(document, document::itemOf(document, face->at.host));
        feedback.hint =
            (m_copied
                 ? tr("Click: paste %1 on %2   ·   Ctrl+click: paste and go on   ·   Shift+click: turn   ·   Esc: cancel")
                 : tr("Click: move %1 to %2   ·   Shift+click: turn   ·   Esc: cancel"))
                .arg(nameOf(carried), host);
    } catch (const Error& error) {
        feedback.problem = error.message();
    }
    return feedback;
}

Tool::Outcome CarryTool::click(const Pointer& pointer)
{
    if (pointer.modifiers.testFlag(Qt::ShiftModifier)) {
        ++m_quarterTurns;
        return Outcome::Continue;
    }
    const Bundle carried = bundle();
    const std::optional<document::HostFace> face = faceUnder(pointer, carried);
    if (!face)
        return Outcome::Continue;
    perform(m_editor, (m_copied ? tr("Paste %1") : tr("Move %1")).arg(nameOf(carried)), arrangementOn(*face, carried));
    return m_copied && pointer.modifiers.testFlag(Qt::ControlModifier) ? Outcome::Continue : Outcome::Finished;
}

QString nameOf(const Bundle& bundle)
{
    const Bundle::Part& leader = bundle.leader();
    const auto roots = static_cast<int>(std::ranges::count_if(bundle.parts, &Bundle::Part::isRoot));
    if (roots > 1)
        return tr("%1 components").arg(bundle.parts.size());
    return leader.component.name.isEmpty() ? detailing::kindNamed(leader.component.kind).label : leader.component.name;
}

void perform(Editor& editor, const QString& name, document::Arrangement arrangement)
{
    Selection selection;
    for (const QString& id : std::as_const(arrangement.ids))
        selection.push_back({{}, id});
    editor.perform(name, std::move(arrangement.edit), std::move(selection));
}

} // namespace gusset::ui
