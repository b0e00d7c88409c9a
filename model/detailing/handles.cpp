#include "model/detailing/handles.h"

#include "model/base/error.h"
#include "model/base/limits.h"
#include "model/detailing/json_values.h"
#include "model/detailing/kind.h"
#include "model/detailing/pattern.h"
#include "model/detailing/setting_out.h"
#include "model/detailing/spacing.h"

namespace gusset::detailing {
namespace {

using geometry::Box2;
using geometry::Vec2;
using geometry::Vec3;

/// One for each point of a field that lists them.
void addCornerHandles(const Component& component, const QString& field, const std::vector<Vec3>& points, double height,
                      std::vector<Handle>& handles)
{
    constexpr std::size_t mostHandles = 200;
    const int dimensions = field == "path" ? 3 : 2;
    for (std::size_t i = 0; i < std::min(points.size(), mostHandles); ++i) {
        const auto set = [=](const Vec2& shift) {
            std::vector<Vec3> moved = points;
            moved[i] += lifted(shift);
            return withField(component, field, pointsText(toJson(moved, dimensions)));
        };
        handles.push_back({.type = Handle::Type::Corner,
                           .key = QString("corner.%1").arg(i),
                           .name = tr("Move a point of %1"),
                           .point = points[i] + height * Vec3::UnitZ(),
                           .set = set});
    }
}

Handle countHandle(const Component& component, const Box2& extent, int axis, double height)
{
    constexpr double usualPitch = 70; // mm
    const QJsonObject pattern = component.values["pattern"].toObject();
    const QString letter = axis == 0 ? "x" : "y";
    const std::vector<double> gaps = parseSpacing(pattern[letter].toString());
    const std::vector<double> across = parseSpacing(pattern[axis == 0 ? "y" : "x"].toString());
    const double pitch = !gaps.empty() ? gaps.back() : !across.empty() ? across.back() : usualPitch;
    const auto set = [=](const Vec2& amounts) {
        std::vector<double> changed = gaps;
        changed.resize(static_cast<std::size_t>(countFrom(amounts[0], 1, limits::piecesPerPattern)) - 1, pitch);
        return changed == gaps ? component : withField(component, "pattern." + letter, spacingText(changed));
    };
    Vec2 point = extent.center();
    point[axis] = extent.max()[axis];
    return {.type = Handle::Type::Count,
            .key = "count." + letter,
            .name = axis == 0 ? tr("Change the columns of %1") : tr("Change the rows of %1"),
            .point = lifted(point, height),
            .outward = Vec2::Unit(axis),
            .axis = axis,
            .count = static_cast<int>(gaps.size()) + 1,
            .pitch = pitch,
            .set = set};
}

void addGapHandles(std::span<const Dimension> dimensions, std::vector<Handle>& handles)
{
    for (const Dimension& gap : dimensions) {
        const Vec3 run = (gap.to - gap.from).cwiseAbs();
        if (gap.type == Dimension::Type::Gap && gap.set && run.z() < 1e-6)
            handles.push_back({.type = Handle::Type::Gap,
                               .key = gap.key,
                               .name = tr("Change the spacing of %1"),
                               .point = gap.to,
                               .base = gap.from.head<2>(),
                               .axis = run.x() > run.y() ? 0 : 1,
                               .count = gap.count,
                               .set = [set = gap.set](const Vec2& amounts) { return set(amounts[0]); }});
    }
}

Handle turnHandle(const Component& component, const Box2& extent, double height)
{
    const Vec2 pivot = extent.center();
    return {.type = Handle::Type::Turn,
            .key = "turn",
            .name = tr("Turn %1"),
            .point = lifted(extent.max(), height),
            .outward = Vec2(1, 1).normalized(),
            .base = pivot,
            .set = [=](const Vec2& amounts) { return turnedBy(component, amounts[0], pivot); }};
}

} // namespace

std::vector<Handle> handlesOf(const Component& component, std::span<const Dimension> dimensions)
{
    std::vector<Handle> handles;
    if (!standsFreely(component)) {
        addGapHandles(dimensions, handles);
        if (component.has("cover"))
            handles.push_back(turnHandle(component, Box2(Vec2::Zero()), 0));
        return handles;
    }
    const QJsonObject pattern = component.values["pattern"].toObject();
    const bool hasOutline = component.has("outline");
    const double height = hasOutline ? component.number("thickness") : 0;
    const std::vector<Vec3> corners = cornersOf(component);
    Box2 first;
    for (const Vec3& corner : hasOutline ? corners : std::vector<Vec3>{Vec3::Zero()})
        first.extend(corner.head<2>());
    const Box2 extent = extentOf(component);
    const bool hasPoints = pattern.contains("points") && corners.empty();

    handles.push_back({.key = "move",
                       .name = tr("Move %1"),
                       .point = lifted(hasPoints ? extent.min() : first.center(), height),
                       .outward = hasPoints ? Vec2(-Vec2(1, 1).normalized()) : Vec2(Vec2::Zero()),
                       .set = [=](const Vec2& shift) { return movedBy(component, shift); }});
    addCornerHandles(component, hasOutline ? "outline" : "path", corners, height, handles);
    if (hasPoints)
        addCornerHandles(component, "pattern.points", layoutOf({{"points", pattern["points"]}}).points, 0, handles);
    handles.push_back(turnHandle(component, extent, height));
    const bool growsBothWays = kindNamed(component.kind).role == Kind::Role::Fastener && !pattern.contains("circle") &&
                               !pattern.contains("points");
    for (int axis = 0; axis < 2; ++axis)
        if (growsBothWays || pattern.contains(axis == 0 ? "x" : "y"))
            handles.push_back(countHandle(component, extent, axis, height));
    addGapHandles(dimensions, handles);
    return handles;
}

} // namespace gusset::detailing
