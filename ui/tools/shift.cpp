#include "ui/tools/shift.h"

namespace gusset::ui {

using geometry::Vec2;
using geometry::Vec3;

detailing::Snap snapWithTyping(const detailing::SnapPlane& plane, const Vec2& cursor, const Vec2& start,
                               detailing::Pull pull, const TypedShift& typed, const geometry::Box2& carried)
{
    detailing::SnapPlane::Query query{cursor, pull, start, carried};
    for (int entry = 0; entry < 2; ++entry) {
        const int axis = entry == 0 ? typed.firstAxis : 1 - typed.firstAxis;
        std::optional<double> length = typed.typing.length(entry, typed.units);
        if (!length && entry == 1 && typed.isStraight)
            length = 0;
        if (length) {
            query.point[axis] = start[axis] + (cursor[axis] < start[axis] ? -*length : *length);
            if (std::exchange(query.axis, 1 - axis))
                query.pull = {};
        }
    }
    return plane.snap(query);
}

void showShift(Callouts& callouts, const geometry::Transform& frame, const Vec3& start, const Vec2& shift,
               const TypedShift& typed)
{
    constexpr double negligible = 0.05; // mm
    Vec3 from = start;
    for (int entry = 0; entry < 2; ++entry) {
        const int axis = entry == 0 ? typed.firstAxis : 1 - typed.firstAxis;
        const Vec3 to = from + shift[axis] * Vec3::Unit(axis);
        // Outside the triangle that the two parts make with the shift.
        const double side = (shift[1 - axis] < -negligible) == (entry == 0) ? 1 : -1;
        const bool isActive = entry == typed.typing.active();
        if (isActive || std::abs(shift[axis]) > negligible)
            callouts.addDimension({.from = from, .to = to, .outward = side * Vec3::Unit(1 - axis)}, frame,
                                  typed.typing.shown(entry, lengthText(std::abs(shift[axis]), typed.units)),
                                  isActive ? Overlay::Tone::Active : Overlay::Tone::Plain);
        from = to;
    }
}

} // namespace gusset::ui
