#include "ui/viewport/batcher.h"

namespace gusset::ui {

void Batcher::add(const shapes::ElementShape& element)
{
    constexpr double cellSize = 500'000;          // mm; floats resolve 0.03 mm across it
    constexpr std::size_t fullVertices = 120'000; // bounds the cost of taking one element out again
    if (element.box.isEmpty())
        return;

    const geometry::Vec3 centre = element.box.center();
    const Cell cell{std::lround(centre.x() / cellSize), std::lround(centre.y() / cellSize),
                    std::lround(centre.z() / cellSize)};
    Batch& batch = m_open[cell];
    if (batch.members.empty())
        batch.data.origin = centre;

    Batch::Member member{element.element, element.box, {batch.data.vertices.size()}, {}};
    for (const Layer layer : allLayers)
        member.ranges[layer].from = batch.data.indices[layer].size();
    for (const shapes::Part& part : element.parts) {
        const geometry::Transform toWorld = element.placement * part.toElement;
        if (part.mesh.use_count() == 1) {
            batch.data.add(geometry::shade(*part.mesh), toWorld, part.colour);
            continue;
        }
        const auto [shared, isNew] = m_sharedMeshes.try_emplace(part.mesh.get());
        if (isNew)
            shared->second = geometry::shade(*part.mesh);
        batch.data.add(shared->second, toWorld, part.colour);
    }
    for (const Layer layer : allLayers)
        member.ranges[layer].to = batch.data.indices[layer].size();
    member.vertices.to = batch.data.vertices.size();
    batch.members.push_back(member);

    if (batch.data.vertices.size() >= fullVertices) {
        m_delivery(std::move(m_open.extract(cell).mapped()));
        m_sharedMeshes.clear();
    }
}

void Batcher::flush()
{
    for (auto& [cell, batch] : m_open)
        m_delivery(std::move(batch));
    m_open.clear();
}

} // namespace gusset::ui
