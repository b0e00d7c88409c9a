#include "model/detailing/member.h"

#include "model/base/error.h"
#include "model/geometry/frame.h"

#include <map>

namespace gusset::detailing {
namespace {

using geometry::Transform;
using geometry::Vec3;

/// The area vectors of a body's faces, summed by direction whichever way they face. The largest comes first.
std::vector<Vec3> facingsOf(const Body& body)
{
    constexpr double steps = 500;
    const Vec3 oblique(0.577, 0.313, 0.754); // square to no common face
    std::map<std::array<long, 3>, Vec3> sums;
    for (const Body::Part& part : body.parts) {
        const Eigen::Matrix3d turn = part.toWorld.linear().inverse().transpose() * part.toWorld.linear().determinant();
        for (const geometry::Triangle& triangle : part.mesh->triangles) {
            Vec3 facing = turn * part.mesh->areaVector(triangle);
            if (facing.squaredNorm() < 1e-12)
                continue;
            if (facing.dot(oblique) < 0)
                facing = -facing;
            const Vec3 key = facing.normalized() * steps;
            sums.try_emplace({std::lround(key.x()), std::lround(key.y()), std::lround(key.z())}, Vec3::Zero())
                .first->second += facing;
        }
    }
    std::vector<Vec3> facings;
    facings.reserve(sums.size());
    for (const auto& [key, sum] : sums)
        facings.push_back(sum);
    std::ranges::stable_sort(facings, std::greater<>(), [](const Vec3& facing) { return facing.squaredNorm(); });
    return facings;
}

/// The direction along which most of the surface runs.
std::optional<Vec3> axisAmong(const std::vector<Vec3>& facings)
{
    const std::size_t candidates = std::min<std::size_t>(facings.size(), 12);
    std::optional<Vec3> best;
    double bestArea = 0;
    for (std::size_t first = 0; first < candidates; ++first) {
        for (std::size_t second = first + 1; second < candidates; ++second) {
            const Vec3 cross = facings[first].normalized().cross(facings[second].normalized());
            if (cross.norm() < 0.05)
                continue;
            const Vec3 axis = cross.normalized();
            double area = 0;
            for (const Vec3& facing : facings)
                area += std::abs(facing.dot(axis)) < 0.003 * facing.norm() ? facing.norm() : 0;
            if (area > bestArea * (1 + 1e-6)) {
                best = axis;
                bestArea = area;
            }
        }
    }
    return best;
}

/// Upward, or else along the world's x or y.
Vec3 withUsualSign(const Vec3& direction)
{
    if (std::abs(direction.z()) > 0.05)
        return direction.z() > 0 ? direction : -direction;
    const double main = std::abs(direction.x()) > std::abs(direction.y()) + 1e-6 ? direction.x() : direction.y();
    return main > 0 ? direction : -direction;
}

Member measured(const Body& body, const Vec3& axis, const Vec3& up)
{
    const Transform axes = geometry::frameFrom(body.parts.front().toWorld.translation(), withUsualSign(up), axis);
    const geometry::Box3 box = body.boundsIn(axes);
    Member member{.body = body, .length = box.sizes().x()};
    // The fullest of several cuts, because one may meet an opening or a notch.
    for (const double share : {0.5, 0.31, 0.69}) {
        const Vec3 origin = axes * Vec3(box.min().x() + share * member.length, 0, 0);
        std::vector<geometry::Region> regions = body.section(geometry::frameFrom(origin, axis, axes.linear().col(1)));
        geometry::Box2 extent;
        for (const geometry::Region& region : regions)
            for (const geometry::Vec2& corner : region.outer)
                extent.extend(corner);
        if (extent.isEmpty())
            continue;
        Section section = sectionOf(std::move(regions));
        if (section.area > member.section.area * 1.001) {
            member.section = std::move(section);
            member.frame = axes * Eigen::Translation3d(box.min().x(), extent.center().x(), extent.center().y());
        }
    }
    return member;
}

bool isBetterTurned(const Member& first, const Member& second)
{
    if (first.section.hasWeb() != second.section.hasWeb())
        return first.section.hasWeb();
    const double rise = first.frame.linear()(2, 2) - second.frame.linear()(2, 2);
    return std::abs(rise) > 0.1 ? rise > 0 : first.section.depth > second.section.depth - 0.1;
}

} // namespace

Member Member::reversed() const
{
    Member other = *this;
    other.frame = geometry::frameFrom(end(), frame.linear().col(2), -axis());
    other.section.webCentre = -section.webCentre;
    for (geometry::Region& region : other.section.regions) {
        for (geometry::Vec2& corner : region.outer)
            corner.x() = -corner.x();
        for (geometry::Loop& hole : region.holes)
            for (geometry::Vec2& corner : hole)
                corner.x() = -corner.x();
    }
    return other;
}

Member Member::from(const Vec3& point) const
{
    return (point - start()).dot(axis()) > length / 2 ? reversed() : *this;
}

std::optional<Member> memberIfSolid(const Body& body)
{
    const std::vector<Vec3> facings = facingsOf(body);
    if (const std::optional<Vec3> found = axisAmong(facings)) {
        const Vec3 axis = withUsualSign(*found);
        const Vec3 broadest = *std::ranges::find_if(
            facings, [&](const Vec3& facing) { return std::abs(facing.dot(axis)) < 0.003 * facing.norm(); });
        const Vec3 across = axis.cross(broadest).normalized();
        Member first = measured(body, axis, across);
        Member second = measured(body, axis, across.cross(axis));
        Member& member = isBetterTurned(first, second) ? first : second;
        const Section::Shape shape = member.section.shape;
        if (shape == Section::Shape::Round ||
            shape == Section::Shape::Tube) // its facets say nothing of how it is turned
            return measured(body, axis, geometry::frameFrom(Vec3::Zero(), axis, Vec3::UnitZ()).linear().col(0));
        if (member.section.area > 0)
            return std::move(member);
    }
    return std::nullopt;
}

Member memberOf(const Body& body)
{
    if (std::optional<Member> member = memberIfSolid(body))
        return std::move(*member);
    throw Error(tr("%1 has no solid shape to measure").arg(body.name));
}

} // namespace gusset::detailing
