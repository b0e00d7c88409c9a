#pragma once

#include "ui/panels/checker.h"
#include "ui/panels/standings.h"

#include <QAbstractTableModel>

namespace gusset::ui {

/// The details to review. Linked copies share a row, which has the findings of all and the worst standing among them.
class ReviewList : public QAbstractTableModel {
    Q_OBJECT

public:
    struct Row {
        QStringList detailIds;
        QString name;
        Standings::Status status = Standings::Status::Unreviewed;
        Tally tally;

        bool needsAttention() const { return status != Standings::Status::Approved || tally.errors > 0; }
    };

    ReviewList(Editor& editor, QObject* parent) : QAbstractTableModel(parent), m_editor(editor) {}

    void refresh();
    const std::vector<Row>& rows() const { return m_rows; }
    /// -1 for a host.
    int rowOf(const QString& detailId) const { return m_rowOf.value(detailId, -1); }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    Editor& m_editor;
    std::vector<Row> m_rows;
    QHash<QString, int> m_rowOf;
};

} // namespace gusset::ui
