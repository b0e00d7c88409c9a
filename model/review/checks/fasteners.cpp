#include "model/review/checks.h"

namespace gusset::review {

std::vector<Finding> fastenerFindings(const Subject& /*subject*/, const catalog::RuleSet& /*rules*/)
{
    return {};
}

} // namespace gusset::review
