#include "model/review/standing.h"

#include "model/base/error.h"

namespace gusset::review {

void Standing::applyWaiver(Finding& finding) const
{
    constexpr double rounding = 1e-3;
    finding.waiver.reset();
    for (const Waiver& waiver : waivers)
        if (waiver.changes.isEmpty() && waiver.entry.finding == finding.key() &&
            std::abs(waiver.entry.required.value_or(0) - finding.required.value_or(0)) < rounding)
            finding.waiver = textOf(waiver.entry);
}

Standing standingOf(const detailing::Detail& detail, const Facts& facts)
{
    Standing standing;
    for (Entry& entry : entriesOf(detail.review)) {
        if (entry.isVerdict()) {
            standing.verdict = std::move(entry);
        } else if (entry.act == Entry::Act::Comment) {
            standing.comments.push_back(std::move(entry));
        } else {
            std::erase_if(standing.waivers,
                          [&](const Standing::Waiver& earlier) { return earlier.entry.finding == entry.finding; });
            if (entry.act == Entry::Act::Waive)
                standing.waivers.push_back({std::move(entry)});
        }
    }
    if (!standing.verdict && standing.waivers.empty())
        return standing;
    const QJsonObject now = stateOf(detail, facts);
    for (Standing::Waiver& waiver : standing.waivers)
        waiver.changes = changesBetween(waiver.entry.state, now);
    if (standing.verdict) {
        standing.changes = changesBetween(standing.verdict->state, now);
        if (standing.verdict->act == Entry::Act::Reject)
            standing.status = Standing::Status::Rejected;
        else
            standing.status = standing.changes.isEmpty() ? Standing::Status::Approved : Standing::Status::Stale;
    }
    return standing;
}

QString keyOf(Standing::Status status)
{
    return QStringList{"unreviewed", "approved", "rejected", "stale"}[static_cast<int>(status)];
}

QString labelOf(Standing::Status status)
{
    return QStringList{tr("Not reviewed"), tr("Approved"), tr("Rejected"),
                       tr("Changed since approval")}[static_cast<int>(status)];
}

} // namespace gusset::review
