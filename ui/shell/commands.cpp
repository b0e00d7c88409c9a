#include "ui/panels/warnings_panel.h"
#include "ui/shell/main_window.h"
#include "ui/viewport/viewport.h"

#include <QAbstractItemView>
#include <QMessageBox>

namespace gusset::ui {

std::vector<Command> MainWindow::commands()
{
    std::vector<Command> list;
    for (const auto part :
         {fileCommands, editCommands, arrangeCommands, toolCommands, connectionCommands, viewCommands})
        std::ranges::move(part(m_bench), std::back_inserter(list));
    list.push_back({.key = "escape",
                    .menu = tr("&Edit"),
                    .label = tr("&Cancel or Deselect"),
                    .shortcuts = {Qt::Key_Escape},
                    .run = [this] { escape(); },
                    .enabled = [this] { return canEdit() || isLoading(); }});
    list.push_back({.key = "toggleWarnings",
                    .menu = tr("&View"),
                    .label = tr("&Warnings from the File"),
                    .run = [this] { m_warnings->setVisible(m_warnings->isHidden()); },
                    .enabled = [this] { return m_warnings->count() > 0; },
                    .checked = [this] { return m_warnings->isVisible(); },
                    .startsGroup = true});
    list.push_back({.key = "about", .menu = tr("&Help"), .label = tr("&About Gusset"), .run = [this] {
                        QMessageBox::about(this, tr("About Gusset"),
                                           tr("Gusset %1 adds plates, bolts and reinforcement to IFC models.\n\n"
                                              "It is free software under the MIT licence, built with Qt %2.")
                                               .arg(GUSSET_VERSION, qVersion()));
                    }});
    return list;
}

void MainWindow::escape()
{
    if (isLoading()) {
        m_files.cancelOpening();
    } else if (!m_toolbox.isIdle()) {
        m_toolbox.putAway();
    } else if (m_sidebar->isAncestorOf(focusWidget()) && !qobject_cast<QAbstractItemView*>(focusWidget())) {
        m_viewport->setFocus(); // out of a field, so that letters choose tools again
    } else {
        m_editor.select({});
    }
}

} // namespace gusset::ui
