#include "ui/paper/schedule_file.h"

#include "model/base/atomic_save.h"
#include "model/document/outputs.h"
#include "model/schedules/schedule_text.h"

#include <QFileInfo>

namespace gusset::paper {

void writeSchedule(const schedules::Schedule& schedule, const document::Document& document, const QString& path)
{
    document::requireNoInputAt(path, document);
    const QString format = QFileInfo(path).suffix().toLower();
    if (format == "pdf")
        return writeSchedulePdf(schedule, QFileInfo(document.path()).fileName(), path);
    if (format != "csv" && format != "xlsx")
        throw Error(tr("a schedule's name must end in .csv, .xlsx or .pdf")).at(path);
    const QByteArray contents =
        format == "csv" ? schedules::csvOf(schedule) : within(path, [&] { return workbookOf(schedule); });
    saveAtomically(path, [&](QIODevice& file) { file.write(contents); });
}

} // namespace gusset::paper
