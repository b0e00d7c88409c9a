#include "ui/panels/review_list.h"

#include "ui/panels/labels.h"

namespace gusset::ui {

using detailing::Detail;

void ReviewList::refresh()
{
    const detailing::Design& design = m_editor.document()->design();
    std::vector<Row> rows;
    QHash<QString, int> rowOfLink;
    m_rowOf.clear();
    for (const QString& id : document::detailsToReview(design)) {
        const Detail& detail = *design.detail(id);
        rowOfLink.insert(detail.seat.link.isEmpty() ? id : detail.seat.link, static_cast<int>(rows.size()));
        rows.push_back({.name = detail.name.simplified()});
    }
    for (const Detail& detail : design.details()) {
        if (const int row = rowOfLink.value(detail.seat.link.isEmpty() ? detail.id : detail.seat.link, -1); row >= 0) {
            m_rowOf.insert(detail.id, row);
            rows[row].detailIds << detail.id;
        }
    }
    for (Row& row : rows)
        row.status = Standings::of(m_editor).statusOf(row.detailIds);
    const auto rowWith = [&](const QString& componentId) {
        const Detail* detail = design.detailOf(componentId);
        return detail ? rowOf(detail->id) : -1;
    };
    // A clash is found once, and concerns both sides.
    for (const review::Finding& finding : Checker::of(m_editor).findings())
        for (const int row : QSet<int>{rowWith(finding.componentId), rowWith(finding.otherId)})
            if (row >= 0)
                rows[row].tally.add(finding);

    if (rows.size() != m_rows.size()) {
        beginResetModel();
        m_rows = std::move(rows);
        endResetModel();
    } else if (!rows.empty()) {
        m_rows = std::move(rows);
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

int ReviewList::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int ReviewList::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : 3;
}

QVariant ReviewList::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Row& row = m_rows[index.row()];
    if (role == Qt::DecorationRole && index.column() == 1)
        return colourOf(row.status);
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    const QStringList cells{row.detailIds.size() == 1 ? row.name
                                                      : tr("%1 × %2").arg(row.detailIds.size()).arg(row.name),
                            row.status == Standings::Status::Stale ? tr("Changed") : review::labelOf(row.status),
                            row.tally.errors > 0 ? QString::number(row.tally.errors) : QString()};
    return role == Qt::DisplayRole ? cells[index.column()] : plainToolTip(cells[index.column()]);
}

QVariant ReviewList::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Detail"), tr("Status"), tr("Errors")}.value(section);
}

} // namespace gusset::ui
