#include "ui/shell/shortcut_help.h"

#include "model/base/error.h"

#include <QBoxLayout>
#include <QDialog>
#include <QHeaderView>
#include <QTreeWidget>

namespace gusset::ui {
namespace {

/// A heading, what is done, and how.
using HelpLines = std::vector<std::array<QString, 3>>;

HelpLines gestureLines()
{
    const QString looking = tr("Looking around");
    const QString selecting = tr("Selecting");
    const QString placing = tr("Placing");
    const QString fields = tr("In a field");
    return {{looking, tr("Orbit"), tr("Drag, or Ctrl+middle drag")},
            {looking, tr("Pan"), tr("Right or middle drag")},
            {looking, tr("Zoom to the cursor"), tr("Wheel")},
            {looking, tr("Look from a side"), tr("Click the cube")},
            {looking, tr("Zoom to a row of the tree"), tr("Double-click it")},
            {selecting, tr("Select"), tr("Click")},
            {selecting, tr("Add or take away"), tr("Ctrl+click")},
            {selecting, tr("Add all in a box"), tr("Ctrl+drag")},
            {selecting, tr("Commands for it"), tr("Right click")},
            {placing, tr("Place"), tr("Click")},
            {placing, tr("Place and keep the tool"), tr("Ctrl+click")},
            {placing, tr("Set a distance"), tr("Type it; Tab for the other")},
            {placing, tr("Do not snap"), tr("Hold Alt")},
            {placing, tr("Change a dimension"), tr("Click it and type")},
            {placing, tr("Move, turn or stretch"), tr("Drag a handle")},
            {fields, tr("Keep the entry"), tr("Enter or Tab")},
            {fields, tr("Take it back"), tr("Esc")},
            {fields, tr("Sums and units"), QStringLiteral("300/2+5   0.2m   1'-2\"")},
            {fields, tr("A list of gaps"), QStringLiteral("2*70 100")}};
}

HelpLines shortcutLines(const Actions& actions)
{
    HelpLines lines;
    for (const Command& command : actions.leaves()) {
        QStringList keys;
        for (const QKeySequence& shortcut : command.shortcuts)
            if (!shortcut.isEmpty())
                keys << shortcut.toString(QKeySequence::NativeText);
        if (!keys.isEmpty())
            lines.push_back({command.menu, withoutMnemonic(command.label), keys.join(tr(" or "))});
    }
    return lines;
}

QTreeWidget* newHelpTable(const QString& name, const HelpLines& lines)
{
    auto* table = new QTreeWidget;
    table->setAccessibleName(name);
    table->setColumnCount(2);
    table->setHeaderHidden(true);
    table->setRootIsDecorated(false);
    table->setItemsExpandable(false);
    table->setIndentation(10);
    table->setSelectionMode(QAbstractItemView::NoSelection);
    table->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    QFont bold = table->font();
    bold.setBold(true);
    QHash<QString, QTreeWidgetItem*> groups;
    for (const auto& [heading, what, how] : lines) {
        QTreeWidgetItem*& group = groups[heading];
        if (!group) {
            group = new QTreeWidgetItem(table, {heading});
            group->setFont(0, bold);
        }
        group->addChild(new QTreeWidgetItem({what, how}));
    }
    table->expandAll();
    return table;
}

} // namespace

void showShortcutHelp(const Actions& actions, QWidget& window)
{
    delete window.findChild<QDialog*>("shortcutHelp");
    auto* dialog = new QDialog(&window);
    dialog->setObjectName("shortcutHelp");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Keys and Mouse"));
    auto* layout = new QHBoxLayout(dialog);
    layout->addWidget(newHelpTable(tr("Mouse"), gestureLines()));
    layout->addWidget(newHelpTable(tr("Keys"), shortcutLines(actions)));
    const int line = window.fontMetrics().height();
    dialog->resize(QSize(60 * line, 42 * line).boundedTo(window.size()));
    dialog->show();
}

} // namespace gusset::ui
