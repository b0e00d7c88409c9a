#include "ui/panels/findings_model.h"

#include "ui/panels/checker.h"
#include "ui/panels/labels.h"

#include <QColor>

#include <numeric>

namespace gusset::ui {

using review::Finding;

namespace {

bool passesFilter(const Finding& finding, const FindingsModel::Filter& filter, const QStringList& words)
{
    const auto concerns = [&](const QSet<QString>& ids) {
        return ids.contains(finding.componentId) || ids.contains(finding.otherId);
    };
    const auto occurs = [&](const QString& word) {
        return std::ranges::any_of(
            std::array{&finding.componentName, &finding.otherName, &finding.message, &finding.rule, &finding.clause},
            [&](const QString* text) { return text->contains(word, Qt::CaseInsensitive); });
    };
    return filter.severity.value_or(finding.severity) == finding.severity &&
           (filter.rule.isEmpty() || filter.rule == finding.rule) && (filter.withWaived || !finding.waiver) &&
           std::ranges::all_of(filter.among, concerns) && std::ranges::all_of(words, occurs);
}

/// Puts B2 before B10.
QString sortableName(const QString& name)
{
    qsizetype stem = name.size();
    while (stem > 0 && name[stem - 1].isDigit())
        --stem;
    return name.left(stem).toCaseFolded() + name.mid(stem).rightJustified(9, '0');
}

QColor colourOfFinding(const Finding& finding)
{
    constexpr std::array<QRgb, 3> colours{0xd9483b, 0xeeb02c, 0x8b94a1};
    return finding.waiver ? QColor(Qt::transparent) : QColor(colours[static_cast<std::size_t>(finding.severity)]);
}

} // namespace

void FindingsModel::show(const std::vector<Finding>& findings, const Filter& filter, Units units)
{
    beginResetModel();
    const QStringList words = filter.text.split(' ', Qt::SkipEmptyParts);
    m_units = units;
    m_findings.clear();
    std::ranges::copy_if(findings, std::back_inserter(m_findings),
                         [&](const Finding& finding) { return passesFilter(finding, filter, words); });
    putInOrder();
    endResetModel();
}

void FindingsModel::sort(int column, Qt::SortOrder order)
{
    beginResetModel();
    m_sortColumn = column;
    m_sortOrder = order;
    putInOrder();
    endResetModel();
}

void FindingsModel::putInOrder()
{
    constexpr double last = std::numeric_limits<double>::max();
    std::vector<std::pair<double, QString>> keys;
    keys.reserve(m_findings.size());
    for (const Finding& finding : m_findings) {
        if (m_sortColumn == Severity)
            keys.emplace_back(finding.waiver ? last : static_cast<int>(finding.severity), QString());
        else if (m_sortColumn == Measured || m_sortColumn == Required)
            keys.emplace_back((m_sortColumn == Measured ? finding.measured : finding.required).value_or(last),
                              QString());
        else
            keys.emplace_back(0, sortableName(textOf(finding, m_sortColumn)));
    }
    m_rows.resize(keys.size());
    std::iota(m_rows.begin(), m_rows.end(), 0);
    std::ranges::stable_sort(m_rows, [&](int first, int second) {
        return m_sortOrder == Qt::AscendingOrder ? keys[first] < keys[second] : keys[second] < keys[first];
    });
}

const Finding* FindingsModel::at(int row) const
{
    return row >= 0 && row < rowCount() ? &m_findings[m_rows[row]] : nullptr;
}

int FindingsModel::rowOf(const QString& key) const
{
    for (int row = 0; row < rowCount(); ++row)
        if (key.startsWith(at(row)->componentId) && at(row)->key() == key)
            return row;
    return -1;
}

int FindingsModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int FindingsModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString FindingsModel::textOf(const Finding& finding, int column) const
{
    switch (column) {
    case Severity:
        return finding.waiver ? tr("Waived") : review::labelOf(finding.severity);
    case Component:
        return finding.componentName.simplified();
    case Message:
        return finding.message.simplified();
    case Measured:
        return valueText(finding.measured, finding.unit, m_units);
    case Required:
        return valueText(finding.required, finding.unit, m_units);
    case Rule:
        return finding.rule;
    default:
        return finding.clause;
    }
}

QVariant FindingsModel::data(const QModelIndex& index, int role) const
{
    const Finding* finding = at(index.row());
    if (!finding)
        return {};
    if (role == Qt::DisplayRole)
        return textOf(*finding, index.column());
    if (role == Qt::ToolTipRole)
        return plainToolTip(textOf(*finding, index.column()));
    if (role == Qt::DecorationRole && index.column() == Severity)
        return colourOfFinding(*finding);
    return {};
}

QVariant FindingsModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Severity"), tr("Component"), tr("Finding"), tr("Measured"),
                       tr("Required"), tr("Rule"),      tr("Clause")}
        .value(section);
}

} // namespace gusset::ui
