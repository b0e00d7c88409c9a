#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/detailing/bar_limits.h"
#include "model/detailing/kinds/reinforcement/cover.h"
#include "model/review/checks/bar_axes.h"
#include "model/review/checks/bar_checks.h"
#include "model/review/checks/embedding.h"

#include <map>
#include <span>

namespace gusset::review {
namespace {

using detailing::Body;
using geometry::Segment;
using geometry::Vec3;

QString useOfHost(const Subject& subject, const Subject::Element& host)
{
    const QString words =
        (subject.seat.recipe.endsWith("-mat") || subject.seat.recipe.endsWith("-cage") ? subject.seat.recipe
                                                                                       : host.className)
            .toLower();
    if (words.contains("footing") || words.contains("pile"))
        return "footing";
    if (words.contains("slab") || words.contains("wall") || words.contains("layer"))
        return "slab";
    return words.contains("column") ? "column" : "beam";
}

/// An exposure of another rule set is told of, and the usual one holds.
catalog::Entry coverRuleOf(const Subject& subject, const Subject::Element& host, const catalog::RuleSet& rules,
                           std::vector<Finding>& findings)
{
    const QString use = useOfHost(subject, host);
    catalog::Entry usual = detailing::coverRule(rules, {}, use);
    const QString exposure = subject.component.has("exposure") ? subject.component.text("exposure")
                                                               : subject.seat.values["exposure"].toString();
    try {
        return detailing::coverRule(rules, exposure, use);
    } catch (const Error&) {
        findings.push_back({.rule = "cover",
                            .severity = Finding::Severity::NotChecked,
                            .message = tr("The rule set has no exposure '%1', so the cover was checked only for '%2'.")
                                           .arg(exposure, usual.name),
                            .aspect = "exposure"});
        return usual;
    }
}

/// The host, and the concrete that may lie against it.
Body concreteAround(const Subject& subject, const Body& host)
{
    Body concrete = host;
    for (const Subject::Element& element : subject.elements)
        if (element.body.id != host.id && isConcrete(element))
            concrete.parts.insert(concrete.parts.end(), element.body.parts.begin(), element.body.parts.end());
    return concrete;
}

/// What some chords leave outside a body.
struct Outside {
    Outside(std::span<const BarChord> chords, const Body& body, const geometry::Transform& toWorld)
    {
        for (const BarChord& chord : chords) {
            const geometry::Ray ray{toWorld * chord.axis.from, toWorld.linear() * chord.axis.direction()};
            const double end = chord.axis.length();
            double reached = 0;
            std::vector<geometry::Span> spans = body.spans(ray);
            spans.push_back({end, end});
            for (const geometry::Span& span : spans) {
                if (const double next = std::min(span.from, end); next > reached) {
                    length += next - reached;
                    if (next - reached > longest.length())
                        longest = {ray.at(reached), ray.at(next)};
                }
                reached = std::max(reached, span.to);
            }
            whole += end;
        }
    }

    double length = 0;
    double whole = 0;
    Segment longest{Vec3::Zero(), Vec3::Zero()}; ///< in the world
};

struct Cover {
    double length = 0;
    Segment way{Vec3::Zero(), Vec3::Zero()}; ///< from the bar's surface
};

/// The least to any free face, or `limit`.
Cover coverOf(std::span<const BarChord> rod, const detailing::HostSkin& skin, double limit, bool endsAtFaces)
{
    Cover least{limit};
    for (const BarChord& chord : rod) {
        const Vec3 along = chord.axis.direction();
        skin.forEachFacetNear(chord.axis, least.length + chord.radius, [&](const geometry::Facet& facet) {
            const Vec3 normal = facet.normal();
            if (endsAtFaces && std::abs(normal.dot(along)) > 0.5)
                return;
            const auto consider = [&](const Segment& from, double radius) {
                const Segment way = geometry::shortestWay(from, facet);
                if (way.length() - radius < least.length - 1e-6 && skin.isFreeAt(facet, way.to))
                    least = {way.length() - radius, {way.from + radius * way.direction(), way.to}};
            };
            consider(chord.core, chord.radius);
            // The rim of a cut end is nearer to a skew face than the ball inside it.
            const Vec3 rim = along.cross(normal.cross(along)).normalized() * chord.radius;
            for (const Vec3& side : {rim, Vec3(-rim)}) {
                if (chord.startsRod)
                    consider({chord.axis.from + side, chord.axis.from + side}, 0);
                if (chord.endsRod)
                    consider({chord.axis.to + side, chord.axis.to + side}, 0);
            }
        });
    }
    return least;
}

/// The keys of the covers that were asked for and are less than a length.
QStringList coversBelow(const detailing::Component& component, double length)
{
    QStringList keys;
    for (const char* key : {"cover", "sideCover", "endCover"})
        if (component.number(key, length) < length - barNoise && !(component.kind == "tendons" && *key == 'e'))
            keys << key;
    return keys;
}

} // namespace

void checkCover(const Subject& subject, const catalog::RuleSet& rules, std::vector<Finding>& findings)
{
    const detailing::Component& component = subject.component;
    const detailing::Solution& solution = *subject.solution;
    const Subject::Element* host = subject.element(subject.baseHost);
    if (!host || host->body.parts.empty())
        throw Error(tr("its host has no shape to measure to"));
    const catalog::Entry rule = coverRuleOf(subject, *host, rules, findings);
    const bool isTendon = component.kind == "tendons";
    const bool isShortOfAsked = solution.derived.contains("leastCover");
    const double cover = component.number("cover");
    const double asked =
        isShortOfAsked ? std::min({cover, component.number("sideCover", cover), component.number("endCover", cover)})
                       : 0;
    const double fitting = component.has("cover") ? rules.get("tolerances", "fitted cover").numberOr("length", 0) : 0;

    const geometry::Transform& toWorld = solution.placement;
    const Body concrete = concreteAround(subject, host->body);
    const detailing::HostSkin skin(concrete, toWorld);
    Finding thin{.rule = "cover", .clause = rule.text("standard"), .otherId = host->body.id};
    Finding wish{.rule = "cover", .severity = Finding::Severity::Warning, .otherId = host->body.id, .aspect = "asked"};
    Finding out{.rule = "outside-host", .required = 0, .clause = thin.clause, .otherId = host->body.id};
    std::map<double, double> requiredByRadius;
    const std::vector<BarChord> chords = chordsOf(solution, toWorld);
    for (auto first = chords.begin(); first != chords.end();) {
        const std::span<const BarChord> rod(
            first, std::find_if(first, chords.end(), [](const BarChord& chord) { return chord.endsRod; }) + 1);
        first += std::ssize(rod);
        const double radius = rod.front().radius;
        if (!requiredByRadius.contains(radius))
            requiredByRadius[radius] = detailing::leastCover(rule, 2 * radius);
        const double required = requiredByRadius[radius];
        Cover found = coverOf(rod, skin, std::max(required, asked), isTendon);

        // A bar that meets no free face is all inside or all outside, and one chord tells which.
        if (found.length <= 0 || Outside(rod.first(1), host->body, toWorld).length > barNoise) {
            const Outside ofHost(rod, host->body, toWorld);
            const Outside outside = ofHost.length > ofHost.whole - barNoise ? ofHost : Outside(rod, concrete, toWorld);
            if (outside.length > (isTendon ? radius : barNoise)) {
                found.length = std::min(found.length, 0.0);
                addPiece(out, rod.front().piece);
                if (withoutNoise(outside.length) > out.measured.value_or(0)) {
                    out.measured = withoutNoise(outside.length);
                    out.dimension = {outside.longest.from, outside.longest.to};
                }
            }
        }
        const double play = coversBelow(component, required).isEmpty() ? fitting : 0;
        const bool isThin = found.length < required - play - barNoise;
        if (!isThin && found.length > asked - fitting - barNoise)
            continue;
        Finding& finding = isThin ? thin : wish;
        addPiece(finding, rod.front().piece);
        if (takeIfWorst(finding, std::max(0.0, found.length), isThin ? required : asked))
            finding.dimension =
                found.length > 0 ? std::optional(Finding::Dimension{toWorld * found.way.from, toWorld * found.way.to})
                                 : out.dimension;
    }

    if (out.measured) {
        out.message = tr("%1 mm of a bar lie outside %2.").arg(formatNumber(*out.measured, 1), host->body.name);
        findings.push_back(std::move(out));
    }
    if (thin.measured) {
        const QString required = formatNumber(*thin.required);
        thin.message =
            tr("The cover is %1 mm, and needs %2 for '%3'.").arg(formatNumber(*thin.measured, 2), required, rule.name);
        if (const QStringList keys = coversBelow(component, *thin.required);
            keys.size() == 1 && component.number(qPrintable(keys.front())) < *thin.measured + fitting + barNoise)
            thin.remedy = {tr("Take a cover of %1 mm").arg(required), keys.front(), required};
        findings.push_back(std::move(thin));
    } else if (wish.measured) {
        wish.message = tr("The cover is %1 mm in places, where %2 was asked for.")
                           .arg(formatNumber(*wish.measured, 2), formatNumber(asked));
        findings.push_back(std::move(wish));
    }
    if (isTendon)
        findings.push_back({.rule = "cover",
                            .severity = Finding::Severity::NotChecked,
                            .message = tr("Tendons are held only to the cover of bars: prestressing steel needs more."),
                            .aspect = "prestress"});
}

} // namespace gusset::review
