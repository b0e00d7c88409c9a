#include "model/detailing/bar_limits.h"

#include "model/base/error.h"
#include "model/base/quantity.h"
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

const catalog::Entry& barRuleFor(const std::vector<catalog::Entry>& rows, double diameter, double degrees)
{
    for (const catalog::Entry& rule : rows)
        if (diameter <= rule.numberOr("diameter", diameter) && rule.numberOr("angle", degrees) == degrees)
            return rule;
    if (rows.empty())
        throw Error(tr("the rules lack a table for the bends of bars"));
    throw Error(tr("no rule in [%1: %2] covers a bar of %3 mm")
                    .arg(rows.front().table, rows.front().family, formatNumber(diameter)));
}

BarLimit mandrelLimit(const std::vector<catalog::Entry>& rows, double diameter, bool isLink)
{
    const catalog::Entry& rule = barRuleFor(rows, diameter);
    return {diameter * rule.number(isLink && rule.has("linkfactor") ? "linkfactor" : "factor"), rule.text("standard")};
}

BarLimit tailLimit(const std::vector<catalog::Entry>& rows, double diameter, double degrees)
{
    const catalog::Entry& rule = barRuleFor(rows, diameter, degrees);
    return {std::max(rule.number("factor") * diameter, rule.numberOr("least", 0)), rule.text("standard")};
}

BarLimit gapLimit(const catalog::Entry& rule, double diameter)
{
    return {
        std::max({rule.number("factor") * diameter, rule.numberOr("least", 0),
                  rule.numberOr("aggregate", 0) * rule.numberOr("aggregatefactor", 1) + rule.numberOr("margin", 0)}),
        rule.text("standard")};
}

} // namespace gusset::detailing
