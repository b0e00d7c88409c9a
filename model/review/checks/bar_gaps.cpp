#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/detailing/bar_limits.h"
#include "model/review/checks/bar_axes.h"
#include "model/review/checks/bar_checks.h"
#include "model/review/checks/embedding.h"

namespace gusset::review {
namespace {

using detailing::Component;
using detailing::Solution;

/// The wires of a mesh are as they were welded, and sheets lie on one another at their laps.
bool needsGaps(const Component& component)
{
    return component.kind == "bars" || component.kind == "tendons";
}

double diameterIn(const Solution& solution)
{
    return solution.pieces.front().type.facts["diameter"].toDouble();
}

/// Straight bars that pass one another only at their ends.
bool isLap(const BarPair& pair)
{
    const auto isLappedEnd = [&](const BarChord& chord) {
        return (chord.startsRod || chord.endsRod) && pair.sharedLength() < chord.axis.length() / 2;
    };
    return isLappedEnd(pair.own) && isLappedEnd(pair.other);
}

/// Only where one field sets the gap that was measured, and nothing else is too near.
std::optional<Finding::Remedy> widerGap(const Subject& subject, double measured, double required)
{
    const Component& bars = subject.component;
    const Solution& solution = *subject.solution;
    const double diameter = diameterIn(solution);
    const QString pitch = formatNumber(std::ceil(required + diameter - barNoise));
    const auto sets = [&](double gap) { return std::abs(gap - measured) < barNoise; };
    if (bars.text("shape") == "spiral" && sets(bars.number("pitch") - diameter))
        return Finding::Remedy{tr("Take a pitch of %1 mm").arg(pitch), "pitch", pitch};
    const std::optional<double> spacing = solution.pieces.front().spacing();
    if (solution.pieces.size() > 1 || !spacing)
        return std::nullopt;
    if (bars.has("layerGap") && sets(bars.number("layerGap")) && *spacing - diameter > required)
        return Finding::Remedy{tr("Set the layers %1 mm apart").arg(formatNumber(required)), "layerGap",
                               formatNumber(required)};
    const QStringList keys = bars.values["pattern"].toObject().keys();
    if ((keys == QStringList{"x"} || keys == QStringList{"y"}) && sets(*spacing - diameter))
        return Finding::Remedy{tr("Space them at %1 mm").arg(pitch), "pattern." + keys.front(),
                               QString("%1*%2").arg(solution.count() - 1).arg(pitch)};
    return std::nullopt;
}

} // namespace

void checkClearGaps(const Subject& subject, const catalog::RuleSet& rules, std::vector<Finding>& findings)
{
    if (!needsGaps(subject.component))
        return;
    const Solution& solution = *subject.solution;
    const BarAxes axes(solution);
    const auto check = [&](const Component& other, const Solution& others) {
        const bool isOwn = &others == &solution;
        const bool areTendons = subject.component.kind == "tendons" && other.kind == "tendons";
        const detailing::BarLimit least = detailing::gapLimit(rules.get("gaps", areTendons ? "tendons" : "bars"),
                                                              std::max(diameterIn(solution), diameterIn(others)));
        Finding gap{.rule = "clear-gap", .clause = least.clause, .otherId = isOwn ? QString() : other.id};
        Finding lap = gap;
        const bool isWhole = axes.forEachPair(others, least.value - barNoise, [&](const BarPair& pair) {
            if (pair.sharedLength() == 0)
                return;
            Finding& finding = !isOwn && isLap(pair) ? lap : gap;
            addPiece(finding, pair.own.piece);
            if (isOwn)
                addPiece(finding, pair.other.piece);
            if (takeIfWorst(finding, pair.gap(), least.value))
                finding.dimension = axes.dimensionOf(pair);
        });
        if (!isWhole)
            findings.push_back(tooManyPairs(gap.rule, gap.otherId));
        if (const double turns = solution.derived["clearGap"].toDouble();
            isOwn && other.text("shape") == "spiral" && turns < least.value - barNoise)
            takeIfWorst(gap, turns, least.value);

        const QString required = formatNumber(least.value, 2);
        if (gap.measured) {
            const QString measured = formatNumber(*gap.measured, 2);
            gap.message = isOwn ? tr("The clear gap is %1 mm, and needs %2.").arg(measured, required)
                                : tr("The clear gap to %1 is %2 mm, and needs %3.").arg(other.name, measured, required);
            if (isOwn)
                gap.remedy = widerGap(subject, *gap.measured, least.value);
            findings.push_back(std::move(gap));
        }
        if (lap.measured) {
            lap.severity = Finding::Severity::Warning;
            lap.aspect = "lap";
            lap.message = tr("Its ends pass %1 at a clear gap of %2 mm. Unless that is a lap, it needs %3.")
                              .arg(other.name, formatNumber(*lap.measured, 2), required);
            findings.push_back(std::move(lap));
        }
    };
    for (const auto& [other, others] : subject.neighbours)
        if (needsGaps(other) && speaksFor(subject.component, other))
            check(other, *others);
    check(subject.component, solution);
}

} // namespace gusset::review
