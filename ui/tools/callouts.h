#pragma once

#include "model/base/length_display.h"
#include "model/detailing/dimensions.h"
#include "model/detailing/snap_plane.h"
#include "ui/viewport/overlay.h"
#include "ui/viewport/pointer.h"

namespace gusset::ui {

/// A few pixels' reach, and a step that suits the zoom and the units. Neither while Alt is held.
detailing::Pull pullAt(const Pointer& pointer, const geometry::Vec3& point, Units units);

/// Lays out dimensions, markers and labels for one view, so that none covers another.
class Callouts {
public:
    explicit Callouts(Camera camera) : m_camera(std::move(camera)) {}

    /// These give where it can be clicked, or nothing when it is out of sight or has no room.
    std::optional<QRectF> addMarker(const Overlay::Marker& marker);
    /// `frame` takes the dimension to the world.
    std::optional<QRectF> addDimension(const detailing::Dimension& dimension, const geometry::Transform& frame,
                                       const QString& text, Overlay::Tone tone);
    /// At `offset` pixels from the point, or further along `away` when that place is taken.
    std::optional<QRectF> addLabel(const geometry::Vec3& point, const QString& text, Overlay::Tone tone,
                                   QPointF offset = {}, QPointF away = {0, -1});
    void addLine(const Overlay::Line& line) { m_overlay.lines.push_back(line); }
    /// Its marker, its name and its guides.
    void addSnap(const detailing::Snap& snap);

    /// The length along a unit vector that shows as so many pixels at a point, within reason.
    double lengthOf(double pixels, const geometry::Vec3& point, const geometry::Vec3& direction) const;
    const Overlay& overlay() const { return m_overlay; }

private:
    bool take(const QRectF& place);
    std::optional<geometry::Vec3> labelPointOn(const geometry::Vec3& from, const geometry::Vec3& to,
                                               bool staysNearStart) const;

    Camera m_camera;
    Overlay m_overlay;
    std::vector<QRectF> m_taken;
};

} // namespace gusset::ui
