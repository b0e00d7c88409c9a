#pragma once

#include "model/document/picking.h"
#include "ui/viewport/pointer.h"
#include "ui/viewport/view_cube.h"

#include <QObject>

namespace gusset::ui {

class Viewport;

/// What takes the mouse before any tool does: the view cube, the section box's handles, and the choice of a face to
/// look at.
class ViewControls : public QObject {
public:
    /// `redraw` is called when draw() would give another picture.
    ViewControls(Viewport& viewport, std::function<void()> redraw);

    void setDocument(const document::Document* document) { m_document = document; }
    bool asksForFace() const { return m_asksForFace; }
    void setAsksForFace(bool asks);

    bool claims(const Pointer& pointer) const;
    /// Null when the mouse is elsewhere.
    void hover(const Pointer* pointer);
    void click(const Pointer& pointer);
    /// Each of these says whether the drag is ours.
    bool grab(const Pointer& pointer);
    bool drag(const Pointer& pointer);
    bool drop();

    void draw(Canvas& canvas, const SceneColours& colours) const;

protected:
    /// Esc gives up the choice of a face, or puts a dragged side back.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Grip {
        int side = 0;
        geometry::Box3 before;
        double offset = 0; ///< from the mouse to the side, along its axis
        bool abandoned = false;
    };

    std::optional<int> sideAt(QPointF pixel) const;
    std::optional<document::HostFace> faceAt(const Pointer& pointer) const;

    Viewport& m_viewport;
    std::function<void()> m_redraw;
    const document::Document* m_document = nullptr;
    bool m_asksForFace = false;
    std::optional<ViewCube::Part> m_hoveredPart;
    std::optional<int> m_hoveredSide;
    std::optional<Grip> m_grip;
};

} // namespace gusset::ui
