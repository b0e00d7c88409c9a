#include "model/detailing/bar_limits.h"

#include "model/base/error.h"
#include "model/detailing/json_values.h"

namespace gusset::detailing {

catalog::Entry coverRule(const catalog::RuleSet& rules, const QString& exposure, const QString& use)
{
    const std::vector<catalog::Entry> rows = rules.rows("covers");
    if (rows.empty())
        throw Error(tr("the rule set '%1' has no table of covers").arg(rules.name()));
    const QString wanted = exposure.isEmpty() ? rows.front().text(use) : exposure;
    if (wanted.isEmpty())
        return rows.front();
    QStringList names;
    std::ranges::transform(rows, std::back_inserter(names), &catalog::Entry::name);
    return rules.get("covers", within("exposure", [&] { return choiceFrom(wanted, names); }));
}

double leastCover(const catalog::Entry& rule, double diameter)
{
    const double durability = rule.number(diameter > rule.numberOr("above", diameter) ? "large" : "durability");
    return std::max({durability, rule.numberOr("factor", 0) * diameter, rule.numberOr("least", 0)}) +
           rule.numberOr("deviation", 0);
}

} // namespace gusset::detailing
