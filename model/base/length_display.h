#pragma once

#include <QString>

/// Lengths in the units that the user works in, whatever the file's.
namespace gusset {

enum class Units { Metric, FeetAndInches };

/// "70.5" in millimetres, or 1'-2 3/16" to the nearest sixteenth.
QString lengthText(double millimetres, Units units);
/// In millimetres. As parseLength, but with feet and inches a number without a unit is in inches.
double typedLength(const QString& text, Units units);

} // namespace gusset
