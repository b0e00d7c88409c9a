#pragma once

#include "ui/viewport/camera.h"

#include <QWindow>

#include <functional>
#include <optional>

namespace gusset::ui {

/// The surface on which the scene is drawn. Drags and the wheel move its camera; clicks and hovers are passed on.
class SceneWindow : public QWindow {
    Q_OBJECT

public:
    /// Gives the distance to the nearest thing along a ray.
    using Probe = std::function<std::optional<double>(const geometry::Ray&)>;

    SceneWindow(Camera& camera, Probe probe);

    /// Asked at each press of the left button. When it says yes, the drag is passed on and the camera stays.
    std::function<bool(QPointF, Qt::KeyboardModifiers)> takesDrag;

signals:
    void exposed();
    void resized();
    void navigated();
    void pressed();
    void hovered(QPointF pixel, Qt::KeyboardModifiers modifiers);
    void left();
    void clicked(QPointF pixel, Qt::KeyboardModifiers modifiers);
    void dragged(QPointF pixel, Qt::KeyboardModifiers modifiers);
    void dropped(QPointF pixel, Qt::KeyboardModifiers modifiers);
    void menuAsked(QPointF pixel, Qt::KeyboardModifiers modifiers);

protected:
    bool event(QEvent* event) override;
    void exposeEvent(QExposeEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    struct Drag {
        Qt::MouseButton button = Qt::NoButton;
        bool orbits = false;
        geometry::Vec3 anchor;
        QPointF pixel;
        bool taken = false;
        bool moved = false;
    };

    std::optional<geometry::Vec3> surfaceUnder(QPointF pixel) const;

    Camera& m_camera;
    Probe m_probe;
    std::optional<Drag> m_drag;
};

} // namespace gusset::ui
