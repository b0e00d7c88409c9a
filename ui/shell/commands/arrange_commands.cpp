#include "model/base/error.h"
#include "model/detailing/edits.h"
#include "ui/shell/arrange_bar.h"
#include "ui/shell/hint_bar.h"
#include "ui/tools/carry_tool.h"
#include "ui/viewport/viewport.h"

#include <QClipboard>
#include <QGuiApplication>

namespace gusset::ui {
namespace {

using document::Bundle;
using document::Mirror;

Bundle selectedBundle(const Workbench& bench)
{
    bench.editor.commitDraft();
    return document::bundleOf(*bench.editor.document(), bench.editor.selectedIds());
}

QString copySelection(const Workbench& bench)
{
    const Bundle bundle = selectedBundle(bench);
    QGuiApplication::clipboard()->setText(QString::fromUtf8(document::clipboardText(*bench.editor.document(), bundle)));
    return nameOf(bundle);
}

void cutSelection(const Workbench& bench)
{
    const QString name = copySelection(bench);
    bench.editor.perform(tr("Cut %1").arg(name),
                         detailing::remove(bench.editor.document()->design(), bench.editor.selectedIds()), {});
}

/// `load` is a bundle to copy, or the ids of what is to move.
template <typename Load>
void carry(const Workbench& bench, const Load& load)
{
    bench.viewport.setFocus();
    bench.toolbox.take(
        {.key = "carry", .make = [&](Editor& editor) { return std::make_unique<CarryTool>(editor, load); }});
}

/// One that works on the selection, and says in the hint bar why it cannot.
Command arranging(const Workbench& bench, Command command)
{
    command.menu = tr("&Edit");
    command.inContextMenu = true;
    if (!command.enabled)
        command.enabled = [&bench] { return bench.canEdit() && !bench.editor.selectedIds().isEmpty(); };
    if (command.run) {
        command.run = [&bench, run = command.run] {
            try {
                run();
            } catch (const Error& error) {
                bench.hintBar.showNews(error.message());
            }
        };
    }
    return command;
}

std::vector<Command> mirrorCommands(const Workbench& bench)
{
    const auto mirror = [&bench](Command command, Mirror about) {
        command.run = [&bench, about] { showMirrorBar(bench, about); };
        return arranging(bench, std::move(command));
    };
    return {mirror({.key = "mirrorSide",
                    .label = tr("To the Other &Side"),
                    .shortcuts = {tr("Ctrl+M")},
                    .description = tr("Mirror the selection about its member's web")},
                   Mirror::OtherSide),
            mirror({.key = "mirrorEnd",
                    .label = tr("To the Other &End"),
                    .shortcuts = {tr("Ctrl+Shift+M")},
                    .description = tr("Mirror the selection about its member's middle")},
                   Mirror::OtherEnd),
            mirror({.key = "mirrorX", .label = tr("About Its Own &x Axis")}, Mirror::OwnX),
            mirror({.key = "mirrorY", .label = tr("About Its Own &y Axis")}, Mirror::OwnY)};
}

} // namespace

std::vector<Command> arrangeCommands(const Workbench& bench)
{
    std::vector<Command> list{
        {.key = "cut",
         .label = tr("Cu&t"),
         .shortcuts = {QKeySequence::Cut},
         .run = [&bench] { cutSelection(bench); },
         .startsGroup = true},
        {.key = "copy",
         .label = tr("C&opy"),
         .shortcuts = {QKeySequence::Copy},
         .description = tr("Copy the selection, with what stands on it"),
         .run = [&bench] { bench.hintBar.showNews(tr("Copied %1").arg(copySelection(bench))); }},
        {.key = "paste",
         .label = tr("&Paste"),
         .shortcuts = {QKeySequence::Paste},
         .description = tr("Put the clipboard's details on a face"),
         .run = [&bench] { carry(bench, document::bundleFromText(QGuiApplication::clipboard()->text())); },
         .enabled = [&bench] { return bench.canEdit(); }},
        {.key = "duplicate",
         .label = tr("Dup&licate"),
         .shortcuts = {tr("Ctrl+D")},
         .description = tr("Put a copy of the selection on a face, and leave the clipboard as it is"),
         .run = [&bench] { carry(bench, selectedBundle(bench)); }},
        {.key = "moveToHost",
         .label = tr("Move to Another &Face"),
         .shortcuts = {tr("Ctrl+Shift+X")},
         .description = tr("Put the selection on another face or host, with its names and ids"),
         .run = [&bench] { carry(bench, bench.editor.selectedIds()); },
         .startsGroup = true},
        {.key = "mirror", .label = tr("&Mirror"), .children = [&bench] { return mirrorCommands(bench); }},
        {.key = "repeat",
         .label = tr("Repeat Alon&g Member"),
         .shortcuts = {tr("Ctrl+R")},
         .description = tr("Copy the selection along its member, at a list of gaps or by a count"),
         .run = [&bench] { showRepeatBar(bench); }}};
    for (Command& command : list)
        command = arranging(bench, std::move(command));
    return list;
}

} // namespace gusset::ui
