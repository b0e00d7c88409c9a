#pragma once

#include "model/schedules/schedule.h"

#include <QAbstractTableModel>

namespace gusset::ui {

/// A schedule as one table: each section's title and total, and then its rows.
class ScheduleModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void show(schedules::Schedule schedule, Units units);
    const schedules::Schedule& schedule() const { return m_schedule; }
    /// The total for a section's first line.
    const schedules::Row& rowAt(int line) const { return *m_lines[line].row; }
    bool isTitle(int line) const { return m_lines[line].row == &m_lines[line].section->total; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int column, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    struct Line {
        const schedules::Section* section;
        const schedules::Row* row;
    };

    schedules::Schedule m_schedule;
    std::vector<Line> m_lines;
    Units m_units = Units::Metric;
};

} // namespace gusset::ui
