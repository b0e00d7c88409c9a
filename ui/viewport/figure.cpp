#include "ui/viewport/figure.h"

#include "ui/viewport/stage.h"

#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QGeometry>
#include <Qt3DCore/QTransform>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QMaterial>

namespace gusset::ui {

using Qt3DCore::QAttribute;
using Qt3DRender::QGeometryRenderer;

namespace {

/// Gives the number of values.
uint upload(Qt3DCore::QBuffer& buffer, const QByteArray& bytes, std::size_t valueSize)
{
    if (!buffer.data().isSharedWith(bytes))
        buffer.setData(bytes);
    return static_cast<uint>(static_cast<std::size_t>(bytes.size()) / valueSize);
}

} // namespace

/// One DrawData on the graphics card, with an entity for each layer that it has.
class Figure::Buffers : public Qt3DCore::QEntity {
public:
    Buffers(Stage& stage, Look look)
        : m_stage(stage), m_look(look), m_vertices(new Qt3DCore::QBuffer(this)), m_offsets(new Qt3DCore::QBuffer(this)),
          m_transform(new Qt3DCore::QTransform)
    {
        addComponent(m_transform);
        connect(&stage, &Stage::originMoved, this, [this] { place(); });

        const auto perVertex = [this](const char* name, QAttribute::VertexBaseType type, uint size, uint offset) {
            return new QAttribute(m_vertices, name, type, size, 0, offset, sizeof(Vertex), this);
        };
        m_perVertex = {perVertex("vertexPosition", QAttribute::Float, 3, offsetof(Vertex, position)),
                       perVertex("normalAndSize", QAttribute::Byte, 4, offsetof(Vertex, normalAndSize)),
                       perVertex("vertexColour", QAttribute::UnsignedByte, 4, offsetof(Vertex, colour))};
        m_perPiece = new QAttribute(m_offsets, "pieceOffset", QAttribute::Float, 3, 0, 0, 0, this);
        m_perPiece->setDivisor(1);
    }

    void fill(const PackedData& data)
    {
        m_origin = data.origin;
        place();
        const uint vertices = upload(*m_vertices, data.vertices, sizeof(Vertex));
        for (QAttribute* attribute : m_perVertex)
            attribute->setCount(vertices);
        m_perPiece->setCount(upload(*m_offsets, data.offsets, 3 * sizeof(float)));

        for (const Layer layer : allLayers) {
            Drawing& drawing = m_drawings[layer];
            if (data.indices[layer].isEmpty() || data.offsets.isEmpty()) {
                delete std::exchange(drawing, {}).entity;
                continue;
            }
            if (!drawing.entity)
                drawing = newDrawing(layer);
            drawing.indices->setCount(upload(*drawing.indices->buffer(), data.indices[layer], sizeof(std::uint32_t)));
            drawing.renderer->setVertexCount(static_cast<int>(drawing.indices->count()));
            drawing.renderer->setInstanceCount(static_cast<int>(m_perPiece->count()));
        }
    }

private:
    struct Drawing {
        QEntity* entity = nullptr;
        QGeometryRenderer* renderer = nullptr;
        QAttribute* indices = nullptr;
    };

    Drawing newDrawing(Layer layer)
    {
        auto* entity = new QEntity;
        auto* renderer = new QGeometryRenderer(entity);
        auto* shape = new Qt3DCore::QGeometry(renderer);
        auto* indices = new QAttribute(new Qt3DCore::QBuffer(shape), QAttribute::UnsignedInt, 1, 0, 0, 0, shape);
        indices->setAttributeType(QAttribute::IndexAttribute);
        for (QAttribute* attribute : {m_perVertex[0], m_perVertex[1], m_perVertex[2], m_perPiece, indices})
            shape->addAttribute(attribute);
        renderer->setGeometry(shape);
        renderer->setPrimitiveType(layer >= Edges ? QGeometryRenderer::Lines : QGeometryRenderer::Triangles);
        entity->addComponent(renderer);
        entity->addComponent(m_stage.materials().of(m_look, layer));
        entity->setParent(this);
        return {entity, renderer, indices};
    }

    void place()
    {
        const Eigen::Vector3f shift = (m_origin - m_stage.origin()).cast<float>();
        m_transform->setTranslation({shift.x(), shift.y(), shift.z()});
    }

    Stage& m_stage;
    Look m_look;
    geometry::Vec3 m_origin = geometry::Vec3::Zero();
    Qt3DCore::QBuffer* m_vertices;
    Qt3DCore::QBuffer* m_offsets;
    Qt3DCore::QTransform* m_transform;
    std::array<QAttribute*, 3> m_perVertex{};
    QAttribute* m_perPiece = nullptr;
    std::array<Drawing, allLayers.size()> m_drawings;
};

Figure::Figure(Stage& stage, Look look, QNode* parent) : m_stage(stage), m_look(look)
{
    setParent(parent);
}

void Figure::show(std::span<const PackedData> data)
{
    if (!data.empty() || !m_buffers.empty())
        m_stage.wake();
    for (; m_buffers.size() > data.size(); m_buffers.pop_back())
        delete m_buffers.back();
    while (m_buffers.size() < data.size()) {
        // Qt3D loses nodes that are given, on construction, a parent that it has only half registered. So each branch
        // is built apart and then hung in the scene.
        m_buffers.push_back(new Buffers(m_stage, m_look));
        m_buffers.back()->setParent(this);
    }
    for (std::size_t index = 0; index < data.size(); ++index)
        m_buffers[index]->fill(data[index]);
}

} // namespace gusset::ui
