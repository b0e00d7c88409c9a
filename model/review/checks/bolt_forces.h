#pragma once

#include "model/review/checks/bolt_group.h"
#include "model/review/resistance.h"

namespace gusset::review {

/// The typed design forces with their units. Empty when there are none.
QString designForcesOf(const detailing::Component& group);

/// The shear on a group and the moment in its plane, shared elastically.
struct SharedShear {
    explicit SharedShear(const BoltGroup& group);

    /// For each bolt, in kN: one force, or one for each side that a lever arm may lie on.
    std::vector<std::vector<geometry::Vec2>> onBolts;
    double greatest = 0;
    std::uint32_t worstBolt = 0;
    double jointLength = 0;   ///< between the outer bolts, along the shear
    bool dropsMoment = false; ///< one bolt cannot carry it
    Resistance::Step step;    ///< without its clause
};

} // namespace gusset::review
