#pragma once

#include "ui/viewport/batcher.h"

#include <QByteArray>

namespace gusset::ui {

/// DrawData as bytes, which copies and Qt3D's buffers share.
struct PackedData {
    explicit PackedData(const DrawData& data);

    /// Whether the two differ only in where they are drawn.
    bool hasShapeOf(const PackedData& other) const { return vertices == other.vertices && indices == other.indices; }
    /// Draws it at the other's places too.
    void addPlacesOf(const PackedData& other);
    /// Of a batch, with one finish for each member. What does not change stays shared.
    PackedData finished(std::span<const Batch::Member> members, std::span<const Finish> finishes) const;

    geometry::Vec3 origin;
    QByteArray vertices;
    std::array<QByteArray, allLayers.size()> indices;
    QByteArray offsets;
};

} // namespace gusset::ui
