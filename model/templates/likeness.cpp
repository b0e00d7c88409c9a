#include "model/templates/likeness.h"

#include "model/base/error.h"
#include "model/templates/seating.h"

namespace gusset::templates {
namespace {

using detailing::Member;
using geometry::Vec3;

constexpr double samePlace = 1.5;    // mm
constexpr double sameHeading = 2e-3; // the sine of the angle

bool isUpright(const Member& member)
{
    return std::abs(member.axis().z()) > 0.9;
}

/// How a member stands to a joint, in the joint's coordinates.
struct Stance {
    Vec3 axis;
    Vec3 offset;            ///< from the joint to the nearest point of its axis
    Eigen::Matrix3d spread; ///< of its section, which is the same for a section that is turned onto itself

    Stance(const Member& first, const Member& other, double handedness)
    {
        const geometry::Transform frame =
            Eigen::Scaling(1.0, handedness, 1.0) * first.frame.inverse(Eigen::Isometry) * other.frame;
        axis = frame.linear().col(0);
        offset = frame.translation() - axis * axis.dot(frame.translation());
        // An I that is as wide as it is deep still differs from itself turned by a right angle.
        const double depth = other.section.depth * (other.section.hasWeb() ? 3 : 1);
        spread = frame.linear() * Vec3(0, other.section.width, depth).asDiagonal() * frame.linear().transpose();
    }

    bool matches(const Stance& other) const
    {
        return axis.cross(other.axis).norm() < sameHeading && (offset - other.offset).norm() < samePlace &&
               (spread - other.spread).norm() < 0.02 * spread.norm();
    }
};

} // namespace

Likeness::Likeness(const Joint& joint, const Prototype& prototype, double reach)
    : m_joint(joint), m_recipe(recipeNamed(prototype.recipe)), m_reach(reach),
      m_refits(m_recipe && prototype.extras.empty() &&
               std::ranges::none_of(prototype.overrides, [](const Override& each) { return each.shift.has_value(); }))
{
}

std::vector<Member> Likeness::endsToTry(const Member& member) const
{
    const Member& model = m_joint.members.front();
    if (m_joint.members.size() > 1)
        return {member, member.reversed()};
    if (isUpright(member) != isUpright(model))
        return {};
    const bool isAtOneEnd = m_recipe ? m_recipe->takesEitherEnd : m_reach < model.length / 2;
    if (!m_refits && (isAtOneEnd ? member.length < 2 * m_reach : std::abs(member.length - model.length) > samePlace))
        return {};
    if (isUpright(member))
        return {model.axis().z() > 0 ? member : member.reversed()};
    return isAtOneEnd ? std::vector{member, member.reversed()} : std::vector{member};
}

bool Likeness::standsAlike(const Member& first, const Member& other, const Member& model) const
{
    const Member& modelFirst = m_joint.members.front();
    if (!other.section.matches(model.section) ||
        std::abs(distanceTo(other, first.start()) - distanceTo(model, modelFirst.start())) > samePlace)
        return false;
    const Stance wanted(modelFirst, model, 1);
    return wanted.matches(Stance(first, other, 1)) || (m_refits && wanted.matches(Stance(first, other, -1)));
}

std::optional<Likeness::Match> Likeness::matchAt(const Member& first) const
{
    const Member& model = m_joint.members.front();
    if (std::abs(first.section.depth - model.section.depth) > samePlace ||
        (!m_refits && std::abs(first.section.webCentre - model.section.webCentre) > samePlace))
        return std::nullopt;
    Match match{{first.body.id}, first.start()};
    for (std::size_t position = 1; position < m_joint.members.size(); ++position) {
        const Member& wanted = m_joint.members[position];
        const Vec3 around = Vec3::Constant(distanceTo(wanted, model.start()) + 2 * samePlace);
        for (const detailing::Body& body :
             m_joint.surroundings.pliesIn({first.start() - around, first.start() + around})) {
            const std::optional<Member> other =
                match.members.contains(body.id) ? std::nullopt : detailing::memberIfSolid(body);
            if (other && standsAlike(first, *other, wanted)) {
                match.members << body.id;
                break;
            }
        }
        if (std::cmp_equal(match.members.size(), position))
            return std::nullopt;
    }
    return match;
}

std::vector<Likeness::Match> Likeness::matchesOn(const detailing::Body& body) const
{
    std::vector<Match> matches;
    const std::optional<Member> member = detailing::memberIfSolid(body);
    if (member && member->section.matches(m_joint.members.front().section))
        for (const Member& first : endsToTry(*member))
            if (std::optional<Match> match = matchAt(first))
                matches.push_back(std::move(*match));
    return matches;
}

} // namespace gusset::templates
