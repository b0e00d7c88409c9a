#include "ui/paper/sheets.h"

#include "model/base/error.h"
#include "model/document/outputs.h"
#include "model/document/reviewing.h"
#include "ui/paper/pdf_file.h"
#include "ui/paper/sheet_text.h"
#include "ui/paper/view_painting.h"

#include <QFileInfo>
#include <QPainter>

namespace gusset::paper {
namespace {

constexpr QRectF sheetFrame(10, 10, 400, 277);
constexpr QRectF drawingArea(10, 10, 276, 277);
constexpr QRectF titleBlock(286, 247, 124, 40);
constexpr QRectF sideColumn(289, 13, 119.5, 230);

struct SheetsCancelled {};

std::vector<Sheet> sheetsOf(const document::Document& document, const catalog::RuleSet& rules,
                            const QStringList& wanted)
{
    const detailing::Design& design = document.design();
    const auto groupOf = [](const detailing::Detail& detail) {
        return detail.seat.link.isEmpty() ? detail.id : detail.seat.link;
    };
    QSet<QString> groups;
    for (const QString& id : wanted)
        groups << groupOf(*design.detail(id));
    std::vector<Sheet> sheets;
    QHash<QString, std::size_t> positions;
    for (const QString& id : document::detailsToReview(design)) {
        if (const QString group = groupOf(*design.detail(id)); wanted.isEmpty() || groups.contains(group)) {
            positions.insert(group, sheets.size());
            sheets.emplace_back();
        }
    }
    const auto sheetOf = [&](const detailing::Detail* detail) {
        return detail && positions.contains(groupOf(*detail)) ? &sheets[positions[groupOf(*detail)]] : nullptr;
    };
    for (const detailing::Detail& detail : design.details())
        if (Sheet* sheet = sheetOf(&detail))
            sheet->copies.push_back({&detail, document::standingOf(document, detail)});
    for (const review::Finding& finding : document::checkAll(document, rules)) {
        // A clash between two details is found by one, and concerns both.
        Sheet* own = sheetOf(design.detailOf(finding.componentId));
        Sheet* other = finding.rule == "clash" ? sheetOf(design.detailOf(finding.otherId)) : nullptr;
        for (Sheet* sheet : {own, other == own ? nullptr : other})
            if (sheet)
                sheet->findings.push_back(finding);
    }
    return sheets;
}

std::vector<TextPage> summaryPages(const std::vector<Sheet>& sheets, const catalog::RuleSet& rules,
                                   const document::Document& document)
{
    return flowed(summaryRows(sheets, rules, document), [](std::size_t) { return QList<QRectF>{{16, 15, 264, 268}}; });
}

QList<QRectF> sheetColumns(std::size_t page)
{
    if (page == 0)
        return {sideColumn};
    const QRectF tall(16, sideColumn.top(), sideColumn.width(), 271);
    return {tall, tall.translated(136, 0), sideColumn};
}

/// What the title block says.
struct Heading {
    QString model;
    QString rules;
    QString time;
    int pages = 0;
};

void paintFrame(QPainter& painter, const Heading& heading, const QString& title, const QString& status, int page)
{
    const auto cell = [&](const QRectF& place, const QString& label, const QString& text,
                          const Lettering& lettering = {}) {
        const QRectF box = place.translated(titleBlock.topLeft());
        painter.setPen(drawingPen(0.18));
        painter.drawRect(box);
        Lettering{1.9, false, QColor(80, 80, 80)}.draw(
            painter, {box.left() + 1.2, box.top() + 0.5, box.width() - 2.4, 2.4}, label);
        lettering.draw(painter, box.adjusted(1.2, 2.6, -1.2, 0), text);
    };
    const bool isLong = Lettering{4.4, true}.widthOf(title) > titleBlock.width() - 3;
    cell({0, 0, 124, 10}, tr("Title"), title, {isLong ? 2.8 : 4.4, true});
    cell({0, 10, 62, 8}, tr("Model"), heading.model);
    cell({62, 10, 62, 8}, tr("Status"), status, {2.8, true});
    cell({0, 18, 32, 8}, tr("Rule set"), heading.rules);
    cell({32, 18, 62, 8}, tr("Made by Gusset %1").arg(GUSSET_VERSION), heading.time);
    cell({94, 18, 30, 8}, tr("Page"), tr("%1 of %2").arg(page).arg(heading.pages));
    cell({0, 26, 47, 14}, tr("Engineer's name"), {});
    cell({47, 26, 47, 14}, tr("Signature"), {});
    cell({94, 26, 30, 14}, tr("Date"), {});
    painter.setPen(drawingPen(0.5));
    painter.drawRect(titleBlock);
    painter.drawRect(sheetFrame);
}

/// A detail that cannot be drawn costs only its drawing.
void paintFirstPage(QPainter& painter, const document::Document& document, const Sheet& sheet, Units units)
{
    painter.setPen(drawingPen(0.25));
    painter.drawLine(drawingArea.topRight(), drawingArea.bottomRight());
    try {
        paintDrawing(painter, drawingArea, document, sheet.detail(), units);
    } catch (const Error& error) {
        Lettering{3.5, true}.draw(painter, drawingArea, tr("The detail cannot be drawn: %1").arg(error.message()),
                                  Qt::AlignHCenter);
    }
}

} // namespace

bool writeSheets(const QString& path, const document::Document& document, const catalog::RuleSet& rules,
                 const SheetOptions& options)
try {
    document::requireNoInputAt(path, document);
    std::vector<Sheet> sheets = sheetsOf(document, rules, options.details);
    auto step = [&, done = 0]() mutable {
        if (options.progress && !options.progress(done++, 2 * static_cast<int>(sheets.size())))
            throw SheetsCancelled();
    };

    Heading heading{document.path().isEmpty() ? tr("Untitled") : QFileInfo(document.path()).fileName(), rules.name(),
                    QDateTime::currentDateTimeUtc().toString("yyyy-MM-dd HH:mm 'UTC'"),
                    static_cast<int>(summaryPages(sheets, rules, document).size())};
    const document::Subjects subjects(document);
    std::vector<std::vector<TextPage>> texts;
    for (Sheet& sheet : sheets) {
        step();
        std::vector<TextRow> rows = recordRows(sheet, document, options.units);
        std::ranges::move(checkRows(sheet, document, subjects, rules, options.units), std::back_inserter(rows));
        sheet.page = heading.pages + 1;
        heading.pages += static_cast<int>(texts.emplace_back(flowed(rows, sheetColumns)).size());
    }

    const QString title = tr("Connection sheets");
    const QPageLayout layout(QPageSize(QPageSize::A3), QPageLayout::Landscape, {});
    writePdf(path, title, layout, [&](QPainter& painter, const std::function<void()>& newPage) {
        int page = 0;
        const auto paintPage = [&](const TextPage& text, const QString& name, const QString& status) {
            if (page++ > 0)
                newPage();
            paintFrame(painter, heading, name, status, page);
            text.draw(painter);
        };
        for (const TextPage& text : summaryPages(sheets, rules, document))
            paintPage(text, title, tr("Summary"));
        for (std::size_t index = 0; index < sheets.size(); ++index) {
            step();
            const Sheet& sheet = sheets[index];
            for (const TextPage& text : texts[index]) {
                const bool isFirst = &text == &texts[index].front();
                paintPage(text, isFirst ? sheet.detail().name : tr("%1, continued").arg(sheet.detail().name),
                          sheet.status());
                if (isFirst)
                    paintFirstPage(painter, document, sheet, options.units);
                if (&text != &texts[index].back())
                    Lettering{2.3, true}.draw(painter,
                                              {sideColumn.left(), titleBlock.top() - 3.5, sideColumn.width() - 1, 3},
                                              tr("Continued on page %1").arg(page + 1), Qt::AlignRight);
            }
        }
    });
    return true;
} catch (const SheetsCancelled&) {
    return false;
}

} // namespace gusset::paper
