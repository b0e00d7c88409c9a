#pragma once

#include "model/templates/recipe.h"

/// From a detail's seat to its members, and to what its template makes of them.
namespace gusset::templates {

/// The seat on some members: at the end of the first that is nearer to the second, or else to `click` in the world.
detailing::Seat seatOn(const QStringList& members, const std::optional<geometry::Vec3>& click,
                       const detailing::Surroundings& surroundings);
/// Throws when a member is missing, or has no shape.
Joint jointOf(const detailing::Seat& seat, const detailing::Surroundings& surroundings);

/// Throws for a template that this version lacks.
const Recipe& recipeOf(const detailing::Seat& seat);
/// A template's parameters as a component, which is what properties work on. Checked, with the defaults filled in.
detailing::Component parametersOf(const detailing::Seat& seat);
/// Nothing for a seat without a template. Throws when it cannot fit.
Parts partsOf(const detailing::Seat& seat, const Joint& joint);

/// From a point of the world to the box around a member.
double distanceTo(const detailing::Member& member, const geometry::Vec3& point);

} // namespace gusset::templates
