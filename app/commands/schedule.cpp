#include "app/commands/command.h"
#include "app/commands/console.h"
#include "app/commands/documents.h"
#include "model/document/scheduling.h"
#include "model/schedules/schedule_text.h"

namespace gusset::app {
namespace {

int runSchedule(const QCommandLineParser& call)
{
    if (!call.isSet("kind"))
        throw Error(tr("the kind is missing: add --kind %1").arg(schedules::kindKeys().join('|')));
    const schedules::Kind kind = within("--kind", [&] { return schedules::kindFrom(call.value("kind")); });
    const QString model = call.positionalArguments()[0];
    const auto document = loadDocument(model);
    printWarnings(document->path(), document->warnings());
    if (call.isSet("output"))
        runPaperProgram(model, {"--schedule=" + outputOf(call), "--kind=" + call.value("kind")});
    if (call.isSet("json")) {
        printResult(schedules::jsonOf(document::scheduleOf(*document, kind)));
    } else if (!call.isSet("output")) {
        QString text;
        for (const QString& line : schedules::tableOf(document::scheduleOf(*document, kind)))
            text += printable(line) + '\n';
        printResult(text.toUtf8());
    }
    finishNow(Success);
}

} // namespace

Command scheduleCommand()
{
    return {"schedule",
            tr("Lists the fasteners, plates or bars by mark"),
            {"MODEL"},
            {{"kind", tr("fasteners, plates or bars."), "KIND"},
             {"json", tr("Prints JSON.")},
             outputOption("F.csv|xlsx|pdf")},
            runSchedule};
}

} // namespace gusset::app
