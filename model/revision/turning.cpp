#include "model/revision/turning.h"

#include "model/base/error.h"
#include "model/geometry/frame.h"

#include <map>

namespace gusset::revision {
namespace {

using detailing::Body;
using detailing::Member;
using geometry::Transform;
using geometry::Vec3;
using Turn = Eigen::Matrix3d;

constexpr double sameDirection = 1e-3; // the sine of the angle

/// Measures of a body's surface in the world, which do not depend on how it is cut into triangles.
struct Skin {
    double area = 0;
    Vec3 centre = Vec3::Zero();
    Turn spread = Turn::Zero(); ///< the second moments about the centre, for each unit of area
    std::vector<Vec3> facings;  ///< the largest sums of area vectors, by direction

    explicit Skin(const Body& body)
    {
        const Vec3 near = body.boundsIn(Transform::Identity()).center();
        geometry::Mesh mesh;
        for (const Body::Part& part : body.parts)
            mesh.append(*part.mesh, Eigen::Translation3d(-near) * part.toWorld);
        std::map<std::array<long, 3>, Vec3> sums;
        for (const geometry::Triangle& triangle : mesh.triangles) {
            const Vec3 facing = mesh.areaVector(triangle) / 2;
            Turn corners;
            corners << mesh.vertices[triangle[0]], mesh.vertices[triangle[1]], mesh.vertices[triangle[2]];
            const Vec3 sum = corners.rowwise().sum();
            area += facing.norm();
            centre += facing.norm() * sum / 3;
            spread += facing.norm() * (corners * corners.transpose() + sum * sum.transpose()) / 12;
            const Vec3 key = facing.normalized() / sameDirection;
            sums.try_emplace({std::lround(key.x()), std::lround(key.y()), std::lround(key.z())}, Vec3::Zero())
                .first->second += facing;
        }
        if (area == 0)
            return;
        centre /= area;
        spread = spread / area - centre * centre.transpose();
        centre += near;
        constexpr std::size_t mostFacings = 48;
        for (const auto& [key, sum] : sums)
            facings.push_back(sum);
        std::ranges::stable_sort(facings, std::greater<>(), [](const Vec3& facing) { return facing.squaredNorm(); });
        facings.resize(std::min(facings.size(), mostFacings));
    }

    double areaFacing(const Vec3& direction) const
    {
        double found = 0;
        for (const Vec3& facing : facings)
            found += (facing.normalized() - direction).norm() < sameDirection ? facing.norm() : 0;
        return found;
    }
};

double cosineOf(const Turn& turn)
{
    return (turn.trace() - 1) / 2;
}

class TurnFinder {
public:
    TurnFinder(const Body& before, const Body& after)
        : m_before(before), m_after(after), m_old(before), m_new(after), m_axes(before.placement.linear()),
          m_byPlacement(after.placement.linear() * before.placement.linear().transpose())
    {
    }

    std::optional<Turning> find()
    {
        if (m_old.area == 0 || m_new.area == 0)
            return std::nullopt;
        if (keepsShape(Turn::Identity()))
            return turningBy(Turn::Identity(), true);
        m_members = {detailing::memberIfSolid(m_before), detailing::memberIfSolid(m_after)};
        if (m_members[0])
            m_axes = m_members[0]->frame.linear();
        std::vector<Turn> turns = candidates();
        std::vector<Turn> exact = turns;
        std::erase_if(exact, [this](const Turn& turn) { return !keepsShape(turn); });
        if (!exact.empty())
            return turningBy(likeliestOf(exact), true);

        std::erase_if(turns, [this](const Turn& turn) { return !keepsAxisAndWeb(turn); });
        const auto shared = [this](const Turn& turn) { return areaShared(turn); };
        const double enough = 0.9 * shared(std::ranges::max(turns, {}, shared));
        std::erase_if(turns, [&](const Turn& turn) { return shared(turn) < enough; });
        return turningBy(likeliestOf(turns), false);
    }

private:
    Turning turningBy(const Turn& turn, bool isExact) const
    {
        const Turn turned = turn * m_axes;
        return {geometry::frameFrom(m_old.centre, m_axes.col(2), m_axes.col(0)),
                geometry::frameFrom(m_new.centre, turned.col(2), turned.col(0)), isExact};
    }

    /// None, that of the placement, and the 24 that put the measured axes onto each other.
    std::vector<Turn> candidates() const
    {
        std::vector<Turn> turns{Turn::Identity(), m_byPlacement};
        for (int z = 0; z < 6 && m_members[0] && m_members[1]; ++z) {
            for (int x = 0; x < 6; ++x) {
                const auto axis = [&](int which) -> Vec3 {
                    return m_members[1]->frame.linear().col(which / 2) * (which % 2 == 0 ? 1 : -1);
                };
                if (x / 2 != z / 2)
                    turns.emplace_back(geometry::frameFrom(Vec3::Zero(), axis(z), axis(x)).linear() *
                                       m_axes.transpose());
            }
        }
        return turns;
    }

    bool keepsShape(const Turn& turn) const
    {
        constexpr double slack = 0.1; // mm
        const Turning turning = turningBy(turn, true);
        const geometry::Box3 first = m_before.boundsIn(turning.axesBefore);
        const geometry::Box3 second = m_after.boundsIn(turning.axesAfter);
        const Turn spread = m_axes.transpose() * m_old.spread * m_axes;
        const Turn difference = m_axes.transpose() * turn.transpose() * m_new.spread * turn * m_axes - spread;
        const Vec3 radii = spread.diagonal().cwiseAbs().cwiseSqrt();
        const Turn allowed = slack * (radii.replicate<1, 3>() + radii.transpose().replicate<3, 1>());
        return (first.min() - second.min()).norm() < slack && (first.max() - second.max()).norm() < slack &&
               (difference.cwiseAbs().array() <= allowed.array() + slack).all();
    }

    bool keepsAxisAndWeb(const Turn& turn) const
    {
        if (!m_members[0] || !m_members[1] || !isSlender(*m_members[0]) || !isSlender(*m_members[1]))
            return true;
        const auto keeps = [&](int axis) {
            return (turn * m_axes.col(axis)).cross(m_members[1]->frame.linear().col(axis)).norm() < sameDirection;
        };
        return keeps(0) && (!m_members[0]->section.hasWeb() || !m_members[1]->section.hasWeb() || keeps(2));
    }

    double areaShared(const Turn& turn) const
    {
        double area = 0;
        for (const Vec3& facing : m_old.facings)
            area += std::min(facing.norm(), m_new.areaFacing(turn * facing.normalized()));
        return area;
    }

    /// Of equals the earlier is taken, which has no noise from measuring.
    Turn likeliestOf(const std::vector<Turn>& turns) const
    {
        Turn least = turns.front();
        for (const Turn& turn : turns)
            if (cosineOf(turn) > cosineOf(least) && (turn - least).norm() > sameDirection)
                least = turn;
        const bool isSlight = cosineOf(least) > std::sqrt(0.5) + sameDirection;
        return isSlight || std::ranges::count(turns, m_byPlacement) == 0 ? least : m_byPlacement;
    }

    const Body& m_before;
    const Body& m_after;
    Skin m_old;
    Skin m_new;
    Turn m_axes; // along the old shape
    Turn m_byPlacement;
    std::array<std::optional<Member>, 2> m_members;
};

} // namespace

std::optional<Turning> turningBetween(const Body& before, const Body& after)
{
    return before.parts.empty() || after.parts.empty() ? std::nullopt : TurnFinder(before, after).find();
}

bool isSlender(const Member& member)
{
    return member.section.hasWeb() || member.length > 3 * std::max(member.section.width, member.section.depth);
}

} // namespace gusset::revision
