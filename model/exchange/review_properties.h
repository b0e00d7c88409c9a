#pragma once

#include "model/exchange/block.h"
#include "model/review/standing.h"

namespace gusset::exchange {

/// A detail's review in words that any viewer shows. Gusset itself reads the parameters, never these.
std::vector<NamedValue> reviewProperties(const review::Standing& standing, const detailing::Detail& detail);

} // namespace gusset::exchange
