#include "ui/tools/select_tool.h"

#include "model/detailing/edits.h"
#include "model/document/enclosed.h"

namespace gusset::ui {

using detailing::Dimension;
using detailing::Handle;

bool SelectTool::look(const Camera& camera, const document::Visibility& visibility)
{
    m_camera = camera;
    m_visibility = visibility;
    return m_editor.selection().size() == 1 && !m_drag;
}

QString SelectTool::hintFor(const Handle* handle, const Dimension* dimension) const
{
    if (m_drag)
        return m_drag->hint();
    if (m_band)
        return tr("Release: add what lies wholly in the box   ·   Esc: cancel");
    if (m_entry)
        return tr("%1: type the new length   ·   Enter: apply   ·   Esc: leave it").arg(m_entry->dimension.name);
    if (dimension)
        return tr("%1   ·   Click: type a new length").arg(dimension->name);
    if (handle) {
        const QString step = handle->name.arg(m_workings.component()->name);
        return (handle->type == Handle::Type::Count ? tr("%1   ·   Click: one more   ·   Drag: more or fewer")
                                                    : tr("%1   ·   Drag, and type a number to be exact"))
            .arg(step);
    }
    return tr("Click: select   ·   Ctrl+click: select more   ·   Ctrl+drag: select by box   ·   Drag: orbit   ·   "
              "Right or middle drag: pan   ·   Wheel: zoom");
}

Feedback SelectTool::hover(const std::optional<Pointer>& pointer)
{
    if (pointer)
        look(pointer->camera, pointer->visibility);
    m_workings.update(m_editor, m_visibility);
    const Units units = m_editor.units();
    Callouts callouts(m_camera);
    if (m_drag)
        m_drag->show(callouts);
    Workings::Emphasis emphasis;
    if (m_entry)
        emphasis = {.dimension = m_entry->dimension.key,
                    .text = m_entry->typing.shown(0, lengthText(m_entry->dimension.length, units))};
    m_workings.show(callouts, m_camera, units, emphasis, !m_drag);

    const Handle* handle = pointer && !isBusy() ? m_workings.handleAt(pointer->pixel) : nullptr;
    const Dimension* dimension = pointer && !isBusy() && !handle ? m_workings.dimensionAt(pointer->pixel) : nullptr;
    if (handle || dimension) {
        callouts = Callouts(m_camera);
        m_workings.show(callouts, m_camera, units, {handle ? handle->key : "", dimension ? dimension->key : ""}, true);
    }
    Feedback feedback{.hint = hintFor(handle, dimension), .overlay = callouts.overlay()};
    feedback.overlay.band = m_band;
    return feedback;
}

void SelectTool::change(const QString& step, const detailing::Component& component)
{
    if (component != *m_workings.component())
        m_editor.perform(step, detailing::replaceComponent(m_editor.document()->design(), component),
                         m_editor.selection());
}

Tool::Outcome SelectTool::click(const Pointer& pointer)
{
    m_press.reset();
    const bool adds = pointer.modifiers.testFlag(Qt::ControlModifier);
    const Handle* handle = adds ? nullptr : m_workings.handleAt(pointer.pixel);
    const Dimension* dimension = adds || handle ? nullptr : m_workings.dimensionAt(pointer.pixel);
    // As in a field, a click elsewhere keeps what was typed.
    const bool wasTyping = m_entry && m_entry->typing.hasBegun();
    if (wasTyping)
        return enter(pointer);
    m_entry.reset();
    if (dimension) {
        m_entry = Entry{*dimension};
    } else if (handle && handle->type == Handle::Type::Count) {
        change(handle->name.arg(m_workings.component()->name), handle->set({handle->count + 1, 0}));
    } else if (!handle) {
        Selection selection = adds ? m_editor.selection() : Selection();
        const auto hit = document::pick(*m_editor.document(), pointer.ray, pointer.visibility);
        if (hit && std::erase(selection, hit->item) == 0)
            selection.push_back(hit->item);
        m_editor.select(std::move(selection));
    }
    return Outcome::Continue;
}

bool SelectTool::grab(const Pointer& pointer)
{
    m_press.reset();
    if (m_entry)
        return false;
    if (pointer.modifiers.testFlag(Qt::ControlModifier))
        m_press = Press{pointer};
    else if (const Handle* handle = m_workings.handleAt(pointer.pixel))
        m_press = Press{pointer, *handle};
    return m_press.has_value();
}

void SelectTool::drag(const Pointer& pointer)
{
    if (!m_press)
        return;
    if (!m_press->handle) {
        m_band = QRectF(m_press->pointer.pixel, pointer.pixel).normalized();
        return;
    }
    if (!m_drag)
        m_drag.emplace(m_editor, *m_workings.component(), *m_press->handle, m_press->pointer);
    m_drag->follow(pointer);
}

void SelectTool::selectWithin(const QRectF& band)
{
    const auto contains = [&](const geometry::Vec3& point) {
        return m_camera.isAhead(point) && band.contains(m_camera.pixelOf(point));
    };
    const Selection before = m_editor.selection();
    Selection selection = before;
    for (const document::Item& item : document::itemsWithin(*m_editor.document(), contains, m_visibility))
        if (std::ranges::find(before, item) == before.end())
            selection.push_back(item);
    m_editor.select(std::move(selection));
}

void SelectTool::drop()
{
    m_press.reset();
    if (const std::optional<QRectF> band = std::exchange(m_band, std::nullopt))
        selectWithin(*band);
    if (!m_drag)
        return;
    try {
        m_drag->checkTyped();
    } catch (const Error&) {
        abandon();
        throw;
    }
    m_drag.reset();
    m_editor.commitDraft();
}

Typing* SelectTool::typing()
{
    return m_drag ? &m_drag->typing() : m_entry ? &m_entry->typing : nullptr;
}

Tool::Outcome SelectTool::enter(const std::optional<Pointer>& /*pointer*/)
{
    if (m_drag) {
        m_drag->checkTyped();
        drop();
    } else if (m_entry && m_workings.component()) {
        m_entry->typing.check(m_editor.units());
        if (const std::optional<double> length = m_entry->typing.length(0, m_editor.units()))
            change(tr("Change a dimension of %1").arg(m_workings.component()->name), m_entry->dimension.set(*length));
    }
    m_entry.reset();
    return Outcome::Continue;
}

void SelectTool::abandon()
{
    if (m_drag)
        m_editor.discardDraft();
    m_press.reset();
    m_drag.reset();
    m_band.reset();
    m_entry.reset();
}

} // namespace gusset::ui
