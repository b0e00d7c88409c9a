#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/detailing/spacing.h"
#include "model/geometry/planar.h"
#include "model/review/checks/bolt_group.h"

namespace gusset::review {
namespace {

using detailing::BoltLimit;
using geometry::Vec2;

/// The least spacing in one ply.
class SpacingInPly {
public:
    SpacingInPly(const BoltGroup& group, const BoltedPly& ply, const detailing::BoltLimits& limits)
        : m_group(group), m_ply(ply), m_pitch(limits.pitch()), m_gauge(limits.gauge()), m_load(group.loadDirection())
    {
    }

    void check(BoltFindings& findings) const
    {
        constexpr double sameHole = 0.5; // mm
        const double reach = enough(m_ply.hole.alongY);
        for (auto bolt = m_ply.bolts.begin(); bolt != m_ply.bolts.end(); ++bolt) {
            const Vec2& point = m_group.points[*bolt];
            const HoleAxis axis = m_ply.axisAt(point);
            for (auto next = bolt + 1; next != m_ply.bolts.end(); ++next)
                if ((m_group.points[*next] - point).squaredNorm() < reach * reach)
                    judge(gapBetween(axis, m_ply.axisAt(m_group.points[*next])), {*bolt, *next}, {}, findings);
            for (const BoltedPly::OtherHole& other : m_ply.otherHoles)
                if (const double apart = (other.centre - point).norm(); apart > sameHole && apart < reach)
                    judge(gapBetween(axis, {other.centre, other.centre}), {*bolt}, other.owner, findings);
        }
    }

    /// The gap between centres along x or y that breaks no limit.
    double enough(bool alongY) const
    {
        const double slot = alongY == m_ply.hole.alongY ? m_ply.hole.length - m_ply.hole.width : 0;
        return std::max(m_pitch.value, m_gauge.value) + slot;
    }

private:
    void judge(const PlaneGap& gap, std::vector<std::uint32_t> bolts, const QString& owner,
               BoltFindings& findings) const
    {
        const auto [lesser, greater] = std::ranges::minmax(m_pitch, m_gauge, {}, &BoltLimit::value);
        // Staggered lines may stand half a gauge apart, and the gauge then holds along the diagonal.
        const bool isInLine =
            m_load && std::abs(geometry::perpDot(*m_load, gap.to - gap.from)) < m_gauge.value / 2 - boltSlack;
        const BoltLimit& certain = !m_load ? lesser : isInLine ? m_pitch : m_gauge;
        const bool isError = gap.length() < certain.value - boltSlack;
        if (!isError && (m_load || gap.length() >= greater.value - boltSlack))
            return;
        const BoltLimit& least = isError ? certain : greater;
        findings.add(
            {.rule = "spacing",
             .severity = isError ? Finding::Severity::Error : Finding::Severity::Warning,
             .message = !isError ? tr("Two holes are too close for some directions of load, and none is given.")
                        : owner.isEmpty() ? tr("Two holes are too close together.")
                                          : tr("A hole is too close to another one in %1.").arg(m_ply.body().name),
             .measured = gap.length(),
             .required = least.value,
             .clause = least.clause,
             .otherId = owner,
             .pieces = std::move(bolts),
             .dimension = m_group.across(gap, owner.isEmpty() ? 0 : m_ply.ply.from)});
    }

    const BoltGroup& m_group;
    const BoltedPly& m_ply;
    BoltLimit m_pitch;
    BoltLimit m_gauge;
    std::optional<Vec2> m_load;
};

/// Offered only where one field holds all the gaps that are too small. `enough` is along x and y.
std::optional<Finding::Remedy> widerGaps(const BoltGroup& group, const Vec2& enough)
{
    constexpr double step = 5; // mm
    const QJsonObject pattern = group.component.values["pattern"].toObject();
    if (pattern.contains("stagger"))
        return {};
    std::vector<Finding::Remedy> remedies;
    for (const int axis : {0, 1}) {
        const QString name(QLatin1Char("xy"[axis]));
        const double wide = step * std::ceil((enough[axis] - boltSlack) / step);
        std::vector<double> gaps = detailing::parseSpacing(pattern[name].toString());
        const auto isTight = [&](double gap) { return gap < enough[axis] - boltSlack; };
        if (std::ranges::none_of(gaps, isTight))
            continue;
        std::ranges::replace_if(gaps, isTight, wide);
        remedies.push_back({tr("Widen the gaps along %1 to %2").arg(name, formatNumber(wide)), "pattern." + name,
                            detailing::spacingText(gaps)});
    }
    return remedies.size() == 1 ? std::optional(remedies.front()) : std::nullopt;
}

/// The gaps of the shortest network that links all bolts. In a grid, these are its pitches and gauges.
void checkMostSpacing(const BoltGroup& group, const BoltLimit& most, BoltFindings& findings)
{
    struct Link {
        std::uint32_t bolt;
        std::uint32_t nearest = 0;
        double length = std::numeric_limits<double>::infinity();
    };
    std::vector<Link> open;
    for (std::uint32_t bolt = 1; bolt < group.points.size(); ++bolt)
        open.push_back({bolt});
    for (std::uint32_t last = 0; !open.empty();) {
        for (Link& link : open)
            if (const double length = (group.points[link.bolt] - group.points[last]).norm(); length < link.length)
                link = {link.bolt, last, length};
        std::iter_swap(std::ranges::min_element(open, {}, &Link::length), open.end() - 1);
        const Link link = open.back();
        open.pop_back();
        last = link.bolt;
        if (link.length > most.value + boltSlack)
            findings.add({.rule = "spacing",
                          .severity = Finding::Severity::Warning,
                          .message = tr("Two bolts are too far apart for steel that is compressed or exposed."),
                          .measured = link.length,
                          .required = most.value,
                          .clause = most.clause,
                          .aspect = "most",
                          .pieces = {link.nearest, link.bolt},
                          .dimension = group.across({group.points[link.nearest], group.points[link.bolt]}, 0)});
    }
}

} // namespace

void checkBoltSpacing(const BoltGroup& group, const catalog::RuleSet& rules, BoltFindings& findings)
{
    if (group.plies.empty())
        return;
    BoltFindings tight;
    Vec2 enough = Vec2::Zero();
    for (const BoltedPly& ply : group.plies) {
        const SpacingInPly spacing(group, ply, group.limitsIn(ply, rules));
        spacing.check(tight);
        enough = enough.cwiseMax(Vec2(spacing.enough(false), spacing.enough(true)));
    }
    for (Finding& finding : tight.take()) {
        if (finding.otherId.isEmpty())
            finding.remedy = widerGaps(group, enough);
        findings.add(std::move(finding));
    }
    const double thickness = std::min(group.plies.front().ply.thickness(), group.plies.back().ply.thickness());
    const auto most = group.limitsIn(group.plies.front(), rules).mostSpacing(thickness);
    if (most && !isAnchor(group.shape))
        checkMostSpacing(group, *most, findings);
}

} // namespace gusset::review
