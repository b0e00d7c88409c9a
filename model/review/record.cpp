#include "model/review/record.h"

#include "model/base/error.h"
#include "model/detailing/json_values.h"

namespace gusset::review {
namespace {

QStringList actKeys()
{
    return {"approve", "reject", "comment", "waive", "unwaive"};
}

Entry entryFrom(const QJsonValue& value)
{
    const QJsonObject object =
        detailing::objectFrom(value, {"act", "author", "time", "text", "finding", "required", "state"});
    const QString act = within("act", [&] { return detailing::choiceFrom(object["act"].toString(), actKeys()); });
    Entry entry{.act = static_cast<Entry::Act>(actKeys().indexOf(act)),
                .author = object["author"].toString(),
                .time = QDateTime::fromString(object["time"].toString(), Qt::ISODate),
                .text = object["text"].toString(),
                .finding = object["finding"].toString(),
                .state = object["state"].toObject()};
    if (entry.author.trimmed().isEmpty())
        throw Error(tr("author: a name is needed"));
    if (!entry.time.isValid())
        throw Error(tr("time: write it as 2026-03-02T14:05:00Z"));
    if (object["required"].isDouble())
        entry.required = object["required"].toDouble();
    return entry;
}

QJsonObject entryToJson(const Entry& entry)
{
    QJsonObject object{{"act", actKeys()[static_cast<int>(entry.act)]},
                       {"author", entry.author},
                       {"time", entry.time.toUTC().toString(Qt::ISODate)}};
    if (!entry.text.isEmpty())
        object["text"] = entry.text;
    if (!entry.finding.isEmpty())
        object["finding"] = entry.finding;
    if (entry.required)
        object["required"] = *entry.required;
    if (!entry.state.isEmpty())
        object["state"] = entry.state;
    return object;
}

} // namespace

std::vector<Entry> entriesOf(const QJsonArray& record)
{
    std::vector<Entry> entries;
    for (const QJsonValue value : record)
        entries.push_back(within(tr("review %1").arg(entries.size() + 1), [&] { return entryFrom(value); }));
    return entries;
}

QJsonArray withEntry(const QJsonArray& record, const Entry& entry)
{
    QJsonArray longer;
    for (Entry earlier : entriesOf(record)) {
        if (entry.isVerdict() ? earlier.isVerdict() : !entry.finding.isEmpty() && earlier.finding == entry.finding)
            earlier.state = {};
        longer << entryToJson(earlier);
    }
    return longer << entryToJson(entryFrom(entryToJson(entry)));
}

QString textOf(const Entry& entry)
{
    const QStringList forms{tr("Approved by %1 on %2"), tr("Rejected by %1 on %2"), tr("Comment by %1 on %2"),
                            tr("Waived by %1 on %2"), tr("Waiver withdrawn by %1 on %2")};
    const QString head =
        forms[static_cast<int>(entry.act)].arg(entry.author, entry.time.toUTC().toString("yyyy-MM-dd HH:mm 'UTC'"));
    return entry.text.isEmpty() ? head : head + ": " + entry.text;
}

} // namespace gusset::review
