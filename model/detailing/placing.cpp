#include "model/detailing/placing.h"

#include "model/base/global_id.h"
#include "model/detailing/kind.h"
#include "model/geometry/frame.h"

namespace gusset::detailing {
namespace {

using geometry::Vec3;

/// The direction in which most of a face's border runs. Its sign is the same wherever the face is hit.
Vec3 directionOfMember(const FacePoint& face)
{
    constexpr std::size_t mostCandidates = 16;
    std::vector<Vec3> edges;
    for (std::size_t i = 0; i + 1 < face.border.size(); i += 2)
        edges.emplace_back(face.border[i + 1] - face.border[i]);
    std::ranges::stable_sort(edges, std::greater<>(), [](const Vec3& edge) { return edge.norm(); });

    Vec3 best = Vec3::UnitX();
    double bestRun = 0;
    for (std::size_t i = 0; i < std::min(edges.size(), mostCandidates); ++i) {
        const Vec3 direction = edges[i].normalized();
        double run = 0;
        for (const Vec3& edge : edges)
            run += edge.cross(direction).norm() < 1e-3 * edge.norm() ? edge.norm() : 0;
        if (run > bestRun * (1 + 1e-6)) {
            best = direction;
            bestRun = run;
        }
    }
    Eigen::Index mainAxis = 0;
    best.cwiseAbs().maxCoeff(&mainAxis);
    return best[mainAxis] < 0 ? -best : best;
}

/// The middle of the face when the cursor is near it, else a round distance from its start.
double tidyCoordinate(double at, double from, double to)
{
    constexpr double step = 5;  // mm
    constexpr double pull = 20; // mm
    const double middle = (from + to) / 2;
    if (std::abs(at - middle) <= std::min(pull, (to - from) / 8))
        return middle;
    return std::min(to, from + step * std::round((at - from) / step));
}

Component placedNear(const Component& component, const FacePoint& face, double (*coordinate)(double, double, double))
{
    geometry::Transform frame = frameOn(face);
    const geometry::Transform toFrame = frame.inverse(Eigen::Isometry);
    FaceOutline box{geometry::Box2(geometry::Vec2::Zero())};
    for (const Vec3& point : face.border)
        box.extend(box.border.emplace_back((toFrame * point).head<2>()));
    const geometry::Vec2 shift(coordinate(0, box.min().x(), box.max().x()),
                               coordinate(0, box.min().y(), box.max().y()));
    frame.translate(Vec3(shift.x(), shift.y(), 0));

    box.translate(-shift);
    box.cursor = -shift;
    box.up = toFrame.linear() * face.up;
    for (geometry::Vec2& point : box.border)
        point -= shift;

    Component placed = component;
    placed.host = face.host;
    placed.frame = Frame::from(frame);
    if (const Kind& kind = kindNamed(component.kind); kind.fit)
        kind.fit(placed, box);
    return checked(std::move(placed));
}

} // namespace

Component newComponent(const QString& kind, const QJsonObject& preset)
{
    QJsonObject values = kindNamed(kind).startingValues;
    for (const QString& key : preset.keys())
        values[key] = preset[key];
    return checkedAfterEdit({.id = newGlobalId(), .kind = kind, .values = values}, {});
}

geometry::Transform frameOn(const FacePoint& face)
{
    return geometry::frameFrom(face.point, face.normal, directionOfMember(face));
}

Component placedAt(const Component& component, const FacePoint& face)
{
    return placedNear(component, face, [](double at, double, double) { return at; });
}

Component placedOn(const Component& component, const FacePoint& face)
{
    return placedNear(component, face, tidyCoordinate);
}

} // namespace gusset::detailing
