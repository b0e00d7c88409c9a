#include "model/schedules/schedule_text.h"

#include "model/base/json_text.h"
#include "model/base/quantity.h"

#include <QJsonArray>

namespace gusset::schedules {
namespace {

QString csvTextOf(QString text)
{
    const QString trimmed = text.trimmed();
    if (!trimmed.isEmpty() && QStringView(u"=+-@").contains(trimmed.front()))
        text.prepend('\'');
    // Always quoted, since some spreadsheets also split at semicolons and tabs.
    return text.isEmpty() ? text : '"' + text.replace('"', "\"\"") + '"';
}

QStringList alignedLinesOf(const Section& section, const std::vector<Column>& columns)
{
    QStringList lines(std::ssize(section.rows) + 2);
    for (const Column& column : columns) {
        QStringList cells{column.heading()};
        for (const Row& row : section.rows)
            cells << row.text(column).simplified();
        cells << section.total.text(column);
        const qsizetype width = std::ranges::max_element(cells, {}, &QString::size)->size();
        for (qsizetype line = 0; line < lines.size(); ++line)
            lines[line] +=
                "  " + (column.isFigure() ? cells[line].rightJustified(width) : cells[line].leftJustified(width));
    }
    for (QString& line : lines)
        while (line.endsWith(' '))
            line.chop(1);
    return lines;
}

} // namespace

std::vector<Column> filledColumnsOf(const Schedule& schedule, const Section& section)
{
    std::vector<Column> columns = schedule.columns;
    std::erase_if(columns, [&](const Column& column) {
        const auto isEmptyIn = [&](const Row& row) { return row.text(column).isEmpty(); };
        return isEmptyIn(section.total) && std::ranges::all_of(section.rows, isEmptyIn);
    });
    return columns;
}

QByteArray jsonOf(const Schedule& schedule)
{
    QJsonArray rows;
    QJsonArray totals;
    for (const Section& section : schedule.sections) {
        for (const Row& row : section.rows) {
            QStringList ids = row.componentIds;
            for (const ifc::Entity element : row.elements)
                ids << element.label("GlobalId");
            QJsonObject values = row.values;
            values["ids"] = QJsonArray::fromStringList(ids);
            rows << values;
        }
        QJsonObject total = section.total.values;
        total.remove("description");
        totals << total;
    }
    QStringList order{"format", "kind", "rows", "source"};
    for (const Column& column : schedule.columns)
        order << column.key;
    return readableJson(
        QJsonObject{{"format", 1}, {"kind", kindKeys().at(int(schedule.kind))}, {"rows", rows}, {"totals", totals}},
        order);
}

QByteArray csvOf(const Schedule& schedule)
{
    std::vector<Column> columns = schedule.columns;
    columns.push_back({"source", tr("Source")});
    QString text(QChar::ByteOrderMark); // else Excel takes UTF-8 for a code page
    const auto addLine = [&](const auto& cellOf) {
        QStringList cells;
        for (const Column& column : columns)
            cells << cellOf(column);
        text += cells.join(',') + "\r\n";
    };
    addLine([](const Column& column) { return csvTextOf(column.heading()); });
    for (const Section& section : schedule.sections) {
        for (const Row& row : section.rows) {
            addLine([&](const Column& column) {
                const QJsonValue value = row.values[column.key];
                return value.isDouble() ? formatNumber(value.toDouble(), 4) : csvTextOf(row.text(column));
            });
        }
    }
    return text.toUtf8();
}

QStringList tableOf(const Schedule& schedule)
{
    if (schedule.sections.empty())
        return {tr("%1: none in this model.").arg(titleOf(schedule.kind))};
    QStringList lines;
    for (const Section& section : schedule.sections)
        lines << titleOf(schedule.kind) + ": " + section.title
              << alignedLinesOf(section, filledColumnsOf(schedule, section)) << QString();
    return lines + schedule.notes;
}

} // namespace gusset::schedules
