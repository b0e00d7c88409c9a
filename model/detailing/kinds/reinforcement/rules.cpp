#include "model/detailing/kinds/reinforcement/rules.h"

#include "model/base/error.h"
#include "model/base/quantity.h"

namespace gusset::detailing {
namespace {

const QString usualRules = "EN 1992-1-1";

QString rulesOf(const Component& component)
{
    return component.has("rules") ? component.text("rules") : usualRules;
}

/// The first row that holds for this diameter, and for this angle if it names one.
catalog::Entry ruleFor(const catalog::Lookup& catalog, const QString& table, const QString& family, double diameter,
                       double degrees = 0)
{
    for (const QString& name : catalog.names(table, family))
        if (catalog::Entry rule = catalog.get(table, family, name);
            diameter <= rule.numberOr("diameter", diameter) && rule.numberOr("angle", degrees) == degrees)
            return rule;
    throw Error(tr("no rule in [%1: %2] covers a bar of %3 mm").arg(table, family, formatNumber(diameter)));
}

} // namespace

Property rulesProperty()
{
    Property property =
        choiceProperty("rules", tr("Rules"), [](const Scope& scope) { return scope.catalog.families("mandrels"); });
    property.check = [check = property.check](const QJsonValue& given, const Scope& scope) {
        QString family = check(given, scope).toString();
        // An office's rows travel with the component only if they are looked up while it is checked.
        for (const char* table : {"mandrels", "hooks", "gaps"})
            for (const QString& name : scope.catalog.names(table, family))
                scope.catalog.get(table, family, name);
        return family;
    };
    property.show = [show = property.show](const Field& field, const QJsonValue& value, const Scope& scope) {
        return show(field, value.toString(usualRules), scope);
    };
    return std::move(property).optional(usualRules).withHint(tr("For mandrels, hooks and clear gaps"));
}

double leastMandrel(const Component& bars, const catalog::Lookup& catalog, double diameter, Bending bending)
{
    const catalog::Entry rule = ruleFor(catalog, "mandrels", rulesOf(bars), diameter);
    return diameter * rule.number(bending == Bending::Link && rule.has("linkfactor") ? "linkfactor" : "factor");
}

double leastTail(const Component& links, const catalog::Lookup& catalog, double degrees)
{
    const double diameter = links.number("diameter");
    const catalog::Entry rule = ruleFor(catalog, "hooks", rulesOf(links), diameter, degrees);
    return std::max(rule.number("factor") * diameter, rule.numberOr("least", 0));
}

double leastClearGap(const Component& component, const catalog::Lookup& catalog, const QString& between,
                     double diameter)
{
    const catalog::Entry rule = catalog.get("gaps", rulesOf(component), between);
    return std::max({rule.number("factor") * diameter, rule.numberOr("least", 0),
                     rule.numberOr("aggregate", 0) * rule.numberOr("aggregatefactor", 1) + rule.numberOr("margin", 0)});
}

double leastMeshLap(const catalog::Lookup& catalog, double diameter, double spacing)
{
    const catalog::Entry rule = ruleFor(catalog, "laps", usualRules, diameter);
    return std::max(rule.number("least"), rule.numberOr("pitches", 0) * spacing);
}

} // namespace gusset::detailing
