#include "model/detailing/snap_plane.h"

#include "model/base/error.h"
#include "model/detailing/gauges.h"
#include "model/detailing/setting_out.h"
#include "model/geometry/planar.h"

namespace gusset::detailing {
namespace {

using geometry::Loop;
using geometry::Vec2;
using geometry::Vec3;

/// Of two targets that are equally near, the one that was added first keeps its name.
constexpr double snapTie = 1e-3; // mm

double turnOfLoopAt(const Loop& loop, std::size_t i)
{
    const Vec2 in = loop[i] - loop[(i + loop.size() - 1) % loop.size()];
    const Vec2 out = loop[(i + 1) % loop.size()] - loop[i];
    return std::abs(std::atan2(geometry::perpDot(in, out), in.dot(out)));
}

std::vector<Vec2> probesOf(const geometry::Box2& carried)
{
    std::vector<Vec2> probes{carried.center()};
    for (int corner = 0; corner < 4 && !carried.sizes().isZero(); ++corner)
        probes.push_back(carried.corner(static_cast<geometry::Box2::CornerType>(corner)));
    return probes;
}

Vec2 steppedPoint(const SnapPlane::Query& query)
{
    Vec2 point = query.point;
    const double step = query.pull.step;
    for (int axis = 0; axis < 2 && step > 0; ++axis)
        if (query.axis.value_or(axis) == axis)
            point[axis] = query.stepsFrom[axis] + step * std::round((point - query.stepsFrom)[axis] / step);
    return point;
}

} // namespace

SnapPlane::SnapPlane(const geometry::Transform& toWorld) : m_toWorld(toWorld), m_toPlane(toWorld.inverse()) {}

Vec3 SnapPlane::inWorld(const Vec2& point) const
{
    return m_toWorld * lifted(point);
}

void SnapPlane::addPoint(const Vec2& point, Snap::Type type, const QString& name)
{
    m_points.push_back({point, type, name});
}

void SnapPlane::addLine(const Vec2& from, const Vec2& to, Snap::Type type, const QString& name)
{
    if (const double length = (to - from).norm(); length > snapTie)
        m_lines.push_back({from, (to - from) / length, length, type, name});
}

void SnapPlane::addLinesThrough(const Vec2& point, const QString& name)
{
    for (int axis = 0; axis < 2; ++axis)
        m_lines.push_back({point, Vec2::Unit(axis), 0, Snap::Type::Line, name});
}

void SnapPlane::addLoop(const Loop& loop)
{
    constexpr double straight = 1e-3; // radians, as are the next two
    constexpr double sharp = 0.6;
    constexpr double roundest = 0.8;
    constexpr std::size_t leastSidesOfHole = 8;
    Loop corners;
    geometry::Box2 box;
    double sharpest = 0;
    for (std::size_t i = 0; i < loop.size(); ++i) {
        box.extend(loop[i]);
        const double turn = turnOfLoopAt(loop, i);
        sharpest = std::max(sharpest, turn);
        if (turn > straight)
            corners.push_back(loop[i]);
    }
    if (corners.size() >= leastSidesOfHole && sharpest < roundest && !box.isApprox(m_face)) {
        addPoint(box.center(), Snap::Type::Centre, tr("Hole centre"));
        addLinesThrough(box.center(), tr("In line with a hole"));
        return;
    }
    const QString corner = tr("Corner");
    const QString midpoint = tr("Midpoint");
    const QString edge = tr("Edge");
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const std::size_t next = (i + 1) % corners.size();
        const bool isSharp = turnOfLoopAt(corners, i) > sharp;
        if (isSharp)
            addPoint(corners[i], Snap::Type::Corner, corner);
        if (isSharp || turnOfLoopAt(corners, next) > sharp)
            addPoint((corners[i] + corners[next]) / 2, Snap::Type::Midpoint, midpoint);
        addLine(corners[i], corners[next], Snap::Type::Edge, edge);
    }
}

void SnapPlane::addFace(const std::vector<Loop>& loops)
{
    for (const Loop& loop : loops)
        for (const Vec2& point : loop)
            m_face.extend(point);
    if (m_face.isEmpty())
        return;
    addPoint(m_face.center(), Snap::Type::Centre, tr("Face centre"));
    for (const Loop& loop : loops)
        addLoop(loop);
    for (int axis = 0; axis < 2; ++axis) {
        const Vec2 half = m_face.sizes()[axis] / 2 * Vec2::Unit(axis);
        addLine(m_face.center() - half, m_face.center() + half, Snap::Type::Line, tr("Face centre line"));
    }
}

void SnapPlane::addMember(const Member& member)
{
    constexpr double parallel = 0.999; // a cosine
    const Vec3 normal = m_toWorld.linear().col(2);
    if (std::abs(normal.dot(member.axis())) > 1 - parallel)
        return;
    const auto addAlong = [&](const Vec3& offset, const QString& name) {
        addLine(flat(member.start() + offset), flat(member.end() + offset), Snap::Type::Line, name);
    };
    addAlong(Vec3::Zero(), tr("Member centre line"));
    for (int axis = 0; axis < 2; ++axis)
        if (std::abs(normal.dot(member.frame.linear().col(2 - axis))) > parallel)
            for (const double gauge : gaugeLinesOf(member.section, axis))
                addAlong(gauge * member.frame.linear().col(1 + axis), tr("Gauge line"));
}

std::optional<Snap> SnapPlane::snapToPoint(const Query& query, const std::vector<Vec2>& probes) const
{
    std::optional<Snap> nearest;
    double least = query.pull.reach;
    for (const Vec2& probe : probes) {
        for (const Point& target : m_points) {
            if (const double distance = (query.point + probe - target.at).norm(); distance < least - snapTie) {
                least = distance;
                nearest = Snap{target.type, target.name, target.at - probe, inWorld(target.at)};
            }
        }
    }
    return nearest;
}

std::optional<SnapPlane::Catch> SnapPlane::nearestLine(const Query& query, const std::vector<Vec2>& probes,
                                                       const std::optional<Vec2>& free) const
{
    constexpr double leastCrossing = 0.3; // a sine
    std::optional<Catch> nearest;
    double least = query.pull.reach;
    for (const Vec2& probe : probes) {
        for (const Line& line : m_lines) {
            const Vec2 normal(-line.direction.y(), line.direction.x());
            const Vec2 offset = query.point + probe - line.from;
            const double along = offset.dot(line.direction);
            const bool isPastEnd = line.type == Snap::Type::Edge && (along < 0 || along > line.length);
            const double shift = -offset.dot(normal);
            if (std::abs(shift) < least - snapTie && !isPastEnd &&
                (!free || std::abs(normal.dot(*free)) > leastCrossing)) {
                least = std::abs(shift);
                nearest = Catch{&line, probe, normal, shift};
            }
        }
    }
    return nearest;
}

Snap SnapPlane::snap(const Query& query) const
{
    const std::vector<Vec2> probes = probesOf(query.carried);
    if (std::optional<Snap> onPoint = query.axis ? std::nullopt : snapToPoint(query, probes))
        return std::move(*onPoint);

    Snap snap{.point = steppedPoint(query)};
    const std::optional<Vec2> axis = query.axis ? std::optional<Vec2>(Vec2::Unit(*query.axis)) : std::nullopt;
    const std::optional<Catch> first = nearestLine(query, probes, axis);
    if (!first) {
        snap.marker = inWorld(snap.point);
        return snap;
    }
    const Vec2 along = first->line->direction;
    const std::optional<Catch> second = axis ? std::nullopt : nearestLine(query, probes, along);
    if (axis) {
        snap.point = query.point + *axis * first->shift / first->normal.dot(*axis);
    } else {
        const Vec2 onLine = query.point + first->shift * first->normal;
        const double slide =
            second ? (second->shift - second->normal.dot(onLine - query.point)) / second->normal.dot(along)
                   : (snap.point - onLine).dot(along);
        snap.point = onLine + slide * along;
    }
    snap.type = second ? Snap::Type::Crossing : first->line->type;
    snap.name = second && second->line->name != first->line->name
                    ? tr("%1 + %2").arg(first->line->name, second->line->name)
                    : first->line->name;
    snap.marker = inWorld(snap.point + first->probe);
    for (const std::optional<Catch>& each : {first, second}) {
        if (!each)
            continue;
        const Line& line = *each->line;
        const double at = (snap.point + each->probe - line.from).dot(line.direction);
        snap.guides.push_back({inWorld(line.from + std::min(0.0, at) * line.direction),
                               inWorld(line.from + std::max(line.length, at) * line.direction)});
    }
    return snap;
}

} // namespace gusset::detailing
