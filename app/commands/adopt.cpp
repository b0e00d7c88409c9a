#include "app/commands/command.h"
#include "app/commands/console.h"
#include "app/commands/documents.h"
#include "model/adoption/adoption.h"

#include <QJsonDocument>

namespace gusset::app {
namespace {

double inMicrons(double millimetres)
{
    return std::round(millimetres * 1e3) / 1e3;
}

QJsonObject adoptionToJson(const adoption::Adoption& result)
{
    QJsonArray adopted;
    for (const adoption::Adopted& group : result.adopted) {
        QJsonArray losses;
        for (const auto& [globalId, property, value] : group.losses)
            losses << QJsonObject{{"globalId", globalId}, {"property", property}, {"value", value}};
        adopted << QJsonObject{{"id", group.id},
                               {"name", group.name},
                               {"kind", group.kind},
                               {"pattern", group.pattern},
                               {"elements", QJsonArray::fromStringList(group.elements)},
                               {"pieces", static_cast<qint64>(group.pieces)},
                               {"movement", inMicrons(group.movement)},
                               {"notes", QJsonArray::fromStringList(group.notes)},
                               {"notKept", losses}};
    }
    QJsonArray left;
    for (const auto& [element, pieces, reason] : result.left)
        left << QJsonObject{{"globalId", element.label("GlobalId")},
                            {"class", element.classLabel()},
                            {"name", element.label()},
                            {"pieces", static_cast<qint64>(pieces)},
                            {"reason", reason}};
    const auto taken = static_cast<double>(result.adoptedPieces());
    const double all = taken + static_cast<double>(result.leftPieces());
    return {{"adopted", adopted},
            {"left", left},
            {"pieces", QJsonObject{{"adopted", taken}, {"left", all - taken}, {"total", all}}},
            {"share", all > 0 ? QJsonValue(taken / all) : QJsonValue()},
            {"largestMovement", inMicrons(result.largestMovement())}};
}

QString adoptionToText(const adoption::Adoption& result)
{
    QString text = result.summary() + '\n';
    for (const adoption::Remark& remark : result.remarks()) {
        QStringList names;
        for (const adoption::Remark::Subject& subject : remark.subjects)
            names << printable(subject.name) + ' ' + printable(subject.key);
        constexpr qsizetype shown = 3;
        text += '\n' + printable(remark.text) + "\n  " + names.mid(0, shown).join("\n  ") + '\n';
        if (names.size() > shown)
            text += tr("  and %1 more: --json lists them all\n").arg(names.size() - shown);
    }
    return text;
}

int runAdopt(const QCommandLineParser& call)
{
    const exchange::ExportOptions options = exportOptionsOf(call);
    const auto document = loadDocument(call.positionalArguments().first());
    const adoption::Adoption result = adoption::adopt(*document);
    document->apply(result.edit);
    exportAsCalled(*document, call, options);
    printWarnings(document->path(), document->warnings());
    printResult(call.isSet("json") ? QJsonDocument(adoptionToJson(result)).toJson() : adoptionToText(result).toUtf8());
    finishNow(Success);
}

} // namespace

Command adoptCommand()
{
    QList<QCommandLineOption> options = exportOptions();
    options.append({"json", tr("Reports as JSON what was adopted, and what was left and why.")});
    return {"adopt", tr("Makes other tools' bolts and bars editable"), {"MODEL"}, options, runAdopt};
}

} // namespace gusset::app
