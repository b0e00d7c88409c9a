#pragma once

#include "model/catalog/rule_set.h"

namespace gusset::detailing {

/// A row of a rule set's covers. Without `exposure`, the usual one for a `use`: "beam", "column", "slab" or "footing".
/// Throws when there is no such row.
catalog::Entry coverRule(const catalog::RuleSet& rules, const QString& exposure, const QString& use);
/// To the surface of a bar, in millimetres.
double leastCover(const catalog::Entry& rule, double diameter);

} // namespace gusset::detailing
