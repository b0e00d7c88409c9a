#pragma once

#include "model/detailing/handles.h"
#include "ui/tools/editor.h"
#include "ui/tools/shift.h"

namespace gusset::ui {

/// One drag of a handle of a component in the document. It shows as the editor's draft.
class HandleDrag {
    Q_DECLARE_TR_FUNCTIONS(HandleDrag)

public:
    HandleDrag(Editor& editor, detailing::Component component, detailing::Handle handle, const Pointer& pressed);

    /// Throws when the component cannot be made there. It then stays where it last could.
    void follow(const Pointer& pointer);
    Typing& typing() { return m_typing; }
    /// Throws when what was typed is no number, or cannot be made.
    void checkTyped() const;

    void show(Callouts& callouts) const;
    QString hint() const;

private:
    geometry::Vec2 shiftAt(const geometry::Vec2& point, detailing::Pull pull);
    double angleAt(const geometry::Vec2& cursor, detailing::Pull pull) const;
    double gapAt(const geometry::Vec2& point, detailing::Pull pull);
    double countAt(const geometry::Vec2& point) const;
    void draft(const detailing::Component& component);
    geometry::Vec2 start() const { return m_handle.point.head<2>(); }
    bool takesLength() const;

    Editor& m_editor;
    detailing::Component m_original;
    detailing::Component m_drafted;
    detailing::Handle m_handle;
    detailing::SnapPlane m_plane; ///< the component's frame before the drag
    geometry::Vec2 m_grabbed;     ///< where the button went down
    Typing m_typing;
    int m_firstAxis = 0;
    geometry::Vec2 m_amounts = geometry::Vec2::Zero();
    detailing::Snap m_snap;
    QString m_problem;
};

} // namespace gusset::ui
