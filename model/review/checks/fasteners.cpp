#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/detailing/kinds/fasteners/bolt_set.h"
#include "model/review/checks.h"
#include "model/review/checks/bolt_group.h"

#include <QRegularExpression>

namespace gusset::review {
namespace {

using detailing::BoltLimit;
using detailing::BoltSet;
using detailing::FastenerShape;

BoltLimit assemblyLimit(const catalog::RuleSet& rules, const QString& row, const QString& column)
{
    const catalog::Entry entry = rules.get("bolt_assembly", row);
    return {entry.numberOr(column, 0), entry.text("standard")};
}

void checkHoleSizes(const BoltGroup& group, const catalog::RuleSet& rules, BoltFindings& findings)
{
    for (const BoltedPly& ply : group.plies) {
        if (ply.hole.form.isEmpty())
            continue;
        const detailing::BoltLimits limits = group.limitsIn(ply, rules);
        const BoltLimit most = limits.largestHole(ply.hole.form);
        if (ply.hole.length <= most.value + boltSlack)
            continue;
        const bool isOversize =
            ply.hole.form == "normal" && ply.hole.length <= limits.largestHole("oversize").value + boltSlack;
        const geometry::Vec2 half = ply.hole.length / 2 * geometry::Vec2::Unit(ply.hole.alongY ? 1 : 0);
        const geometry::Vec2& centre = group.points[ply.bolts.front()];
        Finding finding{.rule = "hole-size",
                        .severity = isOversize ? Finding::Severity::Warning : Finding::Severity::Error,
                        .message = (isOversize        ? tr("The holes in %1 count as oversize.")
                                    : ply.isSlotted() ? tr("The slots in %1 are too long.")
                                                      : tr("The holes in %1 are too wide."))
                                       .arg(ply.body().name),
                        .measured = ply.hole.length,
                        .required = most.value,
                        .clause = most.clause,
                        .otherId = ply.body().id,
                        .pieces = ply.bolts,
                        .dimension = group.across({centre - half, centre + half}, ply.ply.from)};
        if (ply.isSlotted())
            finding.remedy = {tr("Make the slots %1 long").arg(formatNumber(most.value)), "slotLength",
                              formatNumber(most.value, 4)};
        findings.add(std::move(finding));
    }
}

void checkBoltLength(const BoltGroup& group, const catalog::RuleSet& rules, BoltFindings& findings)
{
    if (group.plies.empty())
        return;
    const BoltLimit proud = assemblyLimit(rules, "protrusion", "pitches");
    const BoltLimit thread = assemblyLimit(rules, "clear thread", "pitches");
    const double leastThread =
        std::max(thread.value, group.size.numberOr("clear threads", 0)) * group.size.number("pitch");
    const BoltSet given = BoltSet::of(group.component, group.size);
    const auto isLongEnough = [&](const BoltSet& set, double length, double grip) {
        return length >= set.lengthNeeded(grip, proud.value) - boltSlack;
    };
    const auto hasThread = [&](const BoltSet& set, double length, double grip) {
        return set.clearThread(length, grip).value_or(leastThread) >= leastThread - boltSlack;
    };
    const double leastGrip = group.passages.leastGrip();
    const double mostGrip = group.passages.mostGrip();
    const auto suits = [&](const BoltSet& set, double length) {
        return isLongEnough(set, length, mostGrip) && hasThread(set, length, leastGrip);
    };
    if (suits(given, group.length))
        return;

    std::optional<Finding::Remedy> remedy;
    for (const double length : detailing::stockLengths(group.size))
        if (!remedy && suits(given, length))
            remedy = {tr("Take bolts %1 long").arg(formatNumber(length)), "length", formatNumber(length, 4)};
    for (BoltSet packed = given; !remedy && ++packed.nutWashers <= BoltSet::mostOfEach;)
        if (suits(packed, group.length))
            remedy = {tr("Put %1 washers under each nut").arg(packed.nutWashers), "nutWashers",
                      QString::number(packed.nutWashers)};

    const double washer = group.size.number("washer");
    for (std::uint32_t bolt = 0; bolt < group.points.size(); ++bolt) {
        const double grip = group.passages.stacks[bolt].grip();
        const auto fromHead = [&](double from, double to) {
            return group.component.flag("flip") ? group.along(bolt, grip - from, grip - to)
                                                : group.along(bolt, from, to);
        };
        if (grip > 0 && !isLongEnough(given, group.length, grip))
            findings.add(
                {.rule = "bolt-length",
                 .message = tr("The bolt is too short to pass its nut on a grip of %1 mm.").arg(formatNumber(grip, 1)),
                 .measured = group.length,
                 .required = given.lengthNeeded(grip, proud.value),
                 .clause = proud.clause,
                 .pieces = {bolt},
                 .dimension = fromHead(-given.headWashers * washer, group.length - given.headWashers * washer),
                 .remedy = remedy});
        if (grip > 0 && !hasThread(given, group.length, grip))
            findings.add({.rule = "bolt-length",
                          .message = tr("Too little thread is clear between the plain shank and the nut."),
                          .measured = given.clearThread(group.length, grip),
                          .required = leastThread,
                          .clause = thread.clause,
                          .aspect = "thread",
                          .pieces = {bolt},
                          .dimension = fromHead(*given.plainDepth(group.length), grip + given.nutWashers * washer),
                          .remedy = remedy});
    }
}

/// Bolts of one group may pass different elements, as over a splice, but each passes as many.
void checkMissedPlies(const BoltGroup& group, const catalog::RuleSet& /*rules*/, BoltFindings& findings)
{
    const std::vector<detailing::Ply>& fullest = group.passages.fullest().plies;
    if (fullest.empty() && !isAnchor(group.shape))
        findings.add(
            {.rule = "missed-ply", .message = tr("The group passes through no ply."), .pieces = group.allBolts()});
    else if (fullest.size() == 1 && group.isPlate(*fullest[0].body) && !isAnchor(group.shape) &&
             !group.component.flag("holesOnly"))
        findings.add({.rule = "missed-ply",
                      .severity = Finding::Severity::Warning,
                      .message = tr("The group passes through only %1, and joins nothing.").arg(fullest[0].body->name),
                      .aspect = "alone",
                      .pieces = group.allBolts()});
    for (std::uint32_t bolt = 0; bolt < group.points.size(); ++bolt) {
        const std::vector<detailing::Ply>& own = group.passages.stacks[bolt].plies;
        for (const detailing::Ply& ply : fullest)
            if (own.size() < fullest.size() && std::ranges::count(own, ply.body, &detailing::Ply::body) <
                                                   std::ranges::count(fullest, ply.body, &detailing::Ply::body))
                findings.add({.rule = "missed-ply",
                              .message = tr("Not every bolt passes through %1.").arg(ply.body->name),
                              .measured = static_cast<double>(own.size()),
                              .required = static_cast<double>(fullest.size()),
                              .unit = tr("plies"),
                              .otherId = ply.body->id,
                              .pieces = {bolt}});
    }
}

void checkPlyGaps(const BoltGroup& group, const catalog::RuleSet& rules, BoltFindings& findings)
{
    if (group.plies.empty())
        return;
    const BoltLimit most = assemblyLimit(rules, "ply gap", "most");
    for (std::uint32_t bolt = 0; bolt < group.points.size(); ++bolt) {
        const detailing::Ply* before = nullptr;
        for (const detailing::Ply& ply : group.passages.stacks[bolt].plies) {
            const double from = before ? before->to : 0;
            const bool isHollow = before && before->body == ply.body;
            if (ply.from - from > most.value + boltSlack)
                findings.add(
                    {.rule = "ply-gap",
                     .severity = isHollow ? Finding::Severity::Warning : Finding::Severity::Error,
                     .message =
                         isHollow ? tr("A bolt spans the hollow of %1, which tightening may crush.").arg(ply.body->name)
                         : before ? tr("A bolt spans a gap between %1 and %2.").arg(before->body->name, ply.body->name)
                                  : tr("A bolt does not bear on %1.").arg(ply.body->name),
                     .measured = ply.from - from,
                     .required = most.value,
                     .clause = most.clause,
                     .otherId = ply.body->id,
                     .aspect = isHollow ? "hollow" : "",
                     .pieces = {bolt},
                     .dimension = group.along(bolt, from, ply.from)});
            if (!before || ply.to > before->to)
                before = &ply;
        }
    }
}

QStringList doubtsAboutPlies(const BoltGroup& group)
{
    static const QRegularExpression notSteel(R"(timber|wood|holz|glulam|concrete|beton|^(GL|C)\d\d)",
                                             QRegularExpression::CaseInsensitiveOption);
    QStringList doubts;
    for (const BoltedPly& ply : group.plies) {
        if (!ply.isClosed)
            doubts << tr("The surface of %1 is not closed, so its edges are not checked.").arg(ply.body().name);
        if (group.subject.element(ply.body().id)->material.contains(notSteel))
            doubts << tr("%1 is not steel, and the limits of its own material are not checked.").arg(ply.body().name);
    }
    return doubts;
}

/// Gives what it could not check.
QStringList checkFastenerGroup(const Subject& subject, const catalog::RuleSet& rules, BoltFindings& findings)
{
    const detailing::Component& component = subject.component;
    const FastenerShape shape =
        detailing::fastenerShape(detailing::fastenerSize(component, catalog::Lookup(component.catalog)));
    if (shape == FastenerShape::Stud)
        return {tr("The spacing, cover and resistance of studs are not checked.")};
    if (isDriven(shape) || shape == FastenerShape::Dowel)
        return {tr("The spacing, edge distances and resistance of timber fasteners are not checked.")};

    const BoltGroup group(subject);
    const bool hasPieces = !component.flag("holesOnly");
    QStringList unchecked = doubtsAboutPlies(group);
    const auto run = [&](bool applies, auto check) {
        try {
            if (applies)
                check(group, rules, findings);
        } catch (const Error& error) {
            unchecked << tr("Some limits are not checked: %1.").arg(error.message());
        }
    };
    run(true, checkEdgeDistances);
    run(true, checkBoltSpacing);
    run(!isAnchor(shape), checkHoleSizes);
    run(hasPieces && shape == FastenerShape::Bolt, checkBoltLength);
    run(true, checkMissedPlies);
    run(hasPieces && !isAnchor(shape), checkPlyGaps);
    run(hasPieces && shape != FastenerShape::Rivet, checkSpannerRoom);
    if (hasPieces && isAnchor(shape))
        unchecked << tr("The anchors' hold and edge distances in the concrete, their projection and the size of their "
                        "holes are not checked.");
    if (!hasPieces && isAnchor(shape))
        unchecked << tr("The size of holes for anchors is not checked.");
    if (hasPieces && shape == FastenerShape::Rivet)
        unchecked << tr("The length and resistance of rivets are not checked.");
    unchecked.removeDuplicates();
    return unchecked;
}

} // namespace

std::vector<Finding> fastenerFindings(const Subject& subject, const catalog::RuleSet& rules)
{
    BoltFindings findings;
    const QString& kind = subject.component.kind;
    QStringList unchecked = kind == "fasteners" ? checkFastenerGroup(subject, rules, findings) : QStringList();
    if (subject.weldsToTell == 1)
        unchecked << tr("The size and resistance of the weld are not checked.");
    else if (subject.weldsToTell > 1)
        unchecked << tr("The size and resistance of this detail's %1 welds are not checked.").arg(subject.weldsToTell);
    if (!unchecked.isEmpty())
        findings.add({.rule = kind, .severity = Finding::Severity::NotChecked, .message = unchecked.join(' ')});
    return findings.take();
}

} // namespace gusset::review
