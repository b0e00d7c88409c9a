#include "model/review/checks.h"

namespace gusset::review {

std::vector<Finding> reinforcementFindings(const Subject& /*subject*/, const catalog::RuleSet& /*rules*/)
{
    return {};
}

} // namespace gusset::review
