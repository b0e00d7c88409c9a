#include "ui/tools/template_tool.h"

#include "model/document/connections.h"
#include "model/exchange/template_file.h"

namespace gusset::ui {

TemplateTool::TemplateTool(Editor& editor, QString name) : m_editor(editor), m_name(std::move(name)), m_label(m_name)
{
    if (const templates::Recipe* recipe = templates::recipeNamed(m_name)) {
        m_label = recipe->parameters.label;
        m_picks = recipe->picks;
        m_values["rules"] = editor.rules();
        return;
    }
    const templates::Prototype prototype = exchange::readTemplate(m_name);
    for (const QString& section : prototype.sections)
        m_picks << tr("member %1 (it was made on %2)").arg(m_picks.size() + 1).arg(section);
    if (const templates::Recipe* recipe = templates::recipeNamed(prototype.recipe))
        m_picks = recipe->picks;
}

std::optional<TemplateTool::Target> TemplateTool::targetUnder(const Pointer& pointer) const
{
    const document::Document& document = *m_editor.document();
    const std::optional<document::HostFace> face = document::pickHostFace(document, pointer.ray, pointer.visibility);
    if (!face)
        return std::nullopt;
    const QString member = document.design().baseHost(face->at.host);
    if (std::ranges::find(m_picked, member, &Target::member) != m_picked.end())
        return std::nullopt;
    return Target{member, document.body(face->at.host).placement * face->at.point};
}

detailing::Edit TemplateTool::editWith(const Target& last) const
{
    QStringList members;
    std::ranges::transform(m_picked, std::back_inserter(members), &Target::member);
    const geometry::Vec3 click = m_picked.empty() ? last.point : m_picked.front().point;
    return document::addFromTemplate(*m_editor.document(), m_name, members << last.member, m_values, click);
}

void TemplateTool::preview(const Target& last, Feedback& feedback) const
{
    document::Document& document = *m_editor.document();
    const detailing::Edit edit = editWith(last);
    feedback.previews = document.preview(edit);
    const QStringList notes = document::sheetOf(document, *edit.front().after).notes;
    feedback.hint =
        tr("Click: place the %1   ·   %2")
            .arg(m_label, notes.isEmpty() ? tr("Ctrl+click: place and go on   ·   Esc: cancel") : notes.front());
}

Feedback TemplateTool::hover(const std::optional<Pointer>& pointer)
{
    const document::Document& document = *m_editor.document();
    Feedback feedback{.hint = tr("%1: click %2   ·   Esc: cancel").arg(m_label, m_picks[std::ssize(m_picked)])};
    try {
        std::vector<Target> marked = m_picked;
        const std::optional<Target> target = pointer ? targetUnder(*pointer) : std::nullopt;
        if (target)
            marked.push_back(*target);
        // Labels and not a tint, which would hide the preview of a cage.
        for (const Target& each : marked) {
            const auto tone = &each == &marked.back() && target ? Overlay::Tone::Active : Overlay::Tone::Accent;
            feedback.overlay.markers.push_back({each.point, Overlay::Marker::Form::Dot, tone});
            feedback.overlay.labels.push_back(
                {each.point, nameOf(document, document::itemOf(document, each.member)), tone, {0, -24}});
        }
        if (target && needsOnlyOneMore()) {
            preview(*target, feedback);
        } else if (target) {
            for (const detailing::Body::Part& part : document.body(target->member).parts)
                (feedback.face ? *feedback.face : feedback.face.emplace()).append(*part.mesh, part.toWorld);
        }
    } catch (const Error& error) {
        feedback.problem = error.message();
    }
    return feedback;
}

Tool::Outcome TemplateTool::click(const Pointer& pointer)
{
    const std::optional<Target> target = targetUnder(pointer);
    if (!target)
        return Outcome::Continue;
    if (!needsOnlyOneMore()) {
        m_picked.push_back(*target);
        return Outcome::Continue;
    }
    detailing::Edit edit = editWith(*target);
    const QString id = edit.front().after->id;
    m_picked.clear();
    m_editor.perform(tr("Place %1").arg(m_label), std::move(edit), {{{}, id}});
    return pointer.modifiers.testFlag(Qt::ControlModifier) ? Outcome::Continue : Outcome::Finished;
}

} // namespace gusset::ui
