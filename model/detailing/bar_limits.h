#pragma once

#include "model/catalog/rule_set.h"

namespace gusset::detailing {

/// A row of a rule set's covers. Without `exposure`, the usual one for a `use`: "beam", "column", "slab" or "footing".
/// Throws when there is no such row.
catalog::Entry coverRule(const catalog::RuleSet& rules, const QString& exposure, const QString& use);
/// To the surface of a bar, in millimetres.
double leastCover(const catalog::Entry& rule, double diameter);

/// In millimetres.
struct BarLimit {
    double value = 0;
    QString clause;
};

/// The first of a table's rows that holds for this diameter, and for this angle if it names one. Throws when none does.
const catalog::Entry& barRuleFor(const std::vector<catalog::Entry>& rows, double diameter, double degrees = 0);

/// From the tables `mandrels`, `hooks` and `gaps`, of a rule set or of a family in the catalogue.
BarLimit mandrelLimit(const std::vector<catalog::Entry>& rows, double diameter, bool isLink);
BarLimit tailLimit(const std::vector<catalog::Entry>& rows, double diameter, double degrees);
BarLimit gapLimit(const catalog::Entry& rule, double diameter);

} // namespace gusset::detailing
