#include "model/base/error.h"
#include "model/review/checks/bolt_group.h"

namespace gusset::review {
namespace {

using detailing::BoltLimit;
using geometry::Vec2;

/// What an oversize hole, or the end of a slot, adds to the least distance.
double edgeIncrement(const catalog::RuleSet& rules, double diameter)
{
    for (const catalog::Entry& row : rules.rows("bolt_sizes"))
        if (diameter <= row.number("diameter") + boltSlack)
            return row.numberOr("edge increment", 0);
    return 0;
}

void checkLeastEdges(const BoltGroup& group, const BoltedPly& ply, const catalog::RuleSet& rules,
                     BoltFindings& findings)
{
    const detailing::BoltLimits limits = group.limitsIn(ply, rules);
    const BoltLimit end = limits.end();
    const BoltLimit edge = limits.edge();
    const std::optional<BoltLimit> slot = ply.isSlotted() ? limits.slotEdge() : std::nullopt;
    const double increment = ply.isSlotted() || ply.hole.form == "oversize" ? edgeIncrement(rules, group.diameter) : 0;
    const std::optional<Vec2> load = group.loadDirection();
    const double reach = std::max({end.value, edge.value, slot ? slot->value : 0}) + increment;
    for (const std::uint32_t bolt : ply.bolts) {
        for (const PlaneGap& gap : ply.outline.edgesNear(ply.axisAt(group.points[bolt]), reach)) {
            const auto runsAlong = [&](const Vec2& direction) {
                return std::abs((gap.to - gap.from).dot(direction)) > gap.length() / std::numbers::sqrt2;
            };
            BoltLimit least = slot ? *slot : (load ? runsAlong(*load) : end.value > edge.value) ? end : edge;
            if (!ply.isSlotted() || runsAlong(Vec2::Unit(ply.hole.alongY ? 1 : 0)))
                least.value += increment;
            if (gap.length() >= least.value - boltSlack)
                continue;
            findings.add({.rule = "edge-distance",
                          .message = (ply.isSlotted() ? tr("A slot is too near an edge of %1.")
                                                      : tr("A hole is too near an edge of %1."))
                                         .arg(ply.body().name),
                          .measured = gap.length(),
                          .required = least.value,
                          .clause = least.clause,
                          .otherId = ply.body().id,
                          .pieces = {bolt},
                          .dimension = group.across(gap, ply.ply.from)});
        }
    }
}

/// The greatest distance keeps plies in contact, so it binds only an edge that lies on the next ply.
void checkMostEdges(const BoltGroup& group, const BoltedPly& ply, const BoltLimit& most, BoltFindings& findings)
{
    constexpr double touching = 2; // mm
    constexpr double inset = 0.1;  // mm
    std::vector<Vec2> holes;
    for (const std::uint32_t bolt : ply.bolts)
        holes.push_back(group.points[bolt]);
    for (const BoltedPly::OtherHole& other : ply.otherHoles)
        holes.push_back(other.centre);
    for (const PlaneGap& gap : ply.outline.edgesAround(holes)) {
        const auto bolt = std::ranges::find(group.points, gap.from);
        const auto liesUnder = [&](const BoltedPly& next) {
            const double apart = std::max(next.ply.from - ply.ply.to, ply.ply.from - next.ply.to);
            return next.ply.body != ply.ply.body && std::abs(apart) < touching &&
                   next.outline.covers(gap.to + inset * (gap.from - gap.to).normalized());
        };
        if (gap.length() <= most.value + boltSlack || bolt == group.points.end() ||
            std::ranges::none_of(group.plies, liesUnder))
            continue;
        findings.add({.rule = "edge-distance",
                      .severity = Finding::Severity::Warning,
                      .message = tr("An edge of %1 is too far from the bolts to be held down.").arg(ply.body().name),
                      .measured = gap.length(),
                      .required = most.value,
                      .clause = most.clause,
                      .otherId = ply.body().id,
                      .aspect = "most",
                      .pieces = {static_cast<std::uint32_t>(bolt - group.points.begin())},
                      .dimension = group.across(gap, ply.ply.from)});
    }
}

} // namespace

void checkEdgeDistances(const BoltGroup& group, const catalog::RuleSet& rules, BoltFindings& findings)
{
    for (const BoltedPly& ply : group.plies) {
        if (!ply.isClosed)
            continue;
        const detailing::BoltLimits limits = group.limitsIn(ply, rules);
        checkLeastEdges(group, ply, rules, findings);
        const double thickness = std::min(group.plies.front().ply.thickness(), group.plies.back().ply.thickness());
        if (const auto most = limits.mostEdge(thickness, group.component.text("exposure") == "exposed"))
            checkMostEdges(group, ply, *most, findings);
    }
}

} // namespace gusset::review
