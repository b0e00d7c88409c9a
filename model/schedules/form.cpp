#include "model/schedules/form.h"

#include "model/geometry/frame.h"

namespace gusset::schedules {

using geometry::Vec2;
using geometry::Vec3;

namespace {

/// A corner in the middle of a straight edge makes no other part.
detailing::Contour withoutIdleCorners(const detailing::Contour& contour)
{
    constexpr double straight = 1e-3; // mm
    detailing::Contour kept;
    for (std::size_t i = 0; i < contour.size(); ++i) {
        const detailing::Corner& before = contour[(i + contour.size() - 1) % contour.size()];
        const Vec2 across = (contour[(i + 1) % contour.size()].point - before.point).unitOrthogonal();
        if (before.bulge != 0 || contour[i].bulge != 0 ||
            std::abs(across.dot(contour[i].point - before.point)) > straight)
            kept.push_back(contour[i]);
    }
    return kept;
}

} // namespace

Form::Form(const std::vector<detailing::Solid>& solids)
{
    for (const detailing::Solid& solid : solids)
        std::visit([this](const auto& each) { this->add(each); }, solid);
    Vec3 centre = Vec3::Zero();
    for (const Landmark& landmark : m_landmarks)
        centre += landmark.point / static_cast<double>(m_landmarks.size());
    for (Landmark& landmark : m_landmarks) {
        landmark.point -= centre;
        landmark.distance = landmark.point.norm();
    }
    std::ranges::sort(m_landmarks, {}, &Landmark::distance);
}

void Form::add(const detailing::Contour& contour, const geometry::Transform& plane)
{
    const auto addAt = [&](const Vec2& point, double size, double rise) {
        m_landmarks.push_back({plane * Vec3(point.x(), point.y(), 0), {size, rise}});
    };
    if (const auto circle = detailing::asCircle(contour))
        return addAt(circle->centre, 0, 2 * circle->radius);
    const detailing::Contour corners = withoutIdleCorners(contour);
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const detailing::Corner& corner = corners[i];
        const Vec2& end = corners[(i + 1) % corners.size()].point;
        const double chord = (end - corner.point).norm();
        addAt(corner.point, 0, 0);
        addAt(corner.bulge == 0 ? Vec2((corner.point + end) / 2) : detailing::arcFrom(corner, end).middle, chord,
              std::abs(corner.bulge) * chord / 2);
    }
}

void Form::add(const detailing::Extrusion& extrusion)
{
    for (const double level : {0.0, extrusion.depth}) {
        const geometry::Transform face = extrusion.frame * Eigen::Translation3d(0, 0, level);
        add(extrusion.outline, face);
        for (const detailing::Contour& hole : extrusion.holes)
            add(hole, face);
    }
}

void Form::add(const detailing::Revolution& revolution)
{
    for (const detailing::Corner& corner : revolution.outline)
        m_landmarks.push_back({revolution.frame * Vec3(0, 0, corner.point.y()), {corner.point.x(), 0}});
}

void Form::add(const detailing::Rod& rod)
{
    for (const detailing::Stretch& stretch : detailing::axisOf(rod))
        for (const double share : {0.0, 0.5, 1.0})
            m_landmarks.push_back({stretch.at(share), {stretch.length(), 2 * rod.radius}});
}

std::span<const Form::Landmark> Form::landmarksAt(double distance) const
{
    return {std::ranges::lower_bound(m_landmarks, distance - tolerance, {}, &Landmark::distance),
            std::ranges::upper_bound(m_landmarks, distance + tolerance, {}, &Landmark::distance)};
}

bool Form::coversTurned(const Form& other, const Eigen::Matrix3d& turn) const
{
    return std::ranges::all_of(other.m_landmarks, [&](const Landmark& theirs) {
        const Vec3 point = turn * theirs.point;
        return std::ranges::any_of(landmarksAt(theirs.distance), [&](const Landmark& ours) {
            return (ours.point - point).norm() <= tolerance && (ours.sizes - theirs.sizes).norm() <= tolerance;
        });
    });
}

bool Form::matches(const Form& other) const
{
    const auto isNear = [](double first, double second) { return std::abs(first - second) <= tolerance; };
    if (!std::ranges::equal(m_landmarks, other.m_landmarks, isNear, &Landmark::distance, &Landmark::distance))
        return false;
    if (m_landmarks.empty())
        return true;

    // Two landmarks fix how the other lies. Each pair of ours that could be those two gives a turn to try.
    const auto axesOf = [](const Landmark& pole, const Landmark& side) -> Eigen::Matrix3d {
        return geometry::frameFrom(Vec3::Zero(), pole.point, side.point).linear();
    };
    const Landmark& pole = other.m_landmarks.back();
    const Landmark& side = *std::ranges::max_element(
        other.m_landmarks, {}, [&](const Landmark& each) { return each.point.cross(pole.point).squaredNorm(); });
    for (const Landmark& ourPole : landmarksAt(pole.distance)) {
        for (const Landmark& ourSide : landmarksAt(side.distance)) {
            if (isNear((ourPole.point - ourSide.point).norm(), (pole.point - side.point).norm()) &&
                coversTurned(other, axesOf(ourPole, ourSide) * axesOf(pole, side).transpose()))
                return true;
        }
    }
    return false;
}

} // namespace gusset::schedules
