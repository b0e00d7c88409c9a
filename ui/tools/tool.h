#pragma once

#include "model/detailing/solution.h"
#include "ui/viewport/overlay.h"
#include "ui/viewport/pointer.h"

#include <optional>

namespace gusset::ui {

class Typing;

/// What a tool shows for the place under the cursor. None of it is in the document.
struct Feedback {
    std::vector<detailing::Solution> previews;
    std::optional<geometry::Mesh> face; ///< in the world
    QString hint;                       ///< what the buttons and keys do now
    QString problem;                    ///< why a click would do nothing here
    Overlay overlay;
};

/// A way of using the mouse in the view. It gets rays and gives feedback, and never sees a widget.
class Tool {
public:
    enum class Outcome { Continue, Finished };

    virtual ~Tool() = default;

    /// There is no pointer while the cursor is outside the view.
    virtual Feedback hover(const std::optional<Pointer>& pointer) = 0;
    /// May throw an explanation for the hint bar.
    virtual Outcome click(const Pointer& pointer) = 0;

    /// Asked at each press of the left button: whether a drag from here is the tool's, and not the camera's.
    virtual bool grab(const Pointer& /*pointer*/) { return false; }
    /// Also called after each key that is typed. These two may throw, as click does.
    virtual void drag(const Pointer& /*pointer*/) {}
    virtual void drop() {}

    /// Where keys go. Null while the tool takes no number.
    virtual Typing* typing() { return nullptr; }
    /// Enter was pressed after a number. May throw.
    virtual Outcome enter(const std::optional<Pointer>& pointer)
    {
        return pointer ? click(*pointer) : Outcome::Continue;
    }

    /// Whether a drag or an entry is under way, which abandon() would end.
    virtual bool isBusy() const { return false; }
    virtual void abandon() {}
    /// The view changed. Says whether the feedback depends on it.
    virtual bool look(const Camera& /*camera*/, const document::Visibility& /*visibility*/) { return false; }
};

} // namespace gusset::ui
