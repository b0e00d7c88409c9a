#include "ui/paper/snapshot_raster.h"

namespace gusset::paper {

using geometry::Vec3;

Raster::Raster(const exchange::bcf::Camera& camera, QSize size)
    : m_toView(geometry::Transform::Identity()), m_focalLength(size.height() / (2 * camera.slope())), m_size(size),
      m_samples(std::size_t(size.width()) * size.height())
{
    m_toView.linear().row(0) = camera.direction.cross(camera.up);
    m_toView.linear().row(1) = camera.up;
    m_toView.linear().row(2) = camera.direction;
    m_toView.translate(-camera.eye);
}

Raster::Corner Raster::projected(const Vec3& seen) const
{
    const double scale = m_focalLength / seen.z();
    return {m_size.width() / 2.0 + seen.x() * scale, m_size.height() / 2.0 - seen.y() * scale, 1 / seen.z()};
}

QPointF Raster::pixelOf(const Vec3& point) const
{
    const Corner corner = projected(m_toView * point);
    return {corner.x, corner.y};
}

bool Raster::mayShow(const geometry::Box3& box) const
{
    const Vec3 seen = m_toView * box.center();
    const auto isWithin = [&](double aside, int pixels) {
        const double slope = pixels / (2 * m_focalLength);
        return (std::abs(aside) - slope * seen.z()) / std::hypot(1, slope) <= box.diagonal().norm() / 2;
    };
    return isWithin(seen.x(), m_size.width()) && isWithin(seen.y(), m_size.height());
}

void Raster::draw(const geometry::Mesh& mesh, const geometry::Transform& toWorld, std::uint32_t owner, Faces faces)
{
    constexpr double nearest = 1; // mm
    const geometry::Transform toView = m_toView * toWorld;
    const double outward = toView.linear().determinant() < 0 ? -1 : 1;
    std::vector<Vec3> seen;
    seen.reserve(mesh.vertices.size());
    for (const Vec3& vertex : mesh.vertices)
        seen.emplace_back(toView * vertex);

    for (const geometry::Triangle& triangle : mesh.triangles) {
        const Vec3& first = seen[triangle[0]];
        const Vec3 normal = outward * (seen[triangle[1]] - first).cross(seen[triangle[2]] - first).normalized();
        const bool isFront = normal.dot(first) < 0;
        if (faces == (isFront ? Faces::Back : Faces::Front))
            continue;
        const Vec3 packed = normal * (isFront ? 127 : -127);
        const Sample sample{0, owner, {std::int8_t(packed.x()), std::int8_t(packed.y()), std::int8_t(-packed.z())}};

        // What lies ahead of the near plane has up to four corners.
        std::array<Corner, 4> corners{};
        std::size_t count = 0;
        for (std::size_t index = 0; index < 3; ++index) {
            const Vec3& from = seen[triangle[index]];
            const Vec3& to = seen[triangle[(index + 1) % 3]];
            if (from.z() >= nearest)
                corners[count++] = projected(from);
            if ((from.z() >= nearest) != (to.z() >= nearest))
                corners[count++] = projected(from + (to - from) * ((nearest - from.z()) / (to.z() - from.z())));
        }
        for (std::size_t last = 2; last < count; ++last)
            fill({corners[0], corners[last - 1], corners[last]}, sample);
    }
}

void Raster::fill(std::array<Corner, 3> corners, Sample sample)
{
    std::ranges::sort(corners, {}, &Corner::y);
    const auto& [top, middle, bottom] = corners;
    // A pixel is covered when its centre is.
    const auto firstFrom = [](double place, int end) {
        return int(std::clamp(std::ceil(place - 0.5), 0.0, double(end)));
    };
    const auto crossing = [](const Corner& from, const Corner& to, double y) {
        const double share = (y - from.y) / (to.y - from.y);
        return Corner{from.x + share * (to.x - from.x), y, from.nearness + share * (to.nearness - from.nearness)};
    };
    for (int row = firstFrom(top.y, m_size.height()), rows = firstFrom(bottom.y, m_size.height()); row < rows; ++row) {
        const double y = row + 0.5;
        Corner left = crossing(top, bottom, y);
        Corner right = y < middle.y ? crossing(top, middle, y) : crossing(middle, bottom, y);
        if (left.x > right.x)
            std::swap(left, right);
        const double step = (right.nearness - left.nearness) / (right.x - left.x);
        Sample* line = &m_samples[std::size_t(row) * m_size.width()];
        for (int x = firstFrom(left.x, m_size.width()), end = firstFrom(right.x, m_size.width()); x < end; ++x) {
            sample.nearness = float(left.nearness + (x + 0.5 - left.x) * step);
            // Of two faces in one plane the first stays, whatever the rounding.
            if (sample.nearness > line[x].nearness * 1.00001F)
                line[x] = sample;
        }
    }
}

bool Raster::isEdge(int x, int y) const
{
    if (x < 1 || y < 1 || x + 1 >= m_size.width() || y + 1 >= m_size.height())
        return false;
    const Sample* here = &at(x, y);
    const auto breaks = [here](int stride) {
        constexpr int crease = 127 * 127 * 85 / 100; // about 32 degrees
        const Sample& before = here[-stride];
        if (before.owner != here->owner)
            return true;
        if (here->nearness == 0)
            return false;
        const int alike = before.normal[0] * here->normal[0] + before.normal[1] * here->normal[1] +
                          before.normal[2] * here->normal[2];
        // Nearness runs straight across a plane, so a kink in it is a step.
        const float kink = before.nearness + here[stride].nearness - 2 * here->nearness;
        return alike < crease || kink > 0.004F * here->nearness;
    };
    return breaks(1) || breaks(m_size.width());
}

} // namespace gusset::paper
