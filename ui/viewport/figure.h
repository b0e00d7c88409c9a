#pragma once

#include "ui/viewport/materials.h"
#include "ui/viewport/packed_data.h"

#include <Qt3DCore/QEntity>

namespace gusset::ui {

class Stage;

/// Draws a list of DrawData in one look. New data goes into the buffers that it already has.
class Figure : public Qt3DCore::QEntity {
public:
    Figure(Stage& stage, Look look, Qt3DCore::QNode* parent);

    void show(std::span<const PackedData> data);
    void show(std::span<const DrawData> data) { show(std::vector<PackedData>(data.begin(), data.end())); }
    void show(const DrawData& data) { show(std::span(&data, 1)); }
    void clear() { show(std::span<const DrawData>()); }

private:
    class Buffers;

    Stage& m_stage;
    Look m_look;
    std::vector<Buffers*> m_buffers;
};

} // namespace gusset::ui
