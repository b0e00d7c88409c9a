#pragma once

#include "model/base/length_display.h"
#include "model/review/finding.h"

#include <QAbstractTableModel>
#include <QSet>

namespace gusset::ui {

/// The findings that pass a filter, in order.
class FindingsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Severity, Component, Message, Measured, Required, Rule, Clause, ColumnCount };

    struct Filter {
        std::optional<review::Finding::Severity> severity;
        QString rule;
        QString text; ///< words, of which each must occur
        bool withWaived = true;
        /// A finding must concern something in each of these sets of ids.
        std::vector<QSet<QString>> among;
    };

    using QAbstractTableModel::QAbstractTableModel;

    void show(const std::vector<review::Finding>& findings, const Filter& filter, Units units);
    /// Null for a row that there is not.
    const review::Finding* at(int row) const;
    /// -1 when it does not show.
    int rowOf(const QString& key) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    QString textOf(const review::Finding& finding, int column) const;
    void putInOrder();

    std::vector<review::Finding> m_findings;
    std::vector<int> m_rows; // indexes of those
    Units m_units = Units::Metric;
    int m_sortColumn = Severity;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace gusset::ui
