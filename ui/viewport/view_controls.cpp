#include "ui/viewport/view_controls.h"

#include "ui/viewport/overlay_drawing.h"
#include "ui/viewport/viewport.h"

#include <QKeyEvent>

namespace gusset::ui {

using geometry::Box3;
using geometry::Vec3;

namespace {

/// Sides count from 0 to 5: low x, high x, low y, and so on.
Vec3 middleOfSide(const Box3& box, int side)
{
    Vec3 middle = box.center();
    middle[side / 2] = (side % 2 == 0 ? box.min() : box.max())[side / 2];
    return middle;
}

/// A side that faces the eye could only be dragged toward it, so it has no handle.
bool hasHandle(const Camera& camera, const Box3& box, int side)
{
    const Vec3 middle = middleOfSide(box, side);
    return camera.isAhead(middle) && std::abs(camera.rayThrough(camera.pixelOf(middle)).direction[side / 2]) < 0.98;
}

/// Where a ray passes closest to the line along which a side moves, as a coordinate on its axis.
double closestAlongAxis(const geometry::Ray& ray, const Box3& box, int side)
{
    const int axis = side / 2;
    const Vec3 middle = middleOfSide(box, side);
    const Vec3 way = ray.origin - middle;
    const double slope = ray.direction[axis];
    return middle[axis] + (way[axis] - slope * way.dot(ray.direction)) / std::max(1 - slope * slope, 1e-4);
}

} // namespace

ViewControls::ViewControls(Viewport& viewport, std::function<void()> redraw)
    : QObject(&viewport), m_viewport(viewport), m_redraw(std::move(redraw))
{
    viewport.installEventFilter(this);
}

void ViewControls::setAsksForFace(bool asks)
{
    if (std::exchange(m_asksForFace, asks) == asks)
        return;
    m_viewport.showPreview({}, nullptr);
    m_redraw();
    emit m_viewport.settingsChanged();
}

std::optional<int> ViewControls::sideAt(QPointF pixel) const
{
    const std::optional<Box3>& box = m_viewport.visibility().section;
    const Camera& camera = m_viewport.camera();
    std::optional<int> nearest;
    double reach = Overlay::Marker::size * 0.8;
    for (int side = 0; box && side < 6; ++side) {
        const double distance = QLineF(camera.pixelOf(middleOfSide(*box, side)), pixel).length();
        if (distance < reach && hasHandle(camera, *box, side)) {
            reach = distance;
            nearest = side;
        }
    }
    return nearest;
}

std::optional<document::HostFace> ViewControls::faceAt(const Pointer& pointer) const
{
    return m_document ? document::pickHostFace(*m_document, pointer.ray, pointer.visibility) : std::nullopt;
}

bool ViewControls::claims(const Pointer& pointer) const
{
    return m_asksForFace || ViewCube(pointer.camera).partAt(pointer.pixel) || sideAt(pointer.pixel);
}

void ViewControls::hover(const Pointer* pointer)
{
    const auto part = pointer ? ViewCube(pointer->camera).partAt(pointer->pixel) : std::nullopt;
    const auto side = pointer && !part ? sideAt(pointer->pixel) : std::nullopt;
    if (m_asksForFace) {
        const auto face = pointer && !part ? faceAt(*pointer) : std::nullopt;
        m_viewport.showPreview({}, face ? &face->mesh : nullptr);
    }
    if (part != m_hoveredPart || side != m_hoveredSide) {
        m_hoveredPart = part;
        m_hoveredSide = side;
        m_redraw();
    }
}

void ViewControls::click(const Pointer& pointer)
{
    m_grip.reset();
    if (const auto part = ViewCube(pointer.camera).partAt(pointer.pixel)) {
        m_viewport.lookAlong(-part->cast<double>());
    } else if (const auto face = m_asksForFace ? faceAt(pointer) : std::nullopt) {
        const Vec3 normal = face->mesh.areaVector(face->mesh.triangles.front()).normalized();
        const double distance = (face->mesh.vertices.front() - pointer.ray.origin).dot(normal);
        const Vec3 point = pointer.ray.at(distance / normal.dot(pointer.ray.direction));
        // The point that was clicked comes to the middle, as large as it was.
        Camera camera = pointer.camera;
        camera.pan(point, QRectF({}, camera.viewSize()).center() - pointer.pixel);
        camera.lookAlong(distance > 0 ? normal : -normal);
        m_viewport.lookAt(camera);
        setAsksForFace(false);
    }
}

bool ViewControls::grab(const Pointer& pointer)
{
    m_grip.reset();
    if (const auto side = sideAt(pointer.pixel)) {
        const Box3& box = *m_viewport.visibility().section;
        m_grip = {*side, box, middleOfSide(box, *side)[*side / 2] - closestAlongAxis(pointer.ray, box, *side)};
    }
    return m_grip.has_value();
}

bool ViewControls::drag(const Pointer& pointer)
{
    constexpr double thinnest = 10; // mm
    if (!m_grip || m_grip->abandoned)
        return m_grip.has_value();
    Box3 box = m_grip->before;
    const int axis = m_grip->side / 2;
    const double place = closestAlongAxis(pointer.ray, box, m_grip->side) + m_grip->offset;
    if (m_grip->side % 2 == 0)
        box.min()[axis] = std::min(place, box.max()[axis] - thinnest);
    else
        box.max()[axis] = std::max(place, box.min()[axis] + thinnest);
    m_viewport.setSection(box);
    return true;
}

bool ViewControls::drop()
{
    return std::exchange(m_grip, std::nullopt).has_value();
}

bool ViewControls::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const bool isKey = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    if (!isKey || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Escape || !(m_asksForFace || m_grip))
        return false;
    event->accept();
    if (event->type() == QEvent::KeyPress) {
        setAsksForFace(false);
        if (m_grip) {
            m_grip->abandoned = true;
            m_viewport.setSection(m_grip->before);
        }
    }
    return true;
}

void ViewControls::draw(Canvas& canvas, const SceneColours& colours) const
{
    const Camera& camera = m_viewport.camera();
    Overlay overlay;
    if (const std::optional<Box3>& box = m_viewport.visibility().section) {
        const auto corner = [&box](int bits) { return box->corner(static_cast<Box3::CornerType>(bits)); };
        for (int bits = 0; bits < 8; ++bits)
            for (const int axisBit : {1, 2, 4})
                if ((bits & axisBit) == 0)
                    overlay.lines.push_back({corner(bits), corner(bits | axisBit), Overlay::Tone::Plain, true});
        for (int side = 0; side < 6; ++side) {
            if (!hasHandle(camera, *box, side))
                continue;
            const Vec3 middle = middleOfSide(*box, side);
            const Overlay::Tone tone = side == m_hoveredSide ? Overlay::Tone::Active : Overlay::Tone::Accent;
            const double stem = (side % 2 == 0 ? -24 : 24) * camera.millimetresPerPixelAt(middle);
            overlay.lines.push_back({middle, middle + stem * Vec3::Unit(side / 2), tone});
            overlay.markers.push_back({middle, Overlay::Marker::Form::Diamond, tone});
        }
    }
    if (m_asksForFace)
        overlay.labels.push_back({camera.focus(),
                                  Viewport::tr("Click the face to look at. Esc cancels."),
                                  Overlay::Tone::Accent,
                                  {0, 24 - camera.viewSize().height() / 2}});
    ui::draw(canvas, overlay, camera, colours);
    ViewCube(camera).draw(canvas, m_hoveredPart, colours);
}

} // namespace gusset::ui
