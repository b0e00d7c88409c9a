#include "model/base/error.h"
#include "model/exchange/empty_model.h"
#include "ui/shell/files.h"
#include "ui/shell/workbench.h"

#include <QMainWindow>

namespace gusset::ui {

std::vector<Command> fileCommands(const Workbench& bench)
{
    std::vector<Command> list;
    const QString menu = tr("&File");
    for (const QString& schema : exchange::schemasForNewModels()) {
        list.push_back({.key = "new" + schema,
                        .menu = menu,
                        .label = tr("New %1 Model").arg(schema.section('_', 0, 0)),
                        .shortcuts = schema == "IFC4" ? QList<QKeySequence>{QKeySequence::New} : QList<QKeySequence>(),
                        .run = [&bench, schema] { bench.files.createEmpty(schema); }});
    }
    list.push_back({.key = "open",
                    .menu = menu,
                    .label = tr("&Open…"),
                    .shortcuts = {QKeySequence::Open},
                    .description = tr("Open an IFC model"),
                    .button = Command::Button::Icon,
                    .run = [&bench] { bench.files.chooseAndOpen(); },
                    .startsGroup = true});
    list.push_back({.key = "save",
                    .menu = menu,
                    .label = tr("&Save"),
                    .shortcuts = {QKeySequence::Save},
                    .description = tr("Save the details into the IFC file"),
                    .button = Command::Button::Icon,
                    .run = [&bench] { bench.files.save(); },
                    .enabled = [&bench] { return bench.canEdit(); }});
    list.push_back({.key = "saveAs",
                    .menu = menu,
                    .label = tr("Save &As…"),
                    .shortcuts = {tr("Ctrl+Shift+S")},
                    .run = [&bench] { bench.files.saveAs(); },
                    .enabled = [&bench] { return bench.canEdit(); }});
    list.push_back({.key = "quit",
                    .menu = menu,
                    .label = tr("&Quit"),
                    .shortcuts = {tr("Ctrl+Q")},
                    .run = [&bench] { bench.window.close(); },
                    .startsGroup = true});
    return list;
}

} // namespace gusset::ui
