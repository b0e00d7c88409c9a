#include "ui/tools/carry_tool.h"

#include "model/base/error.h"
#include "model/detailing/kind.h"
#include "model/detailing/setting_out.h"
#include "model/geometry/frame.h"

namespace gusset::ui {

using document::Bundle;

Bundle CarryTool::bundle() const
{
    return m_copied ? *m_copied : document::bundleOf(*editor().document(), m_moved);
}

Bundle CarryTool::turnedOn(const detailing::FacePoint& face, const Bundle& carried) const
{
    return document::placedOn(*editor().document(), carried, face, m_quarterTurns * geometry::pi / 2);
}

std::optional<CarryTool::Landing> CarryTool::landingOf(const Bundle& carried, Pointer pointer)
{
    const document::Document& document = *editor().document();
    if (!m_copied)
        for (const Bundle::Part& part : carried.parts)
            pointer.visibility.hidden << part.component.id;
    std::optional<document::HostFace> face = document::pickHostFace(document, pointer.ray, pointer.visibility);
    if (!face) {
        if (detailing::kindNamed(carried.leader().component.kind).role == detailing::Kind::Role::Member)
            face = document::pickGround(pointer.ray);
        return face ? std::optional(Landing{*face}) : std::nullopt;
    }
    geometry::Box2 extent(geometry::Vec2::Zero());
    if (const detailing::Component& leader = carried.leader().component; detailing::standsFreely(leader)) {
        const geometry::Transform plane = document.body(face->at.host).placement * detailing::frameOn(face->at);
        const geometry::Box2 own = detailing::extentOf(leader);
        const geometry::Box3 onFace = geometry::transformed(
            {geometry::Vec3(own.min().x(), own.min().y(), 0), geometry::Vec3(own.max().x(), own.max().y(), 0)},
            plane.inverse() * turnedOn(face->at, carried).leader().world);
        extent = geometry::Box2(onFace.min().head<2>(), onFace.max().head<2>());
    }
    return Landing{*face, aimAt(face->at, pointer, extent)};
}

document::Arrangement CarryTool::arrangementAt(const Landing& landing, const Bundle& carried) const
{
    const Bundle placed = turnedOn(landing.aim ? landing.aim->at : landing.face.at, carried);
    return m_copied ? document::addCopies(*editor().document(), {placed})
                    : document::moveTo(*editor().document(), placed);
}

Feedback CarryTool::hover(const std::optional<Pointer>& pointer)
{
    document::Document& document = *editor().document();
    Feedback feedback;
    try {
        const Bundle carried = bundle();
        feedback.hint = tr("Point at the face that takes %1   ·   Drag: orbit   ·   Esc: cancel").arg(nameOf(carried));
        const std::optional<Landing> landing = pointer ? landingOf(carried, *pointer) : std::nullopt;
        if (!landing)
            return feedback;
        feedback.face = landing->face.mesh;
        if (landing->aim)
            feedback.overlay = overlayOf(*landing->aim, *pointer);
        feedback.previews = document.preview(arrangementAt(*landing, carried).edit);
        const QString& host = landing->face.at.host;
        feedback.hint =
            (entries().hasBegun() ? tr("Enter: put %1 on %2   ·   Tab: the other distance   ·   Esc: back to the mouse")
             : m_copied           ? tr("Click: paste %1 on %2   ·   Type a distance   ·   Shift+click: turn   ·   "
                                                 "Ctrl+click: paste and go on   ·   Esc: cancel")
                        : tr("Click: move %1 to %2   ·   Type a distance   ·   Shift+click: turn   ·   Esc: cancel"))
                .arg(nameOf(carried),
                     host.isEmpty() ? tr("the ground") : nameOf(document, document::itemOf(document, host)));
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
    const std::optional<Landing> landing = landingOf(carried, pointer);
    if (!landing)
        return Outcome::Continue;
    entries().check(editor().units());
    perform(editor(), (m_copied ? tr("Paste %1") : tr("Move %1")).arg(nameOf(carried)),
            arrangementAt(*landing, carried));
    entries().clear();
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
