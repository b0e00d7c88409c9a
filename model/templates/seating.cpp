#include "model/templates/seating.h"

#include "model/base/error.h"

namespace gusset::templates {

using detailing::Member;
using detailing::Seat;
using geometry::Vec3;

double distanceTo(const Member& member, const Vec3& point)
{
    const Vec3 corner(0, member.section.width / 2, member.section.depth / 2);
    const geometry::Box3 box(-corner, corner + Vec3(member.length, 0, 0));
    return box.exteriorDistance(member.frame.inverse(Eigen::Isometry) * point);
}

Seat seatOn(const QStringList& members, const std::optional<Vec3>& click, const detailing::Surroundings& surroundings)
{
    constexpr double tie = 1; // mm
    Member first = detailing::memberOf(surroundings.host(members.front()));
    if (click)
        first = first.from(*click);
    if (members.size() > 1) {
        const Member second = detailing::memberOf(surroundings.host(members[1]));
        if (distanceTo(second, first.end()) < distanceTo(second, first.start()) - tie)
            first = first.reversed();
    }
    constexpr double stepsPerMillimetre = 1000;
    const Vec3 at = first.body.placement.inverse() * first.start();
    return {members, Vec3((at * stepsPerMillimetre).array().round() / stepsPerMillimetre)};
}

Joint jointOf(const Seat& seat, const detailing::Surroundings& surroundings)
{
    const Recipe* recipe = recipeNamed(seat.recipe);
    if (recipe && seat.members.size() != recipe->picks.size())
        throw Error(tr("members: this template takes %1").arg(recipe->picks.join(tr(", then "))));
    if (seat.members.isEmpty())
        throw Error(tr("members: at least one is needed"));
    Joint joint{{}, surroundings};
    for (const QString& id : seat.members) {
        if (seat.members.count(id) > 1)
            throw Error(tr("members: %1 is named twice").arg(surroundings.host(id).name));
        Member member = detailing::memberOf(surroundings.host(id));
        if (!joint.members.empty())
            member = member.from(joint.members.front().start());
        else if (!recipe || recipe->takesEitherEnd || seat.members.size() > 1)
            member = member.from(member.body.placement * *(seat.at ? seat : seatOn(seat.members, {}, surroundings)).at);
        joint.members.push_back(std::move(member));
    }
    return joint;
}

const Recipe& recipeOf(const Seat& seat)
{
    if (const Recipe* recipe = recipeNamed(seat.recipe))
        return *recipe;
    throw Error(tr("this version of Gusset has no template '%1'").arg(seat.recipe));
}

detailing::Component parametersOf(const Seat& seat)
{
    const detailing::Kind& kind = recipeOf(seat).parameters;
    return detailing::checkedAs(kind, {.name = kind.label, .values = seat.values});
}

Parts partsOf(const Seat& seat, const Joint& joint)
{
    if (seat.recipe.isEmpty())
        return {};
    const detailing::Component values = parametersOf(seat);
    return recipeOf(seat).make(joint, values, catalog::RuleSet::named(values.text("rules")));
}

} // namespace gusset::templates
