#include "ui/viewport/canvas.h"

#include "ui/viewport/stage.h"

#include <QPainter>
#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QGeometry>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QPaintedTextureImage>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QTexture>

namespace gusset::ui {

/// The stamps of one picture, packed on shelves.
class Canvas::Atlas : public Qt3DRender::QPaintedTextureImage {
public:
    void begin(double ratio)
    {
        if (std::exchange(m_ratio, ratio) != ratio)
            m_paintedKeys.clear();
        m_stamps.clear();
        m_keys.clear();
        m_shelf = {};
        m_extent = {1, 1};
    }

    QRect placeOf(const QString& key, QSize size, Paint paint)
    {
        constexpr int shelfLength = 512;
        if (const auto known = m_stamps.constFind(key); known != m_stamps.constEnd())
            return known->place;
        if (m_shelf.width() + size.width() > shelfLength * m_ratio)
            m_shelf = QRect(0, m_shelf.y() + m_shelf.height(), 0, 0);
        const QRect place(QPoint(m_shelf.width(), m_shelf.y()), size);
        m_shelf.setSize({m_shelf.width() + size.width(), std::max(m_shelf.height(), size.height())});
        m_extent = m_extent.expandedTo({m_shelf.width(), m_shelf.y() + m_shelf.height()});
        m_stamps[key] = {place, std::move(paint)};
        m_keys << key;
        return place;
    }

    /// Whether it had to be painted again.
    bool end()
    {
        constexpr int step = 64; // so that the texture is seldom made anew
        if (std::exchange(m_paintedKeys, m_keys) == m_keys)
            return false;
        const QSize needed((m_extent.width() / step + 1) * step, (m_extent.height() / step + 1) * step);
        needed == size() ? update() : setSize(needed);
        return true;
    }

private:
    struct Stamp {
        QRect place;
        Paint paint;
    };

    void paint(QPainter* painter) override
    {
        painter->setCompositionMode(QPainter::CompositionMode_Source);
        painter->fillRect(QRect({}, size()), Qt::transparent);
        painter->setCompositionMode(QPainter::CompositionMode_SourceOver);
        painter->setRenderHint(QPainter::Antialiasing);
        for (const Stamp& stamp : std::as_const(m_stamps)) {
            painter->save();
            painter->setClipRect(stamp.place);
            painter->translate(stamp.place.topLeft());
            painter->scale(m_ratio, m_ratio);
            stamp.paint(*painter);
            painter->restore();
        }
    }

    QHash<QString, Stamp> m_stamps;
    QStringList m_keys;
    QStringList m_paintedKeys;
    QRect m_shelf;
    QSize m_extent;
    double m_ratio = 1;
};

Canvas::Canvas(Stage& stage)
    : m_stage(stage), m_atlas(new Atlas), m_buffer(new Qt3DCore::QBuffer(this)),
      m_renderer(new Qt3DRender::QGeometryRenderer(this))
{
    using Qt3DCore::QAttribute;
    auto* shape = new Qt3DCore::QGeometry(m_renderer);
    const auto add = [&](const char* name, QAttribute::VertexBaseType type, uint size, uint offset) {
        shape->addAttribute(new QAttribute(m_buffer, name, type, size, 0, offset, sizeof(Corner), shape));
    };
    add("vertexPosition", QAttribute::Float, 3, offsetof(Corner, position));
    add("cornerShape", QAttribute::Float, 4, offsetof(Corner, shape));
    add("cornerColour", QAttribute::UnsignedByte, 4, offsetof(Corner, colour));
    m_renderer->setGeometry(shape);

    auto* texture = new Qt3DRender::QTexture2D(this);
    m_atlas->setSize({1, 1});
    m_atlas->update();
    texture->addTextureImage(m_atlas);
    stage.materials().canvas()->addParameter(new Qt3DRender::QParameter("stamps", texture));
    addComponent(m_renderer);
    addComponent(stage.materials().canvas());
    setEnabled(false);
    setParent(stage.root());
}

void Canvas::begin(QSizeF viewSize, double pixelRatio)
{
    m_ratio = pixelRatio;
    m_deviceSize = (viewSize * pixelRatio).toSize();
    m_corners.clear();
    m_atlas->begin(pixelRatio);
}

void Canvas::addQuad(const std::array<QPointF, 4>& devicePixels, const QRectF& coordinates, double halfWidth,
                     double dash, const QColor& colour)
{
    const std::array at{coordinates.topLeft(), coordinates.topRight(), coordinates.bottomRight(),
                        coordinates.bottomLeft()};
    const auto single = [](double value) { return static_cast<float>(value); };
    const auto byte = [](int value) { return static_cast<std::uint8_t>(value); };
    for (const int corner : {0, 1, 2, 0, 2, 3})
        m_corners.push_back({{single(2 * devicePixels[corner].x() / m_deviceSize.width() - 1),
                              single(1 - 2 * devicePixels[corner].y() / m_deviceSize.height()), -1},
                             {single(at[corner].x()), single(at[corner].y()), single(halfWidth), single(dash)},
                             {byte(colour.red()), byte(colour.green()), byte(colour.blue()), byte(colour.alpha())}});
}

void Canvas::line(QPointF from, QPointF to, const QColor& colour, double width, bool dashed)
{
    constexpr double dashPeriod = 8;
    // Through the middles of pixels, so that a level or upright line is crisp.
    const auto onDevice = [this](QPointF point) {
        return QPointF(std::floor(point.x() * m_ratio) + 0.5, std::floor(point.y() * m_ratio) + 0.5);
    };
    const QLineF run(onDevice(from), onDevice(to));
    const double length = run.length();
    if (!(length > 0))
        return;
    const double half = width * m_ratio / 2;
    const QPointF side = QPointF(-run.dy(), run.dx()) * ((half + 1) / length);
    addQuad({run.p1() - side, run.p2() - side, run.p2() + side, run.p1() + side}, {0, -half - 1, length, 2 * half + 2},
            half, dashed ? dashPeriod * m_ratio : 0, colour);
}

void Canvas::fill(const QRectF& area, const QColor& colour)
{
    const QRectF on(area.topLeft() * m_ratio, area.size() * m_ratio);
    addQuad({on.topLeft(), on.topRight(), on.bottomRight(), on.bottomLeft()}, {}, 1, 0, colour);
}

void Canvas::stamp(const QString& key, const QRectF& area, Paint paint)
{
    const QSize size(qCeil(area.width() * m_ratio), qCeil(area.height() * m_ratio));
    const QRectF on((area.topLeft() * m_ratio).toPoint(), size);
    if (on.intersects({{}, m_deviceSize}))
        addQuad({on.topLeft(), on.topRight(), on.bottomRight(), on.bottomLeft()},
                m_atlas->placeOf(key, size, std::move(paint)), 0, 0, Qt::white);
}

void Canvas::end()
{
    const QByteArray bytes(reinterpret_cast<const char*>(m_corners.data()),
                           static_cast<qsizetype>(m_corners.size() * sizeof(Corner)));
    if (!m_atlas->end() && bytes == m_buffer->data())
        return;
    m_buffer->setData(bytes);
    m_renderer->setVertexCount(static_cast<int>(m_corners.size()));
    setEnabled(!m_corners.empty());
    m_stage.redraw();
}

} // namespace gusset::ui
