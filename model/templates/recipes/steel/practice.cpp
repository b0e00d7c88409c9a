#include "model/templates/recipes/steel/practice.h"

#include "model/base/error.h"
#include "model/base/limits.h"
#include "model/base/quantity.h"

namespace gusset::templates::steel {

double roundedUp(double length, double step)
{
    return step * std::ceil((length - slack) / step);
}

double roundedDown(double length, double step)
{
    return step * std::floor((length + slack) / step);
}

double tidied(double length)
{
    constexpr double stepsPerMm = 1e4;
    return std::round(length * stepsPerMm) / stepsPerMm + 0.0;
}

QString mm(double length)
{
    return formatNumber(length, 1);
}

Draft::Draft(const detailing::Component& given, const catalog::RuleSet& ruleSet)
    : values(given), rules(ruleSet), m_practice(ruleSet.get("steelwork", "usual"))
{
    // Templates search for room one step at a time, so a finer one would never end.
    constexpr double finestStep = 0.1; // mm
    for (const char* key : {"step", "fine step", "throat step", "leg step"})
        if (m_practice.numberOr(key, finestStep) < finestStep)
            throw Error(tr("'%1' must be at least %2 mm").arg(key, mm(finestStep))).at(m_practice.place);
}

double Draft::take(const char* key, double automatic)
{
    if (values.has(key))
        return values.number(key);
    parts.chosen[key] = tidied(automatic);
    return tidied(automatic);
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
    const double count = std::floor((length + slack - 2 * edge) / pitch) + 1;
    return count > 0 ? static_cast<int>(std::min<double>(count, limits::piecesPerPattern)) : 0;
}

void Bolting::limitPitch(const Draft& draft, double thickness)
{
    if (!draft.values.has("pitch"))
        pitch = std::min(pitch, std::max(roundedDown(mostSpacing(thickness), step), roundedUp(leastPitch, step)));
}

double Bolting::clearOf(double leg) const
{
    return std::max(leg + washer, std::max(0.0, leg - size.number("washer")) + spanner);
}

double Bolting::mostSpacing(double thickness) const
{
    const auto most = limits.mostSpacing(thickness);
    return most ? most->value : std::numeric_limits<double>::infinity();
}

double Bolting::mostEdge(double thickness) const
{
    const auto most = limits.mostEdge(thickness, true);
    return most ? most->value : std::numeric_limits<double>::infinity();
}

double Bolting::headHeight() const
{
    return size.number("head") + size.number("washer");
}

double Bolting::tailHeight() const
{
    constexpr double coarsest = 10; // mm between the stock lengths that suit usual grips
    const std::vector<double> lengths = size.numbers("lengths");
    const double lengthStep =
        lengths.size() > 1 ? std::min(coarsest, std::abs(lengths.back() - lengths.rbegin()[1])) : coarsest;
    return size.number("washer") + size.number("nut") + size.number("pitch") + lengthStep;
}

} // namespace gusset::templates::steel
