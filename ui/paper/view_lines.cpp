#include "ui/paper/view_painting.h"

#include "model/geometry/planar.h"
#include "ui/paper/lettering.h"

#include <QPainter>
#include <QPainterPath>

namespace gusset::paper {
namespace {

using document::Linework;
using Matter = document::Staging::Matter;

QPolygonF polygonOnPage(const PlacedView& placed, const geometry::Polyline& line)
{
    QPolygonF polygon;
    for (const geometry::Vec2& point : line)
        polygon << placed.onPage(point);
    return polygon;
}

QPen penFor(Linework::Pen pen)
{
    const QColor host(85, 85, 85);
    switch (pen) {
    case Linework::Pen::HiddenHost:
        return drawingPen(0.13, QColor(130, 130, 130), {1.4, 0.7});
    case Linework::Pen::HiddenPart:
        return drawingPen(0.15, Qt::black, {0.9, 0.5});
    case Linework::Pen::Break:
        return drawingPen(0.13, host, {4, 0.7, 0.4, 0.7, 0.4, 0.7});
    case Linework::Pen::Centre:
        return drawingPen(0.1, QColor(170, 40, 40), {3, 0.5, 0.4, 0.5});
    case Linework::Pen::Host:
        return drawingPen(0.2, host);
    case Linework::Pen::Part:
        break;
    }
    return drawingPen(0.28);
}

/// Hosts are hatched one way and our plates the other. Bars and welds are too small for it, and are filled.
void paintCut(QPainter& painter, const PlacedView& placed, const geometry::Region& region, Matter matter)
{
    QPainterPath path;
    for (const geometry::Loop& loop : region.holes) {
        path.addPolygon(polygonOnPage(placed, loop));
        path.closeSubpath();
    }
    path.addPolygon(polygonOnPage(placed, region.outer));
    path.closeSubpath();
    if (matter >= Matter::Weld) {
        painter.fillPath(path, Qt::black);
        return;
    }
    const bool isMassive =
        matter == Matter::Concrete || 2 * geometry::area(region) / (placed.ratio * placed.ratio) > 5 * path.length();
    const double pitch = isMassive ? 4 : 1.1;
    const QRectF box = path.boundingRect();
    painter.save();
    painter.setClipPath(path);
    painter.setPen(drawingPen(0.1, isMassive ? QColor(185, 185, 185) : QColor(60, 60, 60)));
    for (int line = 0; line * pitch < box.width() + box.height(); ++line) {
        const double x = box.left() + line * pitch;
        const bool rises = matter != Matter::Plate;
        painter.drawLine(
            QLineF(x - box.height(), rises ? box.bottom() : box.top(), x, rises ? box.top() : box.bottom()));
    }
    painter.restore();
}

} // namespace

void paintLinework(QPainter& painter, const PlacedView& placed, const Linework& linework)
{
    for (const Linework::Cut& cut : linework.cuts)
        for (const geometry::Region& region : cut.regions)
            paintCut(painter, placed, region, cut.matter);
    for (const auto& [pen, lines] : linework.lines) {
        painter.setPen(penFor(pen));
        for (const geometry::Polyline& line : lines)
            painter.drawPolyline(polygonOnPage(placed, line));
    }
    for (const Linework::Wire& wire : linework.wires) {
        const QPolygonF axis = polygonOnPage(placed, wire.axis);
        const double width = std::max(0.2, wire.diameter / placed.ratio);
        const QSizeF size = axis.boundingRect().size();
        if (size.width() + size.height() < 0.01) {
            QPainterPath dot;
            dot.addEllipse(axis.first(), std::max(0.35, width / 2), std::max(0.35, width / 2));
            painter.fillPath(dot, Qt::black);
        } else {
            painter.setPen(drawingPen(width));
            painter.drawPolyline(axis);
        }
    }
}

} // namespace gusset::paper
