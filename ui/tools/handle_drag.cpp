#include "ui/tools/handle_drag.h"

#include "model/base/quantity.h"
#include "model/detailing/edits.h"
#include "model/detailing/setting_out.h"
#include "model/document/snapping.h"
#include "model/geometry/planar.h"

namespace gusset::ui {

using detailing::Component;
using detailing::Handle;
using detailing::lifted;
using detailing::Pull;
using geometry::Vec2;
using geometry::Vec3;

namespace {

constexpr double radiansPerDegree = geometry::pi / 180;

double roundedTo(double value, double step)
{
    return step > 0 ? step * std::round(value / step) + 0.0 : value;
}

} // namespace

HandleDrag::HandleDrag(Editor& editor, Component component, Handle handle, const Pointer& pressed)
    : m_editor(editor), m_original(std::move(component)), m_drafted(m_original), m_handle(std::move(handle)),
      m_plane(document::Snapping().planeUnder(*editor.document(), m_original, pressed.visibility)),
      m_grabbed(document::pointInPlane(m_plane.toWorld(), pressed.ray, m_handle.point.z()).value_or(start())),
      m_typing(m_handle.type <= Handle::Type::Corner ? 2 : 1)
{
    editor.commitDraft();
    if (m_handle.type == Handle::Type::Corner)
        for (const Vec3& corner : detailing::cornersOf(m_original))
            m_plane.addLinesThrough(corner.head<2>(), tr("In line with a corner"));
}

bool HandleDrag::takesLength() const
{
    return m_handle.type != Handle::Type::Turn && m_handle.type != Handle::Type::Count;
}

Vec2 HandleDrag::shiftAt(const Vec2& point, Pull pull)
{
    const Vec2 run = point - start();
    if (!m_typing.hasBegun())
        m_firstAxis = std::abs(run.x()) >= std::abs(run.y()) ? 0 : 1;
    // A drag that keeps near one axis stays on it, whatever else is in reach.
    const int across = 1 - m_firstAxis;
    const bool isStraight = std::abs(run[across]) < pull.reach;
    const geometry::Box2 carried = m_handle.type == Handle::Type::Move
                                       ? detailing::extentOf(m_original).translated(Vec2(-start()))
                                       : geometry::Box2(Vec2::Zero());
    m_snap =
        snapWithTyping(m_plane, point, start(), pull, {m_typing, m_firstAxis, m_editor.units(), isStraight}, carried);
    return m_snap.point - start();
}

double HandleDrag::angleAt(const Vec2& cursor, Pull pull) const
{
    constexpr double step = 15; // degrees
    const Vec2 from = m_grabbed - m_handle.base;
    const Vec2 to = cursor - m_handle.base;
    const double degrees = std::atan2(geometry::perpDot(from, to), from.dot(to)) / radiansPerDegree;
    if (const std::optional<double> typed = m_typing.number(0))
        return (degrees < 0 ? -*typed : *typed) * radiansPerDegree;
    return roundedTo(degrees, pull.step > 0 ? step : 0.1) * radiansPerDegree;
}

double HandleDrag::gapAt(const Vec2& point, Pull pull)
{
    const int axis = m_handle.axis;
    m_snap = {};
    if (const std::optional<double> typed = m_typing.length(0, m_editor.units()))
        return *typed;
    Vec2 onRow = start();
    onRow[axis] = point[axis];
    // A snap would divide among several gaps, and leave them odd.
    if (m_handle.count > 1)
        return roundedTo((onRow - m_handle.base)[axis] / m_handle.count, pull.step);
    m_snap = m_plane.snap({.point = onRow, .pull = pull, .stepsFrom = m_handle.base, .axis = axis});
    return (m_snap.point - m_handle.base)[axis];
}

double HandleDrag::countAt(const Vec2& point) const
{
    const double dragged = m_handle.count + std::round((point - start())[m_handle.axis] / m_handle.pitch);
    return m_typing.number(0).value_or(std::max(1.0, dragged));
}

void HandleDrag::draft(const Component& component)
{
    m_editor.discardDraft();
    if (component != m_original)
        m_editor.draft(m_handle.name.arg(m_original.name),
                       detailing::replaceComponent(m_editor.document()->design(), component));
    m_drafted = component;
}

void HandleDrag::follow(const Pointer& pointer)
{
    const std::optional<Vec2> cursor = document::pointInPlane(m_plane.toWorld(), pointer.ray, m_handle.point.z());
    if (!cursor)
        return;
    const Vec2 point = start() + *cursor - m_grabbed;
    const Pull pull = pullAt(pointer, m_plane.toWorld() * lifted(point), m_editor.units());
    m_amounts = m_handle.type == Handle::Type::Turn    ? Vec2(angleAt(*cursor, pull), 0)
                : m_handle.type == Handle::Type::Gap   ? Vec2(gapAt(point, pull), 0)
                : m_handle.type == Handle::Type::Count ? Vec2(countAt(point), 0)
                                                       : shiftAt(point, pull);
    m_problem.clear();
    try {
        if (const Component wanted = m_handle.set(m_amounts); wanted != m_drafted)
            draft(wanted);
    } catch (const Error& error) {
        m_problem = error.message();
        if (!m_editor.hasDraft())
            draft(Component(m_drafted));
        throw;
    }
}

void HandleDrag::checkTyped() const
{
    if (!m_typing.hasBegun())
        return;
    m_typing.check(m_editor.units());
    if (!takesLength() && !m_typing.number(0))
        throw Error(tr("a number without a unit is needed"));
    if (!m_problem.isEmpty())
        throw Error(m_problem);
}

void HandleDrag::show(Callouts& callouts) const
{
    const geometry::Transform& frame = m_plane.toWorld();
    const double height = m_handle.point.z();
    const auto addValue = [&](const Vec2& point, const QString& text) {
        callouts.addMarker({frame * lifted(point, height), Overlay::Marker::Form::Dot, Overlay::Tone::Active});
        callouts.addLabel(frame * lifted(point, height), m_typing.shown(0, text), Overlay::Tone::Active, {0, -22});
    };
    if (m_handle.type == Handle::Type::Turn) {
        const Vec2 turned = m_handle.base + Eigen::Rotation2Dd(m_amounts[0]) * (m_grabbed - m_handle.base);
        const Vec3 pivot = frame * lifted(m_handle.base, height);
        callouts.addLine({pivot, frame * lifted(m_grabbed, height), Overlay::Tone::Plain, true});
        callouts.addLine({pivot, frame * lifted(turned, height), Overlay::Tone::Active});
        addValue(turned, formatNumber(std::abs(m_amounts[0]) / radiansPerDegree, 1) + u'\u00b0');
    } else if (m_handle.type == Handle::Type::Count) {
        const int count = static_cast<int>(std::clamp(m_amounts[0], 1.0, 1e6));
        addValue(m_grabbed + (count - m_handle.count) * m_handle.pitch * Vec2::Unit(m_handle.axis),
                 (m_handle.axis == 0 ? tr("Columns: %1") : tr("Rows: %1")).arg(count));
    } else if (m_handle.type == Handle::Type::Gap) {
        const Vec3 from = lifted(m_handle.base, height);
        callouts.addDimension({.from = from,
                               .to = from + m_handle.count * m_amounts[0] * Vec3::Unit(m_handle.axis),
                               .outward = Vec3::Unit(1 - m_handle.axis)},
                              frame, m_typing.shown(0, lengthText(m_amounts[0], m_editor.units())),
                              Overlay::Tone::Active);
    } else {
        showShift(callouts, frame, m_handle.point, m_amounts, {m_typing, m_firstAxis, m_editor.units()});
    }
    if (!m_snap.name.isEmpty())
        callouts.addSnap(m_snap);
}

QString HandleDrag::hint() const
{
    const QString keys = m_handle.type == Handle::Type::Turn    ? tr("Type an angle   ·   Alt: no steps")
                         : m_handle.type == Handle::Type::Count ? tr("Type how many")
                         : m_handle.type == Handle::Type::Gap
                             ? tr("Type the gap   ·   Alt: no snap")
                             : tr("Type a distance, Tab: the other   ·   Alt: no snap");
    return tr("Release or Enter: keep it   ·   %1   ·   Esc: put it back").arg(keys);
}

} // namespace gusset::ui
