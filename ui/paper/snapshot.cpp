#include "ui/paper/snapshot.h"

#include "ui/paper/snapshot_raster.h"

#include <QPainter>

namespace gusset::paper {
namespace {

constexpr QSize snapshotSize(800, 600);
constexpr double oversampling = 1.5;

struct Tint {
    float red;
    float green;
    float blue;

    void blend(const Tint& other, float share)
    {
        red += (other.red - red) * share;
        green += (other.green - green) * share;
        blue += (other.blue - blue) * share;
    }
};

/// Others are paled, so that no colour of the model competes with that of what is concerned.
Tint tintOf(const document::Scenery::Prop& prop)
{
    Tint tint{prop.colour.red, prop.colour.green, prop.colour.blue};
    tint.blend({0.8F, 0.82F, 0.85F}, 0.7F);
    return prop.isConcerned ? Tint{1, 0.62F, 0.16F} : tint;
}

/// Lit from the upper left, behind the eye.
Tint litTint(const Tint& tint, const Raster::Sample& sample)
{
    const int facing = -3 * sample.normal[0] + 5 * sample.normal[1] + 8 * sample.normal[2];
    const float light = 0.62F + 0.38F * float(facing) / (127 * 10);
    return {tint.red * light, tint.green * light, tint.blue * light};
}

/// `clear` holds the back and then the front of what is see-through.
QImage composed(const Raster& solid, const std::vector<Raster>& clear, const std::vector<Tint>& tints, QSize size)
{
    constexpr Tint ink{0.12F, 0.13F, 0.16F};
    QImage image(size, QImage::Format_RGB32);
    for (int y = 0; y < size.height(); ++y) {
        auto* line = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; x < size.width(); ++x) {
            const Raster::Sample& sample = solid.at(x, y);
            Tint tint = sample.nearness > 0 ? litTint(tints[sample.owner], sample) : Tint{1, 1, 1};
            if (solid.isEdge(x, y))
                tint.blend(ink, 0.85F);
            for (const Raster& layer : clear) {
                const Raster::Sample& over = layer.at(x, y);
                if (over.nearness > sample.nearness)
                    tint.blend(litTint(tints[over.owner], over), 0.16F);
                if (over.nearness >= sample.nearness && layer.isEdge(x, y))
                    tint.blend(ink, 0.45F);
            }
            line[x] = qRgb(int(tint.red * 255), int(tint.green * 255), int(tint.blue * 255));
        }
    }
    return image;
}

void drawMeasure(QImage& image, const QLineF& line, const QString& measure)
{
    const QColor red(208, 16, 32);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const QPen& pen : {QPen(Qt::white, 6), QPen(red, 3)}) {
        painter.setPen(pen);
        painter.drawLine(line);
        if (line.length() < 2) {
            painter.drawEllipse(line.p1(), 12, 12);
            continue;
        }
        const QLineF across = line.normalVector().unitVector();
        const QPointF tick = 9 * (across.p2() - across.p1());
        for (const QPointF end : {line.p1(), line.p2()})
            painter.drawLine(end - tick, end + tick);
    }
    if (measure.isEmpty())
        return;
    QFont font = painter.font();
    font.setPixelSize(18);
    font.setBold(true);
    painter.setFont(font);
    QRectF plate(QPointF(), painter.fontMetrics().size(Qt::TextSingleLine, measure) + QSize(16, 8));
    plate.moveCenter({line.center().x(), std::max(plate.height(), std::min(line.y1(), line.y2()) - 70)});
    painter.setPen(QPen(red, 1));
    painter.drawLine(plate.center(), line.center());
    painter.setBrush(Qt::white);
    painter.drawRoundedRect(plate, 4, 4);
    painter.drawText(plate, Qt::AlignCenter, measure);
}

} // namespace

QImage snapshotOf(const document::Scenery& scenery, const document::Spot& spot, const QString& measure)
{
    const QSize size = snapshotSize * oversampling;
    Raster solid(scenery.camera, size);
    std::vector<Raster> clear(scenery.inTheWay.isEmpty() ? 0 : 2, solid);
    std::vector<Tint> tints(1); // owners count from one
    for (const document::Scenery::Prop& prop : scenery.props) {
        if (!solid.mayShow(prop.box))
            continue;
        const auto owner = static_cast<std::uint32_t>(tints.size());
        tints.push_back(tintOf(prop));
        if (scenery.inTheWay.contains(prop.key)) {
            clear[0].draw(*prop.mesh, prop.toWorld, owner, Raster::Faces::Back);
            clear[1].draw(*prop.mesh, prop.toWorld, owner, Raster::Faces::Front);
        } else {
            solid.draw(*prop.mesh, prop.toWorld, owner, Raster::Faces::All);
        }
    }
    QImage image =
        composed(solid, clear, tints, size).scaled(snapshotSize, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    if (spot.dimension)
        drawMeasure(
            image,
            {solid.pixelOf(spot.dimension->from) / oversampling, solid.pixelOf(spot.dimension->to) / oversampling},
            measure);
    return image;
}

} // namespace gusset::paper
