#include "ui/tools/outline_tool.h"

#include "model/base/quantity.h"

namespace gusset::ui {

using detailing::OutlineSketch;

OutlineTool::OutlineTool(Editor& editor) : PlaceTool(editor, "plate", tr("plate")) {}

std::optional<OutlineTool::Drawing> OutlineTool::drawingFrom(const Pointer& pointer) const
{
    const document::Document& document = *editor().document();
    std::optional<document::HostFace> face = document::pickHostFace(document, pointer.ray, pointer.visibility);
    if (!face)
        return std::nullopt;
    return Drawing{OutlineSketch(face->at, document.body(face->at.host).placement), std::move(face->mesh)};
}

Feedback OutlineTool::feedbackWhileDrawing(const Drawing& drawing, const std::optional<Pointer>& pointer) const
{
    OutlineSketch sketch = drawing.sketch;
    const std::optional<geometry::Vec2> point = pointer ? sketch.pointAt(pointer->ray) : std::nullopt;
    const bool closes = point && sketch.closesAt(*point);
    QString step = tr("Point at the next corner");
    if (point) {
        const QString edge = formatNumber((*point - sketch.corners().back()).norm(), 1);
        step = closes ? tr("Click: close the outline") : tr("Click: next corner, %1 mm on").arg(edge);
        sketch.add(*point);
    }
    if (!closes && drawing.sketch.corners().size() > 2)
        step = tr("%1   ·   Click the first corner: close").arg(step);

    detailing::Solution preview = sketch.lines();
    Feedback feedback{.face = drawing.face,
                      .hint = tr("%1   ·   Shift+click: take back a corner   ·   Esc: cancel").arg(step)};
    try {
        const detailing::Solution plate = editor().document()->preview(sketch.plate());
        preview.pieces.insert(preview.pieces.end(), plate.pieces.begin(), plate.pieces.end());
        preview.box.extend(plate.box);
    } catch (const Error& error) {
        // An open outline may still become a plate.
        if (closes)
            feedback.problem = error.message();
    }
    feedback.previews = {std::move(preview)};
    return feedback;
}

Feedback OutlineTool::hover(const std::optional<Pointer>& pointer)
{
    if (m_drawing)
        return feedbackWhileDrawing(*m_drawing, pointer);
    Feedback feedback{.hint = tr("Point at the face that takes the plate   ·   Drag: orbit   ·   Esc: cancel")};
    try {
        if (std::optional<Drawing> start = pointer ? drawingFrom(*pointer) : std::nullopt) {
            feedback.previews = {start->sketch.lines()};
            feedback.face = std::move(start->face);
            feedback.hint = tr("Click: first corner   ·   Esc: cancel");
        }
    } catch (const Error& error) {
        feedback.problem = error.message();
    }
    return feedback;
}

Tool::Outcome OutlineTool::click(const Pointer& pointer)
{
    if (!m_drawing) {
        m_drawing = drawingFrom(pointer);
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
    const std::optional<geometry::Vec2> point = sketch.pointAt(pointer.ray);
    if (!point)
        return Outcome::Continue;
    if (!sketch.closesAt(*point)) {
        sketch.add(*point);
        return Outcome::Continue;
    }
    add(sketch.plate());
    m_drawing.reset();
    return pointer.modifiers.testFlag(Qt::ControlModifier) ? Outcome::Continue : Outcome::Finished;
}

} // namespace gusset::ui
