#pragma once

#include "ui/viewport/camera.h"
#include "ui/viewport/scene_colours.h"

class QPainter;

namespace gusset::ui {

class Canvas;

/// The cube in the view's top right corner that turns with the model.
class ViewCube {
public:
    /// A face, an edge or a corner: the way from the cube's centre to it, with -1, 0 or 1 along each axis.
    using Part = Eigen::Vector3i;

    explicit ViewCube(const Camera& camera);

    std::optional<Part> partAt(QPointF pixel) const;
    /// Of a point near the part's middle.
    QPointF pixelOf(const Part& part) const;
    void draw(Canvas& canvas, const std::optional<Part>& hovered, const SceneColours& colours) const;

private:
    QPointF offsetOf(const geometry::Vec3& point) const;
    void paintFace(QPainter& painter, const Part& face, const std::optional<Part>& hovered,
                   const SceneColours& colours) const;

    Eigen::Matrix3d m_axes;
    QRectF m_area;
};

} // namespace gusset::ui
