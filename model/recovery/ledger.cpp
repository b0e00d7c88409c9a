#include "model/recovery/ledger.h"

#include "model/base/error.h"
#include "model/base/global_id.h"
#include "model/base/json_text.h"
#include "model/exchange/component_json.h"
#include "model/exchange/export_form.h"

#include <QJsonDocument>

namespace gusset::recovery {
namespace {

QByteArray lineWith(const QJsonObject& object)
{
    return QJsonDocument(object).toJson(QJsonDocument::Compact) + '\n';
}

QJsonObject jsonOfEntry(const Ledger::Entry& entry)
{
    if (!entry.detail)
        return {{"id", entry.id}, {"deleted", true}};
    QJsonObject object = exchange::seatToJson(entry.detail->seat);
    QJsonArray components;
    for (const detailing::Component& component : entry.detail->components) {
        QJsonObject item{{"component", exchange::componentToJson(component)}};
        if (entry.marks.contains(component.id))
            item["marks"] = QJsonArray::fromStringList(entry.marks[component.id]);
        components.append(item);
    }
    object["id"] = entry.id;
    object["name"] = entry.detail->name;
    object["review"] = entry.detail->review;
    object["components"] = components;
    return object;
}

QString idFrom(const QString& text)
{
    if (!isGlobalId(text))
        throw Error(tr("'%1' is no GlobalId").arg(text.left(40)));
    return text;
}

Ledger::Entry entryFromJson(const QJsonObject& object)
{
    Ledger::Entry entry{object["id"].toString()};
    if (object["deleted"].toBool())
        return entry;
    entry.detail = {.id = idFrom(entry.id),
                    .name = object["name"].toString(),
                    .seat = exchange::seatFromJson(object),
                    .review = exchange::reviewFromJson(object)};
    for (const QJsonValue item : exchange::listFrom(object, "components")) {
        entry.detail->components.push_back(exchange::componentFromJson(item["component"]));
        entry.marks.insert(idFrom(entry.detail->components.back().id), item["marks"].toVariant().toStringList());
    }
    if (entry.detail->components.empty())
        throw Error(tr("a detail has no components"));
    return entry;
}

} // namespace

void Ledger::set(Entry entry)
{
    if (!m_positions.contains(entry.id)) {
        m_positions.insert(entry.id, m_entries.size());
        m_entries.emplace_back();
    }
    Entry& place = m_entries[m_positions[entry.id]];
    place = std::move(entry);
}

void Ledger::add(const Ledger& later)
{
    for (const Entry& entry : later.m_entries)
        set(entry);
    takenOver.insert(later.takenOver);
    if (later.references)
        references = later.references;
    if (later.form)
        form = later.form;
}

QByteArray lineOf(const Origin& origin)
{
    return lineWith({{"format", journalFormat},
                     {"model", origin.path},
                     {"schema", origin.schema},
                     {"size", origin.size},
                     {"modified", origin.modified}});
}

QByteArray lineOf(const Ledger& ledger)
{
    QJsonArray details;
    for (const Ledger::Entry& entry : ledger.entries())
        details.append(jsonOfEntry(entry));
    QJsonObject line{{"details", details}};
    for (const bool isTaken : {true, false})
        if (const QStringList ids = ledger.takenOver.keys(isTaken); !ids.isEmpty())
            line[isTaken ? "takenOver" : "givenBack"] = QJsonArray::fromStringList(ids);
    if (ledger.references)
        line["references"] = QJsonArray::fromStringList(*ledger.references);
    if (ledger.form)
        line["form"] = exchange::formToJson(*ledger.form);
    return lineWith(line);
}

Origin originFrom(const QByteArray& line)
{
    const QJsonValue origin = parseJson(QString::fromUtf8(line));
    if (origin["format"].toInt() < 1)
        throw Error(tr("it is no journal of Gusset's"));
    if (origin["format"].toInt() > journalFormat)
        throw Error(tr("format %1 needs a newer version of Gusset").arg(origin["format"].toInt()));
    return {origin["model"].toString(), origin["schema"].toString(), origin["size"].toInteger(-1),
            origin["modified"].toInteger()};
}

Ledger ledgerFrom(const QByteArray& line)
{
    const QJsonValue batch = parseJson(QString::fromUtf8(line));
    Ledger ledger;
    for (const QJsonValue detail : exchange::listFrom(batch, "details"))
        ledger.set(entryFromJson(detail.toObject()));
    for (const bool isTaken : {true, false})
        for (const QJsonValue id : batch[isTaken ? "takenOver" : "givenBack"].toArray())
            ledger.takenOver.insert(id.toString(), isTaken);
    if (batch["references"].isArray())
        ledger.references = batch["references"].toVariant().toStringList();
    if (batch["form"].isObject())
        ledger.form = exchange::formFromJson(batch["form"]);
    return ledger;
}

} // namespace gusset::recovery
