#pragma once

#include "model/catalog/rule_set.h"
#include "model/detailing/kind.h"
#include "model/detailing/member.h"

namespace gusset::templates {

/// The members on which a detail sits. The first is the one that is detailed, and the others carry or meet it.
/// Each starts at its end that is nearer to the joint, so the first one's frame is the joint's.
struct Joint {
    std::vector<detailing::Member> members;
    const detailing::Surroundings& surroundings;
};

/// What a template makes.
struct Parts {
    /// Each has a slot, and no id or name. Its host is a member, or the slot of an earlier one.
    std::vector<detailing::Component> components;
    QJsonObject chosen; ///< by key, what was worked out for each parameter that was left empty
    QStringList notes;  ///< what the detailer should know, such as by how much a member must be cut back

    /// Adds a component whose frame is given in the world, and checks its values.
    void add(const QString& slot, const QString& kind, const detailing::Member& host, const geometry::Transform& frame,
             const QJsonObject& values);
    /// The same on an earlier component, with the frame in that one's coordinates.
    void addOn(const QString& hostSlot, const QString& slot, const QString& kind, const geometry::Transform& frame,
               const QJsonObject& values);
};

/// A built-in template: a whole connection or cage that sizes itself from its members.
struct Recipe {
    /// Its key, label and properties. A property that is optional() is worked out when it is left empty.
    /// recipes() adds the key "rules".
    detailing::Kind parameters;
    QString description;
    /// What the user picks, in order: "the beam", "the column or beam that carries it".
    QStringList picks;
    /// `values` holds the checked parameters. Throws, saying why and by how much, when it cannot fit.
    std::function<Parts(const Joint&, const detailing::Component& values, const catalog::RuleSet&)> make;
    /// A lone member starts at its foot or its usual start. With this, it starts at the end nearer to the user's click.
    bool takesEitherEnd = false;
};

/// One list for each family in recipes/.
std::vector<Recipe> steelRecipes();
std::vector<Recipe> concreteRecipes();

const std::vector<Recipe>& recipes();
/// Matches as people type. Null when there is none.
const Recipe* recipeNamed(const QString& key);

} // namespace gusset::templates
