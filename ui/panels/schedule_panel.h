#pragma once

#include "ui/panels/schedule_model.h"
#include "ui/tools/editor.h"

#include <QDockWidget>
#include <QTimer>

#include <map>

class QLabel;
class QTabBar;
class QTreeView;

namespace gusset::ui {

/// The three schedules, linked to the selection both ways. It does no work while it is hidden.
class SchedulePanel : public QDockWidget {
    Q_OBJECT

public:
    explicit SchedulePanel(Editor& editor);

    /// That of the tab in front, as the design stands now. A model must be open.
    schedules::Schedule currentSchedule();

signals:
    void exportClicked();
    /// A row was double-clicked, and its pieces are selected.
    void rowActivated();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void showSelection();
    void selectRows();

    Editor& m_editor;
    std::map<schedules::Kind, std::vector<schedules::Pieces>> m_received; // read at first need
    ScheduleModel* m_model;
    QTabBar* m_tabs;
    QLabel* m_note;
    QTreeView* m_table;
    QTimer m_delay;
    bool m_isSelecting = false;
};

} // namespace gusset::ui
