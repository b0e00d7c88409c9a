#pragma once

#include "model/base/length_display.h"

#include <vector>

/// Lists of gaps, as detailers write them: "70 70 100", "2*70 100".
namespace gusset::detailing {

/// In millimetres. An empty text has no gaps. Throws an explanation.
std::vector<double> parseSpacing(const QString& text, Units typedIn = Units::Metric);

/// With runs of equal gaps gathered.
QString spacingText(const std::vector<double>& gaps);

} // namespace gusset::detailing
