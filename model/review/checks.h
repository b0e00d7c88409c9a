#pragma once

#include "model/catalog/rule_set.h"
#include "model/review/finding.h"
#include "model/review/subject.h"

namespace gusset::review {

/// Every check, in a steady order. One that throws becomes a finding that says what was not checked.
std::vector<Finding> findingsOf(const Subject& subject, const catalog::RuleSet& rules);

/// Each of these gives nothing for a component that it does not concern.
std::vector<Finding> fastenerFindings(const Subject& subject, const catalog::RuleSet& rules);
std::vector<Finding> resistanceFindings(const Subject& subject, const catalog::RuleSet& rules);
std::vector<Finding> reinforcementFindings(const Subject& subject, const catalog::RuleSet& rules);
/// A clash between two components of ours is found by only one of them.
std::vector<Finding> clashFindings(const Subject& subject, const catalog::RuleSet& rules);

} // namespace gusset::review
