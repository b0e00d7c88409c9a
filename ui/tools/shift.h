#pragma once

#include "ui/tools/callouts.h"
#include "ui/tools/typing.h"

/// A shift in a plane, whose parts along x and y come from the cursor or from the keys.
namespace gusset::ui {

struct TypedShift {
    const Typing& typing;
    int firstAxis; ///< that of the first entry
    Units units;
    bool isStraight = false; ///< the second part is zero unless it is typed
};

/// Steps and typed distances count from `start`, and those go toward the cursor.
detailing::Snap snapWithTyping(const detailing::SnapPlane& plane, const geometry::Vec2& cursor,
                               const geometry::Vec2& start, detailing::Pull pull, const TypedShift& typed,
                               const geometry::Box2& carried = geometry::Box2(geometry::Vec2::Zero()));

/// Dimensions its two parts. `start` is in `frame`.
void showShift(Callouts& callouts, const geometry::Transform& frame, const geometry::Vec3& start,
               const geometry::Vec2& shift, const TypedShift& typed);

} // namespace gusset::ui
