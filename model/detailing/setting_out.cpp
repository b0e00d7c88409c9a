#include "model/detailing/setting_out.h"

#include "model/base/limits.h"
#include "model/detailing/json_values.h"
#include "model/detailing/kind.h"
#include "model/detailing/pattern.h"

#include <set>

namespace gusset::detailing {
namespace {

using geometry::Box2;
using geometry::Vec2;
using geometry::Vec3;

/// So that a move by a round distance leaves round figures in the file.
Vec3 withoutNoise(const Vec3& point, double stepsPerUnit)
{
    return (point * stepsPerUnit).array().round() / stepsPerUnit + 0.0;
}

Box2 boxInPlan(const std::vector<Vec3>& points)
{
    Box2 box;
    for (const Vec3& point : points)
        box.extend(point.head<2>());
    return box;
}

} // namespace

bool standsFreely(const Component& component)
{
    const Kind& kind = kindNamed(component.kind);
    if (kind.role == Kind::Role::Fastener)
        return std::ranges::any_of(kind.properties, [](const Property& each) { return each.field.key == "pattern"; });
    return kind.role == Kind::Role::Member || kind.role == Kind::Role::Ply || component.has("path");
}

std::vector<Vec3> cornersOf(const Component& component)
{
    if (component.has("outline"))
        return pointsFrom(component.values["outline"], 2, 1, limits::cornersPerComponent);
    if (component.has("path"))
        return pointsFrom(component.values["path"], 3, 1, limits::cornersPerComponent);
    return {};
}

Box2 extentOf(const Component& component)
{
    Box2 pattern = boxInPlan(layoutOf(component.values["pattern"].toObject()).points);
    if (!component.has("outline"))
        return pattern;
    const Box2 outline = boxInPlan(cornersOf(component));
    return {pattern.min() + outline.min(), pattern.max() + outline.max()};
}

Component movedBy(Component component, const Vec2& shift)
{
    if (!shift.isZero(1e-9))
        component.frame.origin = withoutNoise(component.frame.transform() * lifted(shift), 1e6);
    return component;
}

Component turnedBy(Component component, double angle, const Vec2& pivot)
{
    if (angle == 0)
        return component;
    const Frame turned = Frame::from(component.frame.transform() * Eigen::Translation3d(lifted(pivot)) *
                                     Eigen::AngleAxisd(angle, Vec3::UnitZ()) * Eigen::Translation3d(-lifted(pivot)));
    component.frame.origin = withoutNoise(turned.origin, 1e6);
    component.frame.x = withoutNoise(turned.x, 1e12);
    return component;
}

Box2 roomAround(const Body& body, const geometry::Transform& frame, const Box2& extent)
{
    constexpr double underFace = 0.1; // mm
    const geometry::Box3 bounds = body.boundsIn(frame);
    Box2 room(bounds.min().head<2>(), bounds.max().head<2>());
    for (int axis = 0; axis < 2; ++axis) {
        for (const double across : std::set{extent.min()[1 - axis], extent.max()[1 - axis]}) {
            const Vec3 start = frame * lifted(across * Vec2::Unit(1 - axis), -underFace);
            for (const geometry::Span& span : body.spans({start, frame.linear().col(axis)})) {
                if (span.from <= extent.min()[axis] && span.to >= extent.min()[axis])
                    room.min()[axis] = std::max(room.min()[axis], span.from);
                if (span.from <= extent.max()[axis] && span.to >= extent.max()[axis])
                    room.max()[axis] = std::min(room.max()[axis], span.to);
            }
        }
    }
    return room;
}

bool isNearerToStart(const Box2& extent, const Box2& room, int axis)
{
    return extent.center()[axis] <= room.center()[axis] + 1e-3;
}

} // namespace gusset::detailing
