#include "model/base/error.h"
#include "ui/shell/workbench.h"
#include "ui/tools/design_lock.h"

namespace gusset::ui {

std::vector<Command> editCommands(const Workbench& bench)
{
    std::vector<Command> list;
    const QString menu = tr("&Edit");
    const auto withStep = [](const QString& verb, const QString& step) {
        return QString(verb + ' ' + asLabel(step)).trimmed();
    };
    list.push_back(
        {.key = "undo",
         .menu = menu,
         .label = tr("&Undo"),
         .shortcuts = {QKeySequence::Undo},
         .button = Command::Button::Icon,
         .run = [&bench] { bench.editor.undo(); },
         .enabled =
             [&bench] {
                 return bench.canEdit() && (DesignLock::of(bench.editor).allowsUndo() || bench.editor.hasDraft());
             },
         .liveLabel = [&bench, withStep] { return withStep(tr("&Undo"), bench.editor.history().undoText()); }});
    list.push_back(
        {.key = "redo",
         .menu = menu,
         .label = tr("&Redo"),
         .shortcuts = {tr("Ctrl+Shift+Z"), tr("Ctrl+Y")},
         .button = Command::Button::Icon,
         .run = [&bench] { bench.editor.redo(); },
         .enabled = [&bench] { return bench.canEdit() && DesignLock::of(bench.editor).allowsRedo(); },
         .liveLabel = [&bench, withStep] { return withStep(tr("&Redo"), bench.editor.history().redoText()); }});
    list.push_back({.key = "delete",
                    .menu = menu,
                    .label = tr("&Delete"),
                    .shortcuts = {QKeySequence::Delete},
                    .description = tr("Delete the selected details and components"),
                    .button = Command::Button::Icon,
                    .run = [&bench] { bench.editor.removeSelection(); },
                    .enabled = [&bench] { return bench.canEdit() && !bench.editor.selectedIds().isEmpty(); },
                    .startsGroup = true,
                    .inContextMenu = true});
    return list;
}

} // namespace gusset::ui
