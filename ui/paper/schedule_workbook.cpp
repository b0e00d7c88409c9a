#include "ui/paper/schedule_file.h"

#include <QFile>
#include <QTemporaryDir>

#include <xlsxwriter.h>

namespace gusset::paper {
namespace {

using schedules::Column;

class ScheduleWorkbook {
public:
    explicit ScheduleWorkbook(const QString& path) : m_book(workbook_new(QFile::encodeName(path).constData()))
    {
        if (!m_book)
            throw Error(tr("the workbook cannot be made"));
        for (const bool isBold : {false, true}) {
            for (const bool isMass : {false, true}) {
                lxw_format* format = m_formats[isBold][isMass] = workbook_add_format(m_book);
                if (isBold)
                    format_set_bold(format);
                if (isMass)
                    format_set_num_format(format, "0.00##");
            }
        }
    }

    void add(const schedules::Schedule& schedule, const schedules::Section& section)
    {
        constexpr qsizetype longestName = 31;
        constexpr qsizetype widestColumn = 50;
        m_sheet = workbook_add_worksheet(m_book, section.title.left(longestName).toUtf8().constData());
        if (!m_sheet)
            return note(LXW_ERROR_PARAMETER_VALIDATION);
        const auto last = static_cast<lxw_row_t>(section.rows.size());
        lxw_col_t at = 0;
        for (const Column& column : schedule.columns) {
            qsizetype width = column.heading().size();
            writeText(0, at, column.heading(), true);
            for (lxw_row_t row = 1; row <= last; ++row) {
                writeCell(row, at, section.rows[row - 1], column, false);
                width = std::max(width, section.rows[row - 1].text(column).size());
            }
            writeCell(last + 2, at, section.total, column, true); // apart, so that sorting leaves it
            note(worksheet_set_column(m_sheet, at, at, double(std::min(width + 3, widestColumn)), nullptr));
            ++at;
        }
        worksheet_freeze_panes(m_sheet, 1, 0);
        for (lxw_row_t line = 0; line < schedule.notes.size(); ++line)
            writeText(last + 4 + line, 0, schedule.notes[line], false);
    }

    /// Writes the file and frees the workbook. Throws the first fault that was met.
    void close()
    {
        note(workbook_close(m_book));
        if (m_fault != LXW_NO_ERROR)
            throw Error(tr("the workbook cannot be written: %1").arg(lxw_strerror(m_fault)));
    }

private:
    void note(lxw_error outcome) { m_fault = m_fault == LXW_NO_ERROR ? outcome : m_fault; }

    /// A string cell is never run as a formula.
    void writeText(lxw_row_t row, lxw_col_t column, QString text, bool isBold)
    {
        constexpr qsizetype longestText = 32'000; // a cell holds 32,767
        text = text.left(longestText).removeIf([](QChar sign) { return sign.isNull() || sign.isNonCharacter(); });
        // The library takes a string of this form for ready-made XML.
        if (text.startsWith("<r>"))
            text += ' ';
        if (!text.isEmpty())
            note(worksheet_write_string(m_sheet, row, column, text.toUtf8().constData(), m_formats[isBold][0]));
    }

    void writeCell(lxw_row_t line, lxw_col_t at, const schedules::Row& row, const Column& column, bool isBold)
    {
        const QJsonValue value = row.values[column.key];
        if (value.isDouble())
            note(worksheet_write_number(m_sheet, line, at, value.toDouble(),
                                        m_formats[isBold][column.measure == Column::Measure::Mass]));
        else
            writeText(line, at, row.text(column), isBold);
    }

    lxw_workbook* m_book;
    lxw_worksheet* m_sheet = nullptr;
    lxw_format* m_formats[2][2] = {}; // by whether bold, and whether a mass
    lxw_error m_fault = LXW_NO_ERROR;
};

} // namespace

QByteArray workbookOf(const schedules::Schedule& schedule)
{
    const QTemporaryDir folder; // the library writes only to a named file
    if (!folder.isValid())
        throw Error(tr("no temporary folder can be made: %1").arg(folder.errorString()));
    QFile file(folder.filePath("schedule.xlsx"));
    ScheduleWorkbook book(file.fileName());
    for (const schedules::Section& section : schedule.sections)
        book.add(schedule, section);
    if (schedule.sections.empty())
        book.add(schedule, {.title = schedules::titleOf(schedule.kind)});
    book.close();
    if (!file.open(QIODevice::ReadOnly))
        throw Error(tr("the workbook cannot be written: %1").arg(file.errorString()));
    return file.readAll();
}

} // namespace gusset::paper
