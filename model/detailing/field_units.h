#pragma once

#include "model/base/length_display.h"
#include "model/detailing/fields.h"

/// Fields are in millimetres. These turn them into the user's units and back.
namespace gusset::detailing {

/// A length that is no whole number of sixteenths shows as decimal inches, so that it never passes for a round one.
Field shownIn(Field field, Units units);

/// What was typed over shownIn(field), as text for the field itself. A length that was left as shown keeps its exact
/// value. Throws an explanation.
QString typedInto(const Field& field, const QString& text, Units units);

} // namespace gusset::detailing
