#pragma once

#include "model/geometry/types.h"

#include <QLineF>
#include <QMatrix4x4>
#include <QSizeF>

#include <optional>
#include <span>

namespace gusset::ui {

/// An eye with z up, in the world's millimetres. Pixels count from the view's top left corner.
class Camera {
public:
    const geometry::Vec3& eye() const { return m_eye; }
    geometry::Vec3 forward() const;
    /// The point ahead at the depth of what the user last worked on.
    geometry::Vec3 focus() const { return m_eye + m_focusDepth * forward(); }
    /// Its rows are right, up and forward.
    Eigen::Matrix3d axes() const;
    QSizeF viewSize() const { return m_size; }
    void setViewSize(QSizeF size);
    bool isOrthographic() const { return m_orthographic; }
    /// What lies at the depth of the focus keeps its place and its size.
    void setOrthographic(bool orthographic) { m_orthographic = orthographic; }
    /// All that there is to see. An orthographic view, and its rays, start in front of it wherever the eye is.
    void setContent(const geometry::Box3& content) { m_content = content; }

    geometry::Ray rayThrough(QPointF pixel) const;
    QPointF pixelOf(const geometry::Vec3& point) const;
    /// Whether the point is in front of the eye, as it must be to have a pixel.
    bool isAhead(const geometry::Vec3& point) const;
    /// The part of a line that is in the view.
    std::optional<QLineF> pixelsOf(const geometry::Vec3& from, const geometry::Vec3& to) const;
    double millimetresPerPixelAt(const geometry::Vec3& point) const;
    /// The point under a pixel at the depth of the focus.
    geometry::Vec3 pointUnder(QPointF pixel) const;

    /// Each of these keeps its point under the cursor.
    void orbit(const geometry::Vec3& pivot, QPointF pixels);
    void pan(const geometry::Vec3& grabbed, QPointF pixels);
    /// Multiplies the distance to `target` by `factor`.
    void zoom(const geometry::Vec3& target, double factor);

    /// `heading` turns anticlockwise from +x; `pitch` is negative when looking down.
    void turnTo(double heading, double pitch);
    /// Turns about the focus until it looks along `direction`. Straight down or up, x runs to the right.
    void lookAlong(const geometry::Vec3& direction);
    /// Moves, without turning, until the boxes take the share `fill` of the view.
    void frame(std::span<const geometry::Box3> boxes, double fill = 0.88);

    /// For coordinates that are relative to `origin`.
    QMatrix4x4 viewMatrix(const geometry::Vec3& origin) const;
    /// Its depth range is as tight around the content as it can be.
    QMatrix4x4 projectionMatrix() const;

private:
    /// Brings the focus to the depth of a point, and leaves the picture as it is.
    void focusOn(const geometry::Vec3& point);
    /// The depths between which things are drawn.
    std::pair<double, double> depthRange() const;
    /// The size of a pixel at a depth of one.
    double pixelSize() const;

    geometry::Vec3 m_eye = geometry::Vec3::Zero();
    double m_heading = 2.15;
    double m_pitch = -0.45;
    double m_focusDepth = 10'000;
    QSizeF m_size{800, 600};
    bool m_orthographic = false;
    geometry::Box3 m_content;
};

} // namespace gusset::ui
