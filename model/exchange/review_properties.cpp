#include "model/exchange/review_properties.h"

#include "model/base/error.h"

namespace gusset::exchange {

std::vector<NamedValue> reviewProperties(const review::Standing& standing, const detailing::Detail& detail)
{
    std::vector<NamedValue> values{{"Status", labelValue(review::keyOf(standing.status))}};
    const auto addText = [&](const QString& name, const QString& text) {
        if (!text.isEmpty())
            values.push_back({name, Argument::typed("IfcText", text)});
    };
    if (standing.verdict) {
        addText("Reviewer", standing.verdict->author);
        addText("Time", standing.verdict->time.toUTC().toString(Qt::ISODate));
        addText("Remark", standing.verdict->text);
        addText("ChangedSince", standing.changes.join("; "));
    }
    for (std::size_t index = 0; index < standing.comments.size(); ++index)
        addText(QString("Comment %1").arg(index + 1), review::textOf(standing.comments[index]));
    for (std::size_t index = 0; index < standing.waivers.size(); ++index) {
        const review::Standing::Waiver& waiver = standing.waivers[index];
        const auto part =
            std::ranges::find(detail.components, waiver.entry.finding.section('/', 0, 0), &detailing::Component::id);
        const QString subject =
            QString("%1 %2")
                .arg(part == detail.components.end() ? QString() : part->name, waiver.entry.finding.section('/', 1, 1))
                .trimmed();
        const QString form = waiver.changes.isEmpty() ? QString("%1. %2") : tr("%1. No longer holds. %2");
        addText(QString("Waiver %1").arg(index + 1), form.arg(subject, review::textOf(waiver.entry)));
    }
    return values;
}

} // namespace gusset::exchange
