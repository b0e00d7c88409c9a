#include "ui/panels/schedule_model.h"

#include <QFont>

namespace gusset::ui {
namespace {

int alignmentOfColumn(const schedules::Column& column)
{
    return static_cast<int>((Qt::AlignVCenter | (column.isFigure() ? Qt::AlignRight : Qt::AlignLeft)).toInt());
}

} // namespace

void ScheduleModel::show(schedules::Schedule schedule, Units units)
{
    beginResetModel();
    m_schedule = std::move(schedule);
    m_units = units;
    m_lines.clear();
    for (const schedules::Section& section : m_schedule.sections) {
        m_lines.push_back({&section, &section.total});
        for (const schedules::Row& row : section.rows)
            m_lines.push_back({&section, &row});
    }
    endResetModel();
}

int ScheduleModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_lines.size());
}

int ScheduleModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_schedule.columns.size());
}

QVariant ScheduleModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const schedules::Column& column = m_schedule.columns[index.column()];
    const Line& line = m_lines[index.row()];
    if (role == Qt::DisplayRole)
        return isTitle(index.row()) && column.key == "description" ? line.section->title
                                                                   : line.row->text(column, m_units);
    if (role == Qt::TextAlignmentRole)
        return alignmentOfColumn(column);
    if (role == Qt::FontRole && isTitle(index.row())) {
        QFont font;
        font.setBold(true);
        return font;
    }
    return {};
}

QVariant ScheduleModel::headerData(int column, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || column < 0 || column >= columnCount())
        return {};
    if (role == Qt::TextAlignmentRole)
        return alignmentOfColumn(m_schedule.columns[column]);
    return role == Qt::DisplayRole ? m_schedule.columns[column].heading(m_units) : QVariant();
}

Qt::ItemFlags ScheduleModel::flags(const QModelIndex& index) const
{
    const Qt::ItemFlags usual = QAbstractTableModel::flags(index);
    return index.isValid() && isTitle(index.row()) ? usual & ~Qt::ItemIsSelectable : usual;
}

} // namespace gusset::ui
