#include "ui/viewport/view_cube.h"

#include "model/base/error.h"
#include "model/document/clipping.h"
#include "ui/viewport/canvas.h"

#include <QGuiApplication>
#include <QPainter>

namespace gusset::ui {

using geometry::Vec3;

namespace {

constexpr double cubeHalf = 31;  // pixels
constexpr double cubeRoom = 112; // holds it however it turns
constexpr double cubeRim = 0.6;  // of the way from a face's middle, where its edges begin

QString nameOfFace(const ViewCube::Part& face)
{
    if (face.x() != 0)
        return face.x() > 0 ? tr("Right") : tr("Left");
    if (face.y() != 0)
        return face.y() > 0 ? tr("Back") : tr("Front");
    return face.z() > 0 ? tr("Top") : tr("Bottom");
}

} // namespace

ViewCube::ViewCube(const Camera& camera)
    : m_axes(camera.axes()), m_area(camera.viewSize().width() - cubeRoom - 4, 4, cubeRoom, cubeRoom)
{
}

QPointF ViewCube::offsetOf(const Vec3& point) const
{
    const Vec3 seen = m_axes * point * cubeHalf;
    return {seen.x(), -seen.y()};
}

QPointF ViewCube::pixelOf(const Part& part) const
{
    return m_area.center() + offsetOf(part.cast<double>()) * 0.85;
}

std::optional<ViewCube::Part> ViewCube::partAt(QPointF pixel) const
{
    const QPointF offset = (pixel - m_area.center()) / cubeHalf;
    const geometry::Ray ray{m_axes.transpose() * Vec3(offset.x(), -offset.y(), -2), m_axes.row(2)};
    const auto inside = document::spanInBox(ray, {-Vec3::Ones(), Vec3::Ones()});
    if (!inside)
        return std::nullopt;
    const Vec3 point = ray.at(inside->from);
    return Part((point.array() > cubeRim).cast<int>() - (point.array() < -cubeRim).cast<int>());
}

void ViewCube::paintFace(QPainter& painter, const Part& face, const std::optional<Part>& hovered,
                         const SceneColours& colours) const
{
    const Part up = face.z() == 0 ? Part(0, 0, 1) : Part(0, face.z(), 0);
    const Part right = up.cross(face);
    const QPointF middle = offsetOf(face.cast<double>());
    const QPointF x = offsetOf(right.cast<double>()) / cubeHalf;
    const QPointF y = -offsetOf(up.cast<double>()) / cubeHalf;
    painter.setTransform({x.x(), x.y(), y.x(), y.y(), middle.x(), middle.y()}, true);

    const auto squareness = static_cast<float>(-m_axes.row(2).dot(face.cast<double>()));
    const QColor paper = blend(colours.paper, colours.sky, 0.9F - 0.7F * squareness);
    const QRectF whole(-cubeHalf, -cubeHalf, 2 * cubeHalf, 2 * cubeHalf);
    constexpr double inner = cubeHalf * cubeRim;
    painter.fillRect(whole, blend(paper, colours.ink, 0.07F));
    painter.fillRect(QRectF(-inner, -inner, 2 * inner, 2 * inner), paper);
    if (hovered && hovered->dot(face) == 1) {
        constexpr std::array bounds{-cubeHalf, -inner, inner, cubeHalf};
        const int column = 1 + hovered->dot(right);
        const int row = 1 - hovered->dot(up);
        painter.fillRect(QRectF(QPointF(bounds[column], bounds[row]), QPointF(bounds[column + 1], bounds[row + 1])),
                         blend(paper, colours.accent, 0.6F));
    }
    QPen pen(blend(colours.ink, paper, 0.5F), painter.device()->devicePixelRatioF());
    pen.setCosmetic(true);
    painter.setPen(pen);
    painter.drawRect(whole);

    QFont font = QGuiApplication::font();
    font.setPixelSize(13);
    painter.setFont(font);
    painter.setPen(colours.ink);
    painter.drawText(whole, Qt::AlignCenter, nameOfFace(face));
}

void ViewCube::draw(Canvas& canvas, const std::optional<Part>& hovered, const SceneColours& colours) const
{
    const Part lit = hovered.value_or(Part::Zero());
    const QString key = QString("cube %1 %2 %3")
                            .arg(qHashBits(m_axes.data(), sizeof m_axes))
                            .arg(lit.dot(Part(9, 3, 1)))
                            .arg(colours.ink.name());
    canvas.stamp(key, m_area, [cube = *this, hovered, colours](QPainter& painter) {
        painter.translate(cubeRoom / 2, cubeRoom / 2);
        for (int axis = 0; axis < 3; ++axis) {
            const double facing = cube.m_axes(2, axis);
            if (std::abs(facing) < 0.01)
                continue;
            painter.save();
            cube.paintFace(painter, Part::Unit(axis) * (facing < 0 ? 1 : -1), hovered, colours);
            painter.restore();
        }
    });
}

} // namespace gusset::ui
