#include "ui/tools/outline_tool.h"

#include "model/detailing/setting_out.h"
#include "ui/tools/shift.h"

namespace gusset::ui {

using detailing::lifted;
using detailing::OutlineSketch;
using detailing::Snap;
using geometry::Vec2;

// Its own starting value keeps its memory apart from that of the plain plate.
OutlineTool::OutlineTool(Editor& editor) : PlaceTool(editor, "plate", tr("plate"), {{"thickness", 10}}) {}

void OutlineTool::begin(const Pointer& pointer)
{
    const document::Document& document = *editor().document();
    std::optional<document::HostFace> face = document::pickHostFace(document, pointer.ray, pointer.visibility);
    if (!face)
        return;
    const detailing::FacePoint first = aimAt(face->at, pointer, geometry::Box2(Vec2::Zero())).at;
    m_drawing = Drawing{OutlineSketch(newComponent(), first), snapping().planeOf(document, first, pointer.visibility),
                        std::move(face->mesh)};
}

std::optional<Snap> OutlineTool::nextCorner(const Drawing& drawing, const Pointer& pointer)
{
    constexpr double closing = 12; // pixels
    const geometry::Transform& toWorld = drawing.plane.toWorld();
    const std::optional<Vec2> cursor = document::pointInPlane(toWorld, pointer.ray);
    if (!cursor)
        return std::nullopt;
    const geometry::Loop& corners = drawing.sketch.corners();
    const Vec2 run = *cursor - corners.back();
    if (!entries().hasBegun()) {
        m_firstAxis = std::abs(run.x()) >= std::abs(run.y()) ? 0 : 1;
        if (corners.size() > 2 &&
            QLineF(pointer.camera.pixelOf(toWorld.translation()), pointer.pixel).length() < closing)
            return Snap{Snap::Type::Corner, tr("Close the outline"), Vec2::Zero(), toWorld.translation()};
    }
    detailing::SnapPlane plane = drawing.plane;
    for (const Vec2& corner : corners)
        plane.addLinesThrough(corner, tr("In line with a corner"));
    return snapWithTyping(plane, *cursor, corners.back(), pullAt(pointer, toWorld * lifted(*cursor), editor().units()),
                          {entries(), m_firstAxis, editor().units()});
}

Overlay OutlineTool::overlayOfSketch(const Drawing& drawing, const std::optional<Snap>& next, const Camera& camera)
{
    const geometry::Transform& toWorld = drawing.plane.toWorld();
    const geometry::Loop& corners = drawing.sketch.corners();
    Callouts callouts(camera);
    if (next) {
        callouts.addLine({toWorld * lifted(corners.back()), toWorld * lifted(next->point), Overlay::Tone::Active});
        showShift(callouts, toWorld, lifted(corners.back()), next->point - corners.back(),
                  {entries(), m_firstAxis, editor().units()});
        callouts.addSnap(*next);
    }
    for (std::size_t i = 0; i < corners.size(); ++i) {
        callouts.addMarker(
            {toWorld * lifted(corners[i]), i == 0 ? Overlay::Marker::Form::Ring : Overlay::Marker::Form::Dot});
        if (i > 0)
            callouts.addLine({toWorld * lifted(corners[i - 1]), toWorld * lifted(corners[i]), Overlay::Tone::Accent});
    }
    return callouts.overlay();
}

Feedback OutlineTool::feedbackWhileDrawing(const Drawing& drawing, const std::optional<Pointer>& pointer)
{
    OutlineSketch sketch = drawing.sketch;
    const std::optional<Snap> next = pointer ? nextCorner(drawing, *pointer) : std::nullopt;
    const bool closes = next && sketch.closesAt(next->point);
    QString step = tr("Point at the next corner");
    if (next) {
        step = closes ? tr("Click: close the outline") : tr("Click, or type a distance and Enter: next corner");
        sketch.add(next->point);
    }
    if (!closes && drawing.sketch.corners().size() > 2)
        step = tr("%1   ·   Click the first corner: close").arg(step);

    Feedback feedback{.face = drawing.face,
                      .hint = tr("%1   ·   Shift+click: take back a corner   ·   Esc: cancel").arg(step),
                      .overlay = pointer ? overlayOfSketch(drawing, next, pointer->camera) : Overlay()};
    try {
        feedback.previews = {editor().document()->preview(sketch.plate())};
    } catch (const Error& error) {
        // An open outline may still become a plate.
        if (closes)
            feedback.problem = error.message();
    }
    return feedback;
}

Feedback OutlineTool::hover(const std::optional<Pointer>& pointer)
{
    if (m_drawing)
        return feedbackWhileDrawing(*m_drawing, pointer);
    Feedback feedback{.hint = tr("Point at the face that takes the plate   ·   Drag: orbit   ·   Esc: cancel")};
    try {
        std::optional<document::HostFace> face =
            pointer ? document::pickHostFace(*editor().document(), pointer->ray, pointer->visibility) : std::nullopt;
        if (!face)
            return feedback;
        feedback.overlay = overlayOf(aimAt(face->at, *pointer, geometry::Box2(Vec2::Zero())), *pointer);
        feedback.face = std::move(face->mesh);
        feedback.hint =
            tr("Click: first corner   ·   Type a distance, Tab: the other   ·   Alt: no snap   ·   Esc: cancel");
    } catch (const Error& error) {
        feedback.problem = error.message();
    }
    return feedback;
}

Tool::Outcome OutlineTool::click(const Pointer& pointer)
{
    entries().check(editor().units());
    if (!m_drawing) {
        begin(pointer);
        entries().clear();
        return Outcome::Continue;
    }
    OutlineSketch& sketch = m_drawing->sketch;
    if (pointer.modifiers.testFlag(Qt::ShiftModifier)) {
        if (sketch.corners().size() > 1)
            sketch.removeLast();
        else
            m_drawing.reset();
        return Outcome::Continue;
    }
    const std::optional<Snap> next = nextCorner(*m_drawing, pointer);
    if (!next)
        return Outcome::Continue;
    entries().clear();
    if (!sketch.closesAt(next->point)) {
        sketch.add(next->point);
        return Outcome::Continue;
    }
    add(sketch.plate());
    m_drawing.reset();
    return pointer.modifiers.testFlag(Qt::ControlModifier) ? Outcome::Continue : Outcome::Finished;
}

} // namespace gusset::ui
