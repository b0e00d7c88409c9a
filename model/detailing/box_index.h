#pragma once

#include "model/geometry/types.h"

#include <QHash>
#include <QStringList>

#include <map>
#include <unordered_map>

namespace gusset::detailing {

/// Finds boxes by place while they come and go. A change or a search costs the same however many lie elsewhere.
class BoxIndex {
public:
    /// Replaces the box that the id had. An empty box is never found.
    void set(const QString& id, const geometry::Box3& box);
    void remove(const QString& id);
    /// In no particular order.
    QStringList overlapping(const geometry::Box3& box) const;

private:
    using Cell = std::tuple<qint64, qint64, qint64>;
    struct CellHash {
        std::size_t operator()(const Cell& cell) const;
    };
    using Grid = std::unordered_map<Cell, QHash<QString, geometry::Box3>, CellHash>;

    static Cell cellOf(const geometry::Vec3& point, double size);

    QHash<QString, geometry::Box3> m_boxes;
    /// By the size of their cells. A box is in the finest grid whose cells are larger, in the cell of its least corner.
    std::map<double, Grid> m_grids;
};

} // namespace gusset::detailing
