#pragma once

#include "ui/viewport/draw_data.h"

#include <functional>
#include <map>
#include <unordered_map>

namespace gusset::ui {

struct IndexRange {
    std::size_t from = 0;
    std::size_t to = 0;
};

/// Many received elements that are drawn as one.
struct Batch {
    struct Member {
        ifc::Entity element;
        geometry::Box3 box;
        IndexRange vertices;
        std::array<IndexRange, allLayers.size()> ranges;
    };

    DrawData data;
    std::vector<Member> members;
};

/// Packs elements that lie near each other into batches. It needs no graphics, so it can run while a model loads.
class Batcher {
public:
    using Delivery = std::function<void(Batch)>;

    explicit Batcher(Delivery delivery) : m_delivery(std::move(delivery)) {}

    /// Delivers a batch when it is full. The element's meshes must outlive the batcher.
    void add(const shapes::ElementShape& element);
    /// Delivers the batches that are not full.
    void flush();

private:
    using Cell = std::array<long, 3>;

    Delivery m_delivery;
    std::map<Cell, Batch> m_open;
    std::unordered_map<const geometry::Mesh*, geometry::ShadedMesh> m_sharedMeshes;
};

} // namespace gusset::ui
