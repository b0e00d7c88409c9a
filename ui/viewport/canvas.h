#pragma once

#include <QColor>
#include <QRectF>
#include <Qt3DCore/QEntity>

#include <functional>

class QPainter;
namespace Qt3DCore {
class QBuffer;
}
namespace Qt3DRender {
class QGeometryRenderer;
}

namespace gusset::ui {

class Stage;

/// Flat drawing over the scene, in the view's pixels and in the order of the calls. Lines and fills are triangles.
/// Stamps are painted into one small texture, and only when they differ from the last ones.
class Canvas : public Qt3DCore::QEntity {
public:
    using Paint = std::function<void(QPainter&)>;

    explicit Canvas(Stage& stage);

    void begin(QSizeF viewSize, double pixelRatio);
    void line(QPointF from, QPointF to, const QColor& colour, double width, bool dashed = false);
    void fill(const QRectF& area, const QColor& colour);
    /// `paint` draws from the area's top left corner, during end(). Equal keys must stand for equal pictures.
    void stamp(const QString& key, const QRectF& area, Paint paint);
    void end();

private:
    class Atlas;

    /// As canvas.vert reads it.
    struct Corner {
        std::array<float, 3> position;
        std::array<float, 4> shape;
        std::array<std::uint8_t, 4> colour;
    };

    void addQuad(const std::array<QPointF, 4>& devicePixels, const QRectF& coordinates, double halfWidth, double dash,
                 const QColor& colour);

    Stage& m_stage;
    Atlas* m_atlas;
    Qt3DCore::QBuffer* m_buffer;
    Qt3DRender::QGeometryRenderer* m_renderer;
    QSizeF m_deviceSize;
    double m_ratio = 1;
    std::vector<Corner> m_corners;
};

} // namespace gusset::ui
