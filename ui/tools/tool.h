#pragma once

#include "model/detailing/solution.h"
#include "ui/viewport/overlay.h"
#include "ui/viewport/pointer.h"

#include <optional>

namespace gusset::ui {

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
};

} // namespace gusset::ui
