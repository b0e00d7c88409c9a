#include "model/detailing/kinds/reinforcement/rules.h"

#include "model/base/error.h"
#include "model/detailing/bar_limits.h"

namespace gusset::detailing {
namespace {

const QString usualRules = "EN 1992-1-1";

QString rulesOf(const Component& component)
{
    return component.has("rules") ? component.text("rules") : usualRules;
}

std::vector<catalog::Entry> rowsOfFamily(const catalog::Lookup& catalog, const QString& table, const QString& family)
{
    std::vector<catalog::Entry> rows;
    for (const QString& name : catalog.names(table, family))
        rows.push_back(catalog.get(table, family, name));
    if (rows.empty())
        throw Error(tr("the catalogue has no section [%1: %2]").arg(table, family));
    return rows;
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

Property exposureProperty()
{
    const auto exposures = [](const Scope&) {
        static const QStringList builtIn = [] {
            QStringList names;
            for (const char* rules : {"en", "us"})
                for (const catalog::Entry& row : catalog::RuleSet::named(rules).rows("covers"))
                    names << row.name;
            return names;
        }();
        return builtIn;
    };
    return textProperty("exposure", tr("Exposure"), exposures)
        .optional(tr("automatic"))
        .in(tr("Cover"))
        .withHint(tr("The row of the rule set's covers that it is checked against"));
}

double leastMandrel(const Component& bars, const catalog::Lookup& catalog, double diameter, Bending bending)
{
    return mandrelLimit(rowsOfFamily(catalog, "mandrels", rulesOf(bars)), diameter, bending == Bending::Link).value;
}

double leastTail(const Component& links, const catalog::Lookup& catalog, double degrees)
{
    return tailLimit(rowsOfFamily(catalog, "hooks", rulesOf(links)), links.number("diameter"), degrees).value;
}

double leastClearGap(const Component& component, const catalog::Lookup& catalog, const QString& between,
                     double diameter)
{
    return gapLimit(catalog.get("gaps", rulesOf(component), between), diameter).value;
}

double leastMeshLap(const catalog::Lookup& catalog, double diameter, double spacing)
{
    const catalog::Entry rule = barRuleFor(rowsOfFamily(catalog, "laps", usualRules), diameter);
    return std::max(rule.number("least"), rule.numberOr("pitches", 0) * spacing);
}

} // namespace gusset::detailing
