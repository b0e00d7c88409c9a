#include "model/base/error.h"
#include "model/review/checks/bar_axes.h"
#include "model/review/checks/bar_checks.h"
#include "model/review/checks/embedding.h"

namespace gusset::review {

bool takeIfWorst(Finding& finding, double measured, double required)
{
    if (finding.measured && required - measured < *finding.required - *finding.measured + barNoise)
        return false;
    finding.measured = withoutNoise(measured);
    finding.required = withoutNoise(required);
    return true;
}

std::vector<Finding> reinforcementFindings(const Subject& subject, const catalog::RuleSet& rules)
{
    std::vector<Finding> findings;
    if (!isReinforcement(subject.component))
        return findings;
    for (const auto& [rule, check] : {std::pair("cover", &checkCover), std::pair("clear-gap", &checkClearGaps),
                                      std::pair("mandrel", &checkMandrels), std::pair("hook-tail", &checkHookTails)}) {
        try {
            check(subject, rules, findings);
        } catch (const Error& error) {
            findings.push_back({.rule = rule,
                                .severity = Finding::Severity::NotChecked,
                                .message = tr("Not checked: %1.").arg(error.message()),
                                .aspect = "unchecked"});
        }
    }
    return findings;
}

} // namespace gusset::review
