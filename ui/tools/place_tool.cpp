#include "ui/tools/place_tool.h"

#include "model/detailing/edits.h"
#include "model/detailing/kind.h"

namespace gusset::ui {

using detailing::Component;

PlaceTool::PlaceTool(Editor& editor, QString kind, QString noun, QJsonObject preset)
    : m_editor(editor), m_kind(std::move(kind)), m_noun(std::move(noun)), m_preset(std::move(preset))
{
}

std::optional<document::HostFace> PlaceTool::faceUnder(const Pointer& pointer) const
{
    std::optional<document::HostFace> face =
        document::pickHostFace(*m_editor.document(), pointer.ray, pointer.visibility);
    const bool standsAlone = detailing::kindNamed(m_kind).role == detailing::Kind::Role::Member;
    return face || !standsAlone ? std::move(face) : document::pickGround(pointer.ray);
}

Component PlaceTool::componentOn(const document::HostFace& face) const
{
    return detailing::placedOn(detailing::newComponent(m_kind, m_preset), face.at);
}

void PlaceTool::add(const Component& component)
{
    m_editor.perform(tr("Place %1").arg(m_noun),
                     detailing::addComponent(m_editor.document()->design(), component, detailToJoin(component)),
                     {{{}, component.id}});
}

Feedback PlaceTool::hover(const std::optional<Pointer>& pointer)
{
    const document::Document& document = *m_editor.document();
    Feedback feedback{.hint =
                          tr("Point at the face that takes the %1   ·   Drag: orbit   ·   Esc: cancel").arg(m_noun)};
    try {
        std::optional<document::HostFace> face = pointer ? faceUnder(*pointer) : std::nullopt;
        if (!face)
            return feedback;
        feedback.face = std::move(face->mesh);
        feedback.previews = {document.preview(componentOn(*face))};
        const QString host =
            face->at.host.isEmpty() ? tr("the ground") : nameOf(document, document::itemOf(document, face->at.host));
        feedback.hint =
            tr("Click: place the %1 on %2   ·   Ctrl+click: place and go on   ·   Esc: cancel").arg(m_noun, host);
    } catch (const Error& error) {
        feedback.problem = error.message();
    }
    return feedback;
}

Tool::Outcome PlaceTool::click(const Pointer& pointer)
{
    const std::optional<document::HostFace> face = faceUnder(pointer);
    if (!face)
        return Outcome::Continue;
    add(componentOn(*face));
    return pointer.modifiers.testFlag(Qt::ControlModifier) ? Outcome::Continue : Outcome::Finished;
}

QString PlaceTool::detailToJoin(const Component& component) const
{
    constexpr double reach = 200; // mm
    const document::Document& document = *m_editor.document();
    const detailing::Design& design = document.design();
    const QString selected = m_editor.selectedIds().value(0);
    const detailing::Detail* detail = design.detail(selected) ? design.detail(selected) : design.detailOf(selected);
    if (!detail)
        return {};

    const geometry::Box3 box = document.preview(component).box;
    for (const Component& other : detail->components) {
        const auto solution = document.solution(other.id);
        if (solution && solution->box.exteriorDistance(box) < reach &&
            design.baseHost(other.host) == design.baseHost(component.host))
            return detail->id;
    }
    return {};
}

} // namespace gusset::ui
