#include "model/templates/recipes/steel/practice.h"

#include "model/base/error.h"
#include "model/base/quantity.h"

namespace gusset::templates::steel {
namespace {

using detailing::Property;
using detailing::Scope;

QStringList boltTypesIn(const catalog::Lookup& catalog)
{
    QStringList types = catalog.families("fasteners");
    types.removeIf([&](const QString& type) {
        const catalog::Entry first = catalog.get("fasteners", type, catalog.names("fasteners", type).front());
        return first.has("shape") && looseKey(first.text("shape")) != "bolt";
    });
    return types;
}

QStringList boltSizesIn(const Scope& scope)
{
    QStringList sizes;
    for (const QString& type : boltTypesIn(scope.catalog))
        if (!scope.component.has("type") || scope.component.text("type") == type)
            sizes << scope.catalog.names("fasteners", type);
    sizes.removeDuplicates();
    return sizes;
}

/// A size that the usual type lacks brings its own type, and a type that lacks the usual sizes its nearest ones.
std::vector<catalog::Entry> boltsToTry(const Draft& draft, double depth)
{
    const catalog::Lookup catalog(draft.values.catalog);
    const QString usualType = draft.practice().text("bolts");
    const QString type = draft.values.has("type") ? draft.values.text("type") : usualType;
    if (draft.values.has("size")) {
        for (const QString& each : QStringList(type) + boltTypesIn(catalog))
            if (const auto entry = catalog.find("fasteners", each, draft.values.text("size")))
                return {*entry};
    }
    std::vector<catalog::Entry> found;
    for (const catalog::Entry& row : draft.rules.rows("usual_bolts")) {
        if (depth < row.numberOr("from depth", 0) - slack)
            continue;
        const double diameter = catalog.get("fasteners", usualType, row.name).number("diameter");
        const QStringList sizes = catalog.names("fasteners", type);
        found.push_back(catalog.get("fasteners", type, *std::ranges::min_element(sizes, {}, [&](const QString& size) {
                                        return std::abs(catalog.get("fasteners", type, size).number("diameter") -
                                                        diameter);
                                    })));
    }
    if (found.empty())
        throw Error(tr("the rule set '%1' has no usual bolt for a depth of %2 mm").arg(draft.rules.name(), mm(depth)));
    return found;
}

} // namespace

double roundedUp(double length, double step)
{
    return step * std::ceil((length - slack) / step);
}

double roundedDown(double length, double step)
{
    return step * std::floor((length + slack) / step);
}

QString mm(double length)
{
    return formatNumber(length, 1);
}

Draft::Draft(const detailing::Component& given, const catalog::RuleSet& ruleSet)
    : values(given), rules(ruleSet), m_practice(ruleSet.get("steelwork", "usual"))
{
}

double Draft::take(const char* key, double automatic)
{
    if (values.has(key))
        return values.number(key);
    constexpr double stepsPerMm = 1e4;
    automatic = std::round(automatic * stepsPerMm) / stepsPerMm + 0.0;
    parts.chosen[key] = automatic;
    return automatic;
}

QString Draft::take(const char* key, const QString& automatic)
{
    if (values.has(key))
        return values.text(key);
    parts.chosen[key] = automatic;
    return automatic;
}

double Draft::stockPlate(double least) const
{
    std::vector<double> stock = m_practice.numbers("thicknesses");
    if (stock.empty())
        throw Error(tr("no thicknesses are listed")).at(m_practice.place);
    std::ranges::sort(stock);
    const auto found = std::ranges::lower_bound(stock, least - slack);
    return found == stock.end() ? stock.back() : *found;
}

double Draft::throatFor(double thickness)
{
    const double least = std::max(practice("least throat"), thickness / 2);
    return take("throat", m_practice.has("leg step")
                              ? roundedUp(least * std::numbers::sqrt2, practice("leg step")) / std::numbers::sqrt2
                              : roundedUp(least, practice("throat step")));
}

Bolting::Bolting(const Draft& draft, const catalog::Entry& entry, bool isTight)
    : size(entry), diameter(entry.number("diameter")), limits(draft.rules, diameter, entry.number("hole")),
      step(draft.practice(isTight ? "fine step" : "step")),
      leastEdge(std::max({limits.end().value, limits.edge().value, draft.practice("tight edge") * diameter})),
      leastPitch(std::max({limits.pitch().value, limits.gauge().value, draft.practice("tight pitch") * diameter})),
      edge(draft.values.number("edge",
                               roundedUp(std::max(leastEdge, isTight ? 0 : draft.practice("edge") * diameter), step))),
      pitch(draft.values.number(
          "pitch", roundedUp(std::max(leastPitch, isTight ? 0 : draft.practice("pitch") * diameter), step))),
      spanner(limits.spanner().value), washer(entry.number("washer diameter") / 2)
{
    leastEdge = std::min(leastEdge, edge);
}

int Bolting::countWithin(double length) const
{
    return std::max(0, static_cast<int>(std::floor((length + slack - 2 * edge) / pitch)) + 1);
}

void Bolting::limitPitch(const Draft& draft, double thickness)
{
    if (const auto most = limits.mostSpacing(thickness); most && !draft.values.has("pitch"))
        pitch = std::min(pitch, std::max(roundedDown(most->value, step), roundedUp(leastPitch, step)));
}

double Bolting::headHeight() const
{
    return size.number("head") + size.number("washer");
}

double Bolting::tailHeight() const
{
    constexpr double lengthStep = 10; // mm between the lengths in stock, at most
    return size.number("washer") + size.number("nut") + size.number("pitch") + lengthStep;
}

Parts withBolts(const detailing::Component& values, const catalog::RuleSet& rules, double depth,
                const std::function<void(Draft&, Bolting&)>& make)
{
    const Draft blank(values, rules);
    const std::vector<catalog::Entry> sizes = boltsToTry(blank, depth);
    for (std::size_t attempt = 0;; ++attempt) {
        Draft draft = blank;
        Bolting bolts(draft, sizes[attempt / 2], attempt % 2 == 1);
        bolts.isLastResort = attempt + 1 == 2 * sizes.size();
        try {
            make(draft, bolts);
            reportBolting(draft, bolts);
            return std::move(draft.parts);
        } catch (const Error&) {
            if (bolts.isLastResort)
                throw;
        }
    }
}

void reportBolting(Draft& draft, const Bolting& bolts)
{
    draft.take("type", bolts.size.family);
    draft.take("size", bolts.size.name);
    if (const auto least = bolts.limits.pitch(); draft.take("pitch", bolts.pitch) < least.value - slack)
        draft.parts.notes << tr("The pitch is below the %1 mm of %2.").arg(mm(least.value), least.clause);
    if (const auto least = bolts.limits.edge(); draft.take("edge", bolts.edge) < least.value - slack)
        draft.parts.notes << tr("The edge distance is below the %1 mm of %2.").arg(mm(least.value), least.clause);
}

Property automaticLength(const QString& key, const QString& label, double least)
{
    return detailing::lengthProperty(key, label, least).optional(tr("automatic"));
}

Property automaticCount(const QString& key, const QString& label, int least)
{
    constexpr int most = 50;
    return detailing::countProperty(key, label, least, most).optional(tr("automatic"));
}

Property automaticChoice(const QString& key, const QString& label, Property::Choices choices)
{
    return detailing::choiceProperty(key, label, std::move(choices)).optional(tr("automatic"));
}

Property automaticChoice(const QString& key, const QString& label, const QStringList& choices)
{
    return detailing::choiceProperty(key, label, choices).optional(tr("automatic"));
}

Property throatParameter()
{
    return automaticLength("throat", tr("Weld throat"));
}

Property steelParameter()
{
    return detailing::materialProperty("material", tr("Steel"), "Structural steel").optional(tr("automatic"));
}

std::vector<Property> boltedParameters(std::vector<Property> own)
{
    Property type =
        automaticChoice("type", tr("Bolt type"), [](const Scope& scope) { return boltTypesIn(scope.catalog); });
    type.follow = [](detailing::Component& edited, const Scope& before) {
        if (edited.has("type") && !before.catalog.find("fasteners", edited.text("type"), edited.text("size")))
            edited.values.remove("size");
    };
    std::vector<Property> all{std::move(type), automaticChoice("size", tr("Bolt size"), boltSizesIn),
                              automaticLength("pitch", tr("Pitch")), automaticLength("edge", tr("Edge distance"))};
    std::ranges::move(own, std::back_inserter(all));
    all.push_back(steelParameter());
    return all;
}

} // namespace gusset::templates::steel
