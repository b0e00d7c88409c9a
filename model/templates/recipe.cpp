#include "model/templates/recipe.h"

#include "model/base/error.h"
#include "model/base/quantity.h"

namespace gusset::templates {

void Parts::add(const QString& slot, const QString& kind, const detailing::Member& host,
                const geometry::Transform& frame, const QJsonObject& values)
{
    addOn(host.body.id, slot, kind, host.body.placement.inverse() * frame, values);
}

void Parts::addOn(const QString& hostSlot, const QString& slot, const QString& kind, const geometry::Transform& frame,
                  const QJsonObject& values)
{
    components.push_back(within(slot, [&] {
        return detailing::checked(
            {.kind = kind, .host = hostSlot, .frame = detailing::Frame::from(frame), .values = values, .slot = slot});
    }));
}

const std::vector<Recipe>& recipes()
{
    static const std::vector<Recipe> all = [] {
        std::vector<Recipe> list = steelRecipes();
        std::ranges::move(concreteRecipes(), std::back_inserter(list));
        for (Recipe& recipe : list)
            recipe.parameters.properties.push_back(
                detailing::textProperty("rules", tr("Rule set"), [](const detailing::Scope&) {
                    return catalog::RuleSet::names();
                }).withDefault("en"));
        return list;
    }();
    return all;
}

const Recipe* recipeNamed(const QString& key)
{
    const auto found = std::ranges::find(recipes(), looseKey(key),
                                         [](const Recipe& recipe) { return looseKey(recipe.parameters.key); });
    return found == recipes().end() ? nullptr : &*found;
}

} // namespace gusset::templates
