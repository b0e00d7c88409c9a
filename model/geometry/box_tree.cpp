#include "model/geometry/box_tree.h"

#include <algorithm>
#include <optional>

namespace gusset::geometry {
namespace {

std::optional<double> entryDistance(const Box3& box, const Ray& ray)
{
    double enter = 0;
    double leave = std::numeric_limits<double>::infinity();
    for (int axis = 0; axis < 3; ++axis) {
        const double toMin = box.min()[axis] - ray.origin[axis];
        const double toMax = box.max()[axis] - ray.origin[axis];
        const double speed = ray.direction[axis];
        if (speed == 0) {
            if (toMin > 0 || toMax < 0)
                return std::nullopt;
            continue;
        }
        enter = std::max(enter, (speed > 0 ? toMin : toMax) / speed);
        leave = std::min(leave, (speed > 0 ? toMax : toMin) / speed);
    }
    return enter <= leave ? std::optional(enter) : std::nullopt;
}

} // namespace

BoxTree::BoxTree(const std::vector<Box3>& boxes)
{
    std::vector<Entry> entries;
    entries.reserve(boxes.size());
    for (std::uint32_t i = 0; i < boxes.size(); ++i)
        if (!boxes[i].isEmpty() && !boxes[i].center().hasNaN())
            entries.push_back({boxes[i].center(), i});
    m_nodes.reserve(2 * entries.size());
    if (!entries.empty())
        build(entries, boxes);
}

void BoxTree::build(std::span<Entry> entries, const std::vector<Box3>& boxes)
{
    const std::size_t self = m_nodes.size();
    m_nodes.push_back({boxes[entries.front().box], std::uint32_t(2 * entries.size() - 1), entries.front().box});
    if (entries.size() == 1)
        return;

    const std::size_t half = entries.size() / 2;
    if (entries.size() > 2) {
        Box3 centres;
        for (const Entry& entry : entries)
            centres.extend(entry.centre);
        int axis = 0;
        centres.sizes().maxCoeff(&axis);
        std::nth_element(entries.begin(), entries.begin() + std::ptrdiff_t(half), entries.end(),
                         [axis](const Entry& a, const Entry& b) { return a.centre[axis] < b.centre[axis]; });
    }
    build(entries.first(half), boxes);
    build(entries.subspan(half), boxes);
    m_nodes[self].bounds = m_nodes[self + 1].bounds.merged(m_nodes[self + 2 * half].bounds);
}

std::vector<std::uint32_t> BoxTree::overlapping(const Box3& box) const
{
    std::vector<std::uint32_t> found;
    forEachOverlapping(box, [&](std::uint32_t index) { found.push_back(index); });
    return found;
}

std::vector<BoxTree::Crossing> BoxTree::along(const Ray& ray) const
{
    std::vector<Crossing> found;
    search([&](const Box3& bounds) { return entryDistance(bounds, ray).has_value(); },
           [&](std::uint32_t index, const Box3& bounds) {
               found.push_back({index, entryDistance(bounds, ray).value_or(0)});
           });
    std::sort(found.begin(), found.end(), [](const Crossing& a, const Crossing& b) {
        return std::pair(a.distance, a.box) < std::pair(b.distance, b.box);
    });
    return found;
}

} // namespace gusset::geometry
