#include "ui/viewport/camera.h"

#include "model/base/limits.h"

#include <algorithm>

namespace gusset::ui {

using geometry::Box3;
using geometry::Vec2;
using geometry::Vec3;

namespace {

constexpr double halfViewSlope = 0.27; // a lens of about 30 degrees
constexpr double radiansPerPixel = 0.007;
constexpr double closestDistance = 10;

} // namespace

Vec3 Camera::forward() const
{
    return {std::cos(m_pitch) * std::cos(m_heading), std::cos(m_pitch) * std::sin(m_heading), std::sin(m_pitch)};
}

Eigen::Matrix3d Camera::axes() const
{
    const Vec3 right(std::sin(m_heading), -std::cos(m_heading), 0);
    Eigen::Matrix3d rows;
    rows.row(0) = right;
    rows.row(1) = right.cross(forward());
    rows.row(2) = forward();
    return rows;
}

double Camera::pixelSize() const
{
    return 2 * halfViewSlope / m_size.height();
}

void Camera::setViewSize(QSizeF size)
{
    m_size = size.expandedTo({1, 1});
}

geometry::Ray Camera::rayThrough(QPointF pixel) const
{
    if (m_orthographic)
        return {pointUnder(pixel) + (depthRange().first - m_focusDepth) * forward(), forward()};
    return {m_eye, (pointUnder(pixel) - m_eye).normalized()};
}

Vec3 Camera::pointUnder(QPointF pixel) const
{
    const Vec3 seen((pixel.x() - m_size.width() / 2) * pixelSize(), (m_size.height() / 2 - pixel.y()) * pixelSize(), 1);
    return m_eye + axes().transpose() * seen * m_focusDepth;
}

QPointF Camera::pixelOf(const Vec3& point) const
{
    const Vec3 seen = axes() * (point - m_eye);
    const double scale = 1 / ((m_orthographic ? m_focusDepth : seen.z()) * pixelSize());
    return {m_size.width() / 2 + seen.x() * scale, m_size.height() / 2 - seen.y() * scale};
}

bool Camera::isAhead(const Vec3& point) const
{
    return m_orthographic || forward().dot(point - m_eye) > 1;
}

std::optional<QLineF> Camera::pixelsOf(const Vec3& from, const Vec3& to) const
{
    // How far inside each side of the view a point lies, and how far ahead of the eye.
    const auto margins = [this](const Vec3& point) {
        const Vec3 seen = axes() * (point - m_eye);
        const double depth = m_orthographic ? m_focusDepth : seen.z();
        const Vec2 half = Vec2(m_size.width(), m_size.height()) * (depth * pixelSize() / 2);
        return std::array{half.x() - seen.x(), half.x() + seen.x(), half.y() - seen.y(), half.y() + seen.y(),
                          depth - 1};
    };
    const std::array start = margins(from);
    const std::array end = margins(to);
    double first = 0;
    double last = 1;
    for (std::size_t side = 0; side < start.size(); ++side) {
        if (start[side] < 0 && end[side] < 0)
            return std::nullopt;
        if (start[side] < 0)
            first = std::max(first, start[side] / (start[side] - end[side]));
        else if (end[side] < 0)
            last = std::min(last, start[side] / (start[side] - end[side]));
    }
    if (first > last)
        return std::nullopt;
    return QLineF(pixelOf(from + first * (to - from)), pixelOf(from + last * (to - from)));
}

double Camera::millimetresPerPixelAt(const Vec3& point) const
{
    return pixelSize() * (m_orthographic ? m_focusDepth : std::max(forward().dot(point - m_eye), 1.0));
}

void Camera::focusOn(const Vec3& point)
{
    const double depth = forward().dot(point - m_eye);
    if (m_orthographic)
        m_eye += (depth - m_focusDepth) * forward();
    else
        m_focusDepth = std::max(depth, closestDistance);
}

void Camera::lookAlong(const Vec3& direction)
{
    const Vec3 pivot = focus();
    const double level = direction.head<2>().norm();
    const bool upright = level < 1e-6 * std::abs(direction.z());
    turnTo(upright ? geometry::pi / 2 : std::atan2(direction.y(), direction.x()), std::atan2(direction.z(), level));
    m_eye = pivot - m_focusDepth * forward();
}

void Camera::turnTo(double heading, double pitch)
{
    m_heading = heading;
    m_pitch = std::clamp(pitch, -geometry::pi / 2, geometry::pi / 2);
}

void Camera::orbit(const Vec3& pivot, QPointF pixels)
{
    focusOn(pivot);
    const Vec3 seen = axes() * (pivot - m_eye);
    turnTo(m_heading - pixels.x() * radiansPerPixel, m_pitch - pixels.y() * radiansPerPixel);
    m_eye = pivot - axes().transpose() * seen;
}

void Camera::pan(const Vec3& grabbed, QPointF pixels)
{
    focusOn(grabbed);
    m_eye += axes().transpose() * Vec3(-pixels.x(), pixels.y(), 0) * (pixelSize() * m_focusDepth);
}

void Camera::zoom(const Vec3& target, double factor)
{
    focusOn(target);
    const Vec3 away = m_eye - target;
    m_eye = target + away.normalized() * std::clamp(away.norm() * factor, closestDistance, limits::length);
    m_focusDepth = std::max(forward().dot(target - m_eye), closestDistance / 2);
}

void Camera::frame(std::span<const Box3> boxes, double fill)
{
    const Eigen::Matrix3d toView = axes();
    const Vec2 slope = Vec2(m_size.width() / m_size.height(), 1) * (halfViewSlope * fill);
    // Where the four side planes of the view must cross depth zero to touch the boxes.
    Box3 seenBox;
    Vec2 high = Vec2::Constant(std::numeric_limits<double>::lowest());
    Vec2 low = -high;
    for (const Box3& box : boxes) {
        for (int corner = 0; corner < 8 && !box.isEmpty(); ++corner) {
            const Vec3 seen = toView * box.corner(static_cast<Box3::CornerType>(corner));
            seenBox.extend(seen);
            high = high.cwiseMax(seen.head<2>() - slope * seen.z());
            low = low.cwiseMin(seen.head<2>() + slope * seen.z());
        }
    }
    if (seenBox.isEmpty())
        return;
    if (m_orthographic) {
        m_focusDepth = std::max(seenBox.sizes().head<2>().cwiseQuotient(2 * slope).maxCoeff(), closestDistance);
        m_eye = toView.transpose() * seenBox.center() - m_focusDepth * forward();
        return;
    }
    const Vec2 middle = (low + high) / 2;
    const double depth =
        std::min((low - high).cwiseQuotient(2 * slope).minCoeff(), seenBox.min().z() - closestDistance);
    m_eye = toView.transpose() * Vec3(middle.x(), middle.y(), depth);
    m_focusDepth = seenBox.center().z() - depth;
}

QMatrix4x4 Camera::viewMatrix(const Vec3& origin) const
{
    Eigen::Matrix3d rotation = axes();
    rotation.row(2) *= -1; // OpenGL looks along -z
    const Vec3 shift = rotation * (origin - m_eye);
    QMatrix4x4 matrix;
    for (int row = 0; row < 3; ++row)
        for (int column = 0; column < 4; ++column)
            matrix(row, column) = static_cast<float>(column < 3 ? rotation(row, column) : shift[row]);
    return matrix;
}

std::pair<double, double> Camera::depthRange() const
{
    double nearest = m_orthographic ? 0 : m_focusDepth / 50;
    double farthest = m_focusDepth * 2;
    if (m_content.isEmpty())
        return {nearest, farthest};
    const double middle = forward().dot(m_content.center() - m_eye);
    const double reach = forward().cwiseAbs().dot(m_content.sizes()) / 2;
    if (m_orthographic) // with room for a preview that stands out from the content
        return {std::min(nearest, middle - reach - m_focusDepth), std::max(farthest, middle + reach + m_focusDepth)};
    nearest = std::max(nearest, (middle - reach) / 2);
    return {nearest, std::max({farthest, (middle + reach) * 2, nearest * 2})};
}

QMatrix4x4 Camera::projectionMatrix() const
{
    const auto [nearest, farthest] = depthRange();
    const auto top = static_cast<float>((m_orthographic ? m_focusDepth : nearest) * halfViewSlope);
    const auto right = static_cast<float>(top * m_size.width() / m_size.height());
    QMatrix4x4 matrix;
    if (m_orthographic)
        matrix.ortho(-right, right, -top, top, static_cast<float>(nearest), static_cast<float>(farthest));
    else
        matrix.frustum(-right, right, -top, top, static_cast<float>(nearest), static_cast<float>(farthest));
    return matrix;
}

} // namespace gusset::ui
