#include "ui/viewport/overlay_drawing.h"

#include "ui/viewport/canvas.h"

#include <QGuiApplication>
#include <QPainter>
#include <QPainterPath>

namespace gusset::ui {
namespace {

using Form = Overlay::Marker::Form;

/// Around the origin.
QPainterPath outlineOf(Form form)
{
    constexpr double r = Overlay::Marker::size / 2 - 1;
    QPainterPath path;
    const auto closed = [&path](const QList<QPointF>& corners) {
        path.addPolygon(corners);
        path.closeSubpath();
    };
    switch (form) {
    case Form::Dot:
        path.addEllipse({}, r - 2, r - 2);
        break;
    case Form::Ring:
        path.addEllipse({}, r, r);
        break;
    case Form::Square:
        path.addRect(1.5 - r, 1.5 - r, 2 * r - 3, 2 * r - 3);
        break;
    case Form::Diamond:
        closed({{0, -r}, {r, 0}, {0, r}, {-r, 0}});
        break;
    case Form::Triangle:
        closed({{0, -r}, {r, r - 1.5}, {-r, r - 1.5}});
        break;
    case Form::Cross:
    case Form::Plus:
        path.addPolygon(QList<QPointF>{{-r, 0}, {r, 0}});
        path.addPolygon(QList<QPointF>{{0, -r}, {0, r}});
        return QTransform().rotate(form == Form::Cross ? 45 : 0).map(path);
    case Form::Turn:
        path.arcMoveTo(-r, -r, 2 * r, 2 * r, 40);
        path.arcTo(-r, -r, 2 * r, 2 * r, 40, 290);
        path.addPolygon(QList<QPointF>{{r - 0.5, -r - 1}, {r - 0.5, 2.5 - r}, {r - 4, 2.5 - r}});
        break;
    }
    return path;
}

void drawMarker(Canvas& canvas, QPointF pixel, Form form, const QColor& colour, const QColor& paper)
{
    constexpr double reach = Overlay::Marker::size / 2 + 3;
    canvas.stamp(QString("marker %1 %2").arg(static_cast<int>(form)).arg(colour.name()),
                 {pixel - QPointF(reach, reach), QSizeF(2 * reach, 2 * reach)}, [=](QPainter& painter) {
                     const QPainterPath path = outlineOf(form);
                     painter.translate(reach, reach);
                     painter.strokePath(path, QPen(paper, 4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
                     if (form <= Form::Triangle)
                         painter.fillPath(path, form == Form::Dot ? colour : paper);
                     painter.strokePath(path, QPen(colour, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
                 });
}

void drawLabel(Canvas& canvas, QPointF pixel, const Overlay::Label& label, const SceneColours& colours)
{
    const QRectF plate({}, labelSize(label.text));
    const QColor colour = colours.of(label.tone);
    const bool filled = label.tone == Overlay::Tone::Active;
    canvas.stamp("label " + colour.name() + label.text, plate.translated(pixel + label.offset - plate.center()),
                 [=, text = label.text](QPainter& painter) {
                     painter.setPen(blend(colour, colours.paper, filled ? 0 : 0.55F));
                     painter.setBrush(filled ? colour : colours.paper);
                     painter.drawRoundedRect(plate.adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
                     painter.setPen(filled ? colours.paper : colour);
                     painter.setFont(QGuiApplication::font());
                     painter.drawText(plate, Qt::AlignCenter | Qt::TextSingleLine, text);
                 });
}

} // namespace

void draw(Canvas& canvas, const Overlay& overlay, const Camera& camera, const SceneColours& colours)
{
    // All halos lie under all lines, so that they never cut one.
    for (const bool halo : {true, false})
        for (const Overlay::Line& line : overlay.lines)
            if (const std::optional<QLineF> seen = camera.pixelsOf(line.from, line.to))
                canvas.line(seen->p1(), seen->p2(), halo ? withOpacity(colours.paper, 0.7F) : colours.of(line.tone),
                            (line.tone == Overlay::Tone::Plain ? 1 : 1.5) + (halo ? 2 : 0), line.dashed);
    for (const Overlay::Marker& marker : overlay.markers)
        if (camera.isAhead(marker.point))
            drawMarker(canvas, camera.pixelOf(marker.point), marker.form, colours.of(marker.tone), colours.paper);
    for (const Overlay::Label& label : overlay.labels)
        if (camera.isAhead(label.point))
            drawLabel(canvas, camera.pixelOf(label.point), label, colours);
    if (overlay.band) {
        const QRectF band = overlay.band->normalized();
        canvas.fill(band, withOpacity(colours.accent, 0.14F));
        const QPolygonF corners(band);
        for (int side = 0; side < 4; ++side)
            canvas.line(corners[side], corners[side + 1], colours.accent, 1);
    }
}

} // namespace gusset::ui
