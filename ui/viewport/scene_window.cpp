#include "ui/viewport/scene_window.h"

#include <QGuiApplication>
#include <QMouseEvent>
#include <QStyleHints>

namespace gusset::ui {

SceneWindow::SceneWindow(Camera& camera, Probe probe) : m_camera(camera), m_probe(std::move(probe))
{
    setSurfaceType(OpenGLSurface);
    // The keyboard stays with the widgets, where shortcuts and the tab order work.
    setFlag(Qt::WindowDoesNotAcceptFocus);
}

std::optional<geometry::Vec3> SceneWindow::surfaceUnder(QPointF pixel) const
{
    const geometry::Ray ray = m_camera.rayThrough(pixel);
    const std::optional<double> distance = m_probe(ray);
    return distance ? std::optional(ray.at(*distance)) : std::nullopt;
}

bool SceneWindow::event(QEvent* event)
{
    if (event->type() == QEvent::Leave)
        emit left();
    return QWindow::event(event);
}

void SceneWindow::exposeEvent(QExposeEvent* /*event*/)
{
    if (isExposed())
        emit exposed();
}

void SceneWindow::resizeEvent(QResizeEvent* /*event*/)
{
    m_camera.setViewSize(size());
    emit resized();
}

void SceneWindow::mousePressEvent(QMouseEvent* event)
{
    emit pressed();
    const bool orbits = (event->button() == Qt::LeftButton && !event->modifiers().testFlag(Qt::ShiftModifier)) ||
                        (event->button() == Qt::MiddleButton && event->modifiers().testFlag(Qt::ControlModifier));
    const geometry::Vec3 anchor = surfaceUnder(event->position()).value_or(m_camera.focus());
    const bool taken =
        event->button() == Qt::LeftButton && takesDrag && takesDrag(event->position(), event->modifiers());
    m_drag = Drag{event->button(), orbits, anchor, event->position(), taken};
}

void SceneWindow::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_drag || !event->buttons().testFlag(m_drag->button)) {
        m_drag.reset();
        emit hovered(event->position(), event->modifiers());
        return;
    }
    const QPointF step = event->position() - m_drag->pixel;
    if (!m_drag->moved && step.manhattanLength() < QGuiApplication::styleHints()->startDragDistance())
        return;
    m_drag->moved = true;
    m_drag->pixel = event->position();
    if (m_drag->taken) {
        emit dragged(event->position(), event->modifiers());
        return;
    }
    if (m_drag->orbits)
        m_camera.orbit(m_drag->anchor, step);
    else
        m_camera.pan(m_drag->anchor, step);
    emit navigated();
}

void SceneWindow::mouseReleaseEvent(QMouseEvent* event)
{
    const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt);
    // A click counts where it began: that is where the user saw the preview.
    if (drag && !drag->moved && drag->button == Qt::LeftButton) {
        emit clicked(drag->pixel, event->modifiers());
    } else if (drag && !drag->moved && drag->button == Qt::RightButton) {
        emit menuAsked(drag->pixel, event->modifiers());
    } else if (drag && drag->taken) {
        emit dropped(event->position(), event->modifiers());
    }
    emit hovered(event->position(), event->modifiers());
}

void SceneWindow::wheelEvent(QWheelEvent* event)
{
    constexpr double factorPerNotch = 0.8;
    const double notches = event->angleDelta().y() / double(QWheelEvent::DefaultDeltasPerStep);
    const geometry::Vec3 target = surfaceUnder(event->position()).value_or(m_camera.pointUnder(event->position()));
    m_camera.zoom(target, std::pow(factorPerNotch, notches));
    emit navigated();
}

} // namespace gusset::ui
