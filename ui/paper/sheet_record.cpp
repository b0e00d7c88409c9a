#include "ui/paper/sheet_text.h"

#include "model/base/error.h"
#include "model/detailing/member.h"
#include "model/document/connections.h"
#include "model/document/drawing.h"
#include "model/document/references.h"
#include <QFileInfo>

namespace gusset::paper {
namespace {

using Style = TextRow::Style;
using Severity = review::Finding::Severity;

struct PartLine {
    QString mark;
    QString description;
    QString material;
    std::size_t count = 0;
    double mass = 0;
    QStringList names;
};

std::vector<PartLine> partsOf(const document::Document& document, const detailing::Detail& detail)
{
    std::vector<PartLine> parts;
    for (const detailing::Component& component : detail.components) {
        const auto solution = document.solution(component.id);
        for (const detailing::PieceSet& set : solution->pieces) {
            const QString mark = document::markOf(document, component, set.type);
            auto part = std::ranges::find(parts, mark, &PartLine::mark);
            if (part == parts.end())
                part = parts.insert(part, {mark, set.type.name, set.type.material});
            part->count += set.points.size();
            part->mass += static_cast<double>(set.points.size()) * set.type.mass;
            if (!part->names.contains(component.name))
                part->names << component.name;
        }
    }
    return parts;
}

void addParts(std::vector<TextRow>& rows, const std::vector<PartLine>& parts, bool hasCopies)
{
    const QList<double> shares{0.11, -0.08, 0.33, 0.2, 0.14, -0.14};
    rows.push_back({{hasCopies ? tr("Parts of the copy that is drawn") : tr("Parts")}, {1}, Style::Heading});
    rows.push_back(
        {{tr("Mark"), tr("No."), tr("Description"), tr("Component"), tr("Material"), tr("kg")}, shares, Style::Header});
    double total = 0;
    for (const PartLine& part : parts) {
        total += part.mass;
        rows.push_back({{part.mark, QString::number(part.count), part.description, part.names.join(", "), part.material,
                         part.mass > 0 ? QString::number(part.mass, 'f', 2) : QString("-")},
                        shares,
                        Style::Plain,
                        true});
    }
    rows.push_back({{tr("Total"), QString::number(total, 'f', 2)}, {0.8, -0.2}, Style::Strong, true});
}

void addHosts(std::vector<TextRow>& rows, const document::Document& document, const detailing::Detail& detail)
{
    const QList<double> shares{0.42, 0.58};
    rows.push_back({{tr("Host"), tr("Section as measured, in mm")}, shares, Style::Header});
    for (const QString& id : document::hostsOf(document, detail)) {
        const detailing::Body body = document.body(id);
        QString section;
        try {
            section = detailing::memberOf(body).section.description();
        } catch (const Error& error) {
            section = error.message();
        }
        rows.push_back({{body.name.isEmpty() ? id : body.name, section}, shares, Style::Plain, true});
    }
}

/// What the template and the components have to say, such as that a member must be cut back.
void addNotes(std::vector<TextRow>& rows, const document::Document& document, const detailing::Detail& detail)
{
    QStringList notes;
    try {
        if (!detail.seat.recipe.isEmpty())
            notes = document::sheetOf(document, detail).notes;
    } catch (const Error& error) {
        notes << error.message();
    }
    for (const detailing::Component& component : detail.components)
        for (const QString& note : document.solution(component.id)->notes)
            notes << component.name + ": " + note;
    if (!notes.isEmpty())
        rows.push_back({{tr("Notes")}, {1}, Style::Heading});
    for (const QString& note : std::as_const(notes))
        rows.push_back({{note}, {1}, Style::Plain, true});
}

/// What was said of all copies alike stands once.
void addApproval(std::vector<TextRow>& rows, const Sheet& sheet)
{
    rows.push_back({{tr("Approval")}, {1}, Style::Heading});
    std::vector<std::pair<QStringList, QStringList>> groups; // what was said, and of which copies
    for (const auto& [detail, standing] : sheet.copies) {
        QStringList said{review::labelOf(standing.status)};
        if (standing.verdict)
            said << review::textOf(*standing.verdict);
        for (const QString& change : standing.changes)
            said << tr("Since then: %1").arg(change);
        for (const review::Entry& comment : standing.comments)
            said << review::textOf(comment);
        for (const review::Standing::Waiver& waiver : standing.waivers)
            if (!waiver.changes.isEmpty())
                said << tr("No longer holds: %1").arg(review::textOf(waiver.entry));
        auto group = std::ranges::find_if(groups, [&](const auto& each) { return each.first == said; });
        if (group == groups.end())
            group = groups.insert(group, {said, {}});
        group->second << detail->name;
    }
    for (const auto& [said, names] : groups) {
        const bool isDoubtful = said.first() == review::labelOf(review::Standing::Status::Stale) ||
                                said.first() == review::labelOf(review::Standing::Status::Rejected);
        rows.push_back({{groups.size() > 1 ? said.first() + ": " + names.join(", ") : said.first()},
                        {1},
                        isDoubtful ? Style::Alert : Style::Strong,
                        true});
        for (const QString& line : said.sliced(1))
            rows.push_back({{line}});
    }
}

void addPlaces(std::vector<TextRow>& rows, const Sheet& sheet, const document::Document& document, Units units)
{
    const QList<double> shares{0.3, 0.36, 0.34};
    const auto countsOf = [&](const detailing::Detail& detail) {
        QMap<QString, std::size_t> counts;
        for (const PartLine& part : partsOf(document, detail))
            counts[part.description + part.material] += part.count;
        return counts;
    };
    const auto drawn = countsOf(sheet.detail());
    rows.push_back(
        {{sheet.copies.size() > 1 ? tr("Places of the %1 linked copies").arg(sheet.copies.size()) : tr("Place")},
         {1},
         Style::Heading});
    rows.push_back({{tr("Detail"), tr("On"), tr("At x, y, z")}, shares, Style::Header});
    for (const Sheet::Copy& copy : sheet.copies) {
        QStringList hosts;
        for (const QString& id : document::hostsOf(document, *copy.detail)) {
            const QString name = document.body(id).name;
            hosts << (name.isEmpty() ? id : name);
        }
        QStringList place;
        const geometry::Vec3 centre = document.solution(copy.detail->components.front().id)->box.center();
        for (int axis = 0; axis < 3; ++axis)
            place << lengthText(std::round(centre[axis]) + 0.0, units);
        rows.push_back({{copy.detail->name, hosts.join(", "), place.join(", ")}, shares, Style::Plain, true});
        if (countsOf(*copy.detail) != drawn)
            rows.push_back({{tr("Its parts differ from those that are drawn.")}, {1}, Style::Alert});
    }
}

} // namespace

QString Sheet::status() const
{
    std::map<review::Standing::Status, int> counts;
    for (const Copy& copy : copies)
        ++counts[copy.standing.status];
    QStringList parts;
    for (const auto& [status, count] : counts)
        parts << (counts.size() == 1 ? review::labelOf(status)
                                     : QString("%1: %2").arg(review::labelOf(status)).arg(count));
    return parts.join(", ");
}

int Sheet::count(Severity severity) const
{
    return static_cast<int>(std::ranges::count_if(
        findings, [&](const review::Finding& each) { return each.severity == severity && !each.waiver; }));
}

int Sheet::waived() const
{
    return static_cast<int>(
        std::ranges::count_if(findings, [](const review::Finding& each) { return each.waiver.has_value(); }));
}

std::vector<TextRow> summaryRows(const std::vector<Sheet>& sheets, const catalog::RuleSet& rules,
                                 const document::Document& document)
{
    const QList<double> shares{-0.05, 0.36, -0.07, 0.19, -0.07, -0.09, -0.09, -0.08};
    std::vector<TextRow> rows{{{tr("What these checks cover")}, {1}, Style::Heading},
                              {{tr("Detailing checks of Gusset's own components by the rule set '%1', and the "
                                   "resistance of those bolt groups "
                                   "that have design forces. The counts take in every linked copy.")
                                    .arg(rules.name())}},
                              {{tr("What they do not cover")}, {1}, Style::Heading},
                              {{tr("They do not design a joint. Not checked: the members, plates in bending, block "
                                   "tearing, the strength of welds, "
                                   "prying, anchors in concrete, the amount, laps and anchorage of reinforcement, and "
                                   "other tools' bolts and bars.")}},
                              {{tr("Details")}, {1}, Style::Heading},
                              {{tr("Page"), tr("Detail"), tr("Places"), tr("Status"), tr("Errors"), tr("Warnings"),
                                tr("Not checked"), tr("Waived")},
                               shares,
                               Style::Header}};
    constexpr int afterCoverage = 2;
    auto place = rows.begin() + afterCoverage;
    for (const document::References::Entry& reference : document.references().entries()) {
        const QString name = QFileInfo(reference.path).fileName();
        const TextRow row =
            reference.model
                ? TextRow{{tr("Clashes with %1. Placed by: %2.").arg(name, reference.model->placing.method)}}
                : TextRow{{tr("Clashes with %1 are not checked: it could not be read.").arg(name)}, {1}, Style::Alert};
        place = rows.insert(place, row) + 1;
    }
    std::array<int, 5> totals{};
    const auto rowOf = [&](const QString& page, const QString& name, const QString& status,
                           const std::array<int, 5>& counts, Style style) {
        QStringList cells{page, name};
        for (const int count : counts)
            cells << QString::number(count);
        cells.insert(3, status);
        return TextRow{cells, shares, style, true};
    };
    for (const Sheet& sheet : sheets) {
        const std::array counts{static_cast<int>(sheet.copies.size()), sheet.count(Severity::Error),
                                sheet.count(Severity::Warning), sheet.count(Severity::NotChecked), sheet.waived()};
        std::ranges::transform(totals, counts, totals.begin(), std::plus());
        rows.push_back(rowOf(QString::number(sheet.page), sheet.detail().name, sheet.status(), counts,
                             counts[1] > 0 ? Style::Alert : Style::Plain));
    }
    rows.push_back(
        rowOf({}, sheets.empty() ? tr("The model has no details.") : tr("Total"), {}, totals, Style::Strong));
    return rows;
}

std::vector<TextRow> recordRows(const Sheet& sheet, const document::Document& document, Units units)
{
    std::vector<TextRow> rows;
    addParts(rows, partsOf(document, sheet.detail()), sheet.copies.size() > 1);
    addHosts(rows, document, sheet.detail());
    addNotes(rows, document, sheet.detail());
    addApproval(rows, sheet);
    addPlaces(rows, sheet, document, units);
    return rows;
}

} // namespace gusset::paper
