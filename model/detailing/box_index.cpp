#include "model/detailing/box_index.h"

namespace gusset::detailing {
namespace {

double cellSizeFor(const geometry::Box3& box)
{
    double size = 512; // mm: a connection
    while (size < box.sizes().maxCoeff())
        size *= 4;
    return size;
}

} // namespace

std::size_t BoxIndex::CellHash::operator()(const Cell& cell) const
{
    return qHashMulti(0, std::get<0>(cell), std::get<1>(cell), std::get<2>(cell));
}

BoxIndex::Cell BoxIndex::cellOf(const geometry::Vec3& point, double size)
{
    constexpr double farthest = 1e15; // cells; a search may have no bounds
    const auto along = [&](int axis) {
        return static_cast<qint64>(std::clamp(std::floor(point[axis] / size), -farthest, farthest));
    };
    return {along(0), along(1), along(2)};
}

void BoxIndex::set(const QString& id, const geometry::Box3& box)
{
    remove(id);
    if (box.isEmpty() || !box.sizes().allFinite())
        return;
    const double size = cellSizeFor(box);
    m_boxes.insert(id, box);
    m_grids[size][cellOf(box.min(), size)].insert(id, box);
}

void BoxIndex::remove(const QString& id)
{
    if (!m_boxes.contains(id))
        return;
    const geometry::Box3 box = m_boxes.take(id);
    const double size = cellSizeFor(box);
    Grid& grid = m_grids[size];
    const auto cell = grid.find(cellOf(box.min(), size));
    cell->second.remove(id);
    if (cell->second.isEmpty())
        grid.erase(cell);
}

QStringList BoxIndex::overlapping(const geometry::Box3& box) const
{
    QStringList ids;
    if (box.isEmpty() || box.sizes().hasNaN())
        return ids;
    const auto collect = [&](const QHash<QString, geometry::Box3>& boxes) {
        for (auto entry = boxes.begin(); entry != boxes.end(); ++entry)
            if (entry->intersects(box))
                ids << entry.key();
    };
    for (const auto& [size, grid] : m_grids) {
        if ((box.sizes().array() / size + 2).prod() > static_cast<double>(grid.size())) {
            for (const auto& [cell, boxes] : grid)
                collect(boxes);
            continue;
        }
        const auto [fromX, fromY, fromZ] = cellOf(box.min() - geometry::Vec3::Constant(size), size);
        const auto [toX, toY, toZ] = cellOf(box.max(), size);
        for (qint64 x = fromX; x <= toX; ++x)
            for (qint64 y = fromY; y <= toY; ++y)
                for (qint64 z = fromZ; z <= toZ; ++z)
                    if (const auto cell = grid.find({x, y, z}); cell != grid.end())
                        collect(cell->second);
    }
    return ids;
}

} // namespace gusset::detailing
