#include "ui/tools/callouts.h"

namespace gusset::ui {

using detailing::Snap;
using geometry::Vec3;
using Form = Overlay::Marker::Form;
using Tone = Overlay::Tone;

namespace {

Form formOfSnap(Snap::Type type)
{
    switch (type) {
    case Snap::Type::Corner:
        return Form::Square;
    case Snap::Type::Midpoint:
        return Form::Triangle;
    case Snap::Type::Centre:
        return Form::Ring;
    case Snap::Type::Crossing:
        return Form::Cross;
    case Snap::Type::Edge:
    case Snap::Type::Line:
        return Form::Diamond;
    case Snap::Type::None:
        break;
    }
    return Form::Dot;
}

QRectF rectAround(QPointF centre, QSizeF size)
{
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

} // namespace

detailing::Pull pullAt(const Pointer& pointer, const Vec3& point, Units units)
{
    constexpr double reach = 8;    // pixels
    constexpr double close = 0.25; // mm in a pixel
    constexpr double inch = 25.4;  // mm
    if (pointer.modifiers.testFlag(Qt::AltModifier))
        return {};
    const double pixel = pointer.camera.millimetresPerPixelAt(point);
    if (units == Units::Metric)
        return {reach * pixel, pixel < close ? 1.0 : 5.0};
    return {reach * pixel, pixel < close ? inch / 16 : inch / 4};
}

double Callouts::lengthOf(double pixels, const Vec3& point, const Vec3& direction) const
{
    constexpr double mostForeshortened = 0.35;
    const double pixel = m_camera.millimetresPerPixelAt(point);
    const double share = QLineF(m_camera.pixelOf(point), m_camera.pixelOf(point + pixel * direction)).length();
    return pixels * pixel / std::max(share, mostForeshortened);
}

bool Callouts::take(const QRectF& place)
{
    const QRectF spaced = place.adjusted(-1, -1, 1, 1);
    if (!QRectF({}, m_camera.viewSize()).contains(place) ||
        std::ranges::any_of(m_taken, [&](const QRectF& other) { return other.intersects(spaced); }))
        return false;
    m_taken.push_back(place);
    return true;
}

std::optional<QRectF> Callouts::addMarker(const Overlay::Marker& marker)
{
    constexpr double margin = 3; // pixels
    const QRectF place = rectAround(m_camera.pixelOf(marker.point), {Overlay::Marker::size, Overlay::Marker::size});
    if (!m_camera.isAhead(marker.point) || !take(place))
        return std::nullopt;
    m_overlay.markers.push_back(marker);
    return place.adjusted(-margin, -margin, margin, margin);
}

std::optional<QRectF> Callouts::addLabel(const Vec3& point, const QString& text, Tone tone, QPointF offset,
                                         QPointF away)
{
    constexpr int tries = 14;
    constexpr double step = 4; // pixels
    const QSizeF size = labelSize(text);
    for (int attempt = 0; attempt < 2 * tries && m_camera.isAhead(point); ++attempt) {
        const QPointF shift = offset + away * step * (attempt < tries ? attempt : tries - 1 - attempt);
        if (const QRectF place = rectAround(m_camera.pixelOf(point) + shift, size); take(place)) {
            m_overlay.labels.push_back({point, text, tone, shift});
            return place;
        }
    }
    return std::nullopt;
}

std::optional<Vec3> Callouts::labelPointOn(const Vec3& from, const Vec3& to, bool staysNearStart) const
{
    constexpr double farthest = 110; // pixels
    const std::optional<QLineF> seen = m_camera.pixelsOf(from, to);
    if (!seen)
        return std::nullopt;
    if (seen->length() < 1)
        return from;
    const double share = staysNearStart ? std::min(0.5, farthest / seen->length()) : 0.5;
    const geometry::Ray ray = m_camera.rayThrough(seen->pointAt(share));
    const Vec3 across = ray.direction.cross(ray.direction.cross(to - from));
    return from + (to - from) * (ray.origin - from).dot(across) / (to - from).dot(across);
}

std::optional<QRectF> Callouts::addDimension(const detailing::Dimension& dimension, const geometry::Transform& frame,
                                             const QString& text, Tone tone)
{
    constexpr double firstTier = 26; // pixels, as are the next two
    constexpr double nextTier = 28;
    constexpr double tick = 4;
    const Vec3 from = frame * dimension.from;
    const Vec3 to = frame * dimension.to;
    const Vec3 outward = frame.linear() * dimension.outward;
    // One measure for all of a component's dimensions, so that those in a chain line up.
    const Vec3 origin = frame.translation();
    const double pixel = lengthOf(1, m_camera.isAhead(origin) ? origin : from, outward);
    const Vec3 offset = (dimension.clearance + (firstTier + nextTier * dimension.tier) * pixel) * outward;

    const bool isEdge = dimension.type == detailing::Dimension::Type::Edge;
    const std::optional<Vec3> point = labelPointOn(from + offset, to + offset, isEdge);
    if (!point)
        return std::nullopt;
    const QLineF away = QLineF(m_camera.pixelOf(*point), m_camera.pixelOf(*point + pixel * outward));
    const QPointF unit = away.length() > 1e-3 ? (away.p2() - away.p1()) / away.length() : QPointF(0, 1);
    const std::optional<QRectF> place = addLabel(*point, text, tone, {}, unit);
    if (!place)
        return std::nullopt;

    addLine({from + offset, to + offset, tone});
    const Vec3 along = (to - from).normalized();
    for (const Vec3& end : {from, to}) {
        const Vec3 slash = tick * pixel * outward + lengthOf(tick, end + offset, along) * along;
        addLine({end, end + offset + tick * pixel * outward, tone});
        addLine({end + offset - slash, end + offset + slash, tone});
    }
    return place;
}

void Callouts::addSnap(const Snap& snap)
{
    for (const auto& [from, to] : snap.guides)
        addLine({from, to, Tone::Accent, true});
    addMarker({snap.marker, formOfSnap(snap.type), snap.name.isEmpty() ? Tone::Accent : Tone::Active});
    if (!snap.name.isEmpty())
        addLabel(snap.marker, snap.name, Tone::Accent, {labelSize(snap.name).width() / 2 + 12, -22});
}

} // namespace gusset::ui
