#pragma once

#include "model/exchange/bcf.h"
#include "model/geometry/mesh.h"

#include <QPointF>
#include <QSize>

namespace gusset::paper {

/// Triangles drawn through a perspective camera with a depth buffer, without a graphics card.
class Raster {
public:
    /// The nearest face at a pixel.
    struct Sample {
        float nearness = 0; ///< one over the depth; zero where there is nothing
        std::uint32_t owner = 0;
        std::array<std::int8_t, 3> normal{}; ///< right, up and towards the eye, of length 127
    };
    enum class Faces { All, Front, Back };

    Raster(const exchange::bcf::Camera& camera, QSize size);

    bool mayShow(const geometry::Box3& box) const;
    void draw(const geometry::Mesh& mesh, const geometry::Transform& toWorld, std::uint32_t owner, Faces faces);

    const Sample& at(int x, int y) const { return m_samples[std::size_t(y) * m_size.width() + x]; }
    /// Whether an outline or a crease runs between a pixel and those to its left and above it.
    bool isEdge(int x, int y) const;
    QPointF pixelOf(const geometry::Vec3& point) const;

private:
    struct Corner {
        double x;
        double y;
        double nearness;
    };

    Corner projected(const geometry::Vec3& seen) const;
    void fill(std::array<Corner, 3> corners, Sample sample);

    geometry::Transform m_toView; // right, up and ahead
    double m_focalLength;         // pixels
    QSize m_size;
    std::vector<Sample> m_samples;
};

} // namespace gusset::paper
