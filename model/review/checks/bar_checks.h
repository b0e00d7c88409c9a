#pragma once

#include "model/review/checks.h"

/// The parts of reinforcementFindings. Each throws when the rule set lacks its table.
namespace gusset::review {

/// What a length may fall short by and still meet its limit, in millimetres.
constexpr double barNoise = 0.005;

/// `cover` and `outside-host`.
void checkCover(const Subject& subject, const catalog::RuleSet& rules, std::vector<Finding>& findings);
void checkClearGaps(const Subject& subject, const catalog::RuleSet& rules, std::vector<Finding>& findings);
void checkMandrels(const Subject& subject, const catalog::RuleSet& rules, std::vector<Finding>& findings);
void checkHookTails(const Subject& subject, const catalog::RuleSet& rules, std::vector<Finding>& findings);

/// Whether a length that falls short of its limit is the worst so far. If so, the finding takes both.
bool takeIfWorst(Finding& finding, double measured, double required);

} // namespace gusset::review
