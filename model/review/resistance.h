#pragma once

#include "model/catalog/rule_set.h"
#include "model/review/subject.h"

namespace gusset::review {

/// The working for a bolt group under its design forces, as an engineer would write it out.
struct Resistance {
    struct Step {
        QString title;   ///< "Bearing in P1"
        QString formula; ///< in symbols, as plain text
        QString numbers; ///< the same with its numbers, and the result with its unit
        QString clause;
        std::optional<double> utilisation; ///< for a step that compares a force with a resistance
    };

    QString forces; ///< as they were typed, with their units
    std::vector<Step> steps;
    std::optional<double> utilisation; ///< the greatest; none unless every step could be worked out
    QStringList notChecked;            ///< always has members, plates in bending, block tearing, welds and prying
};

/// None for what is not a group of bolts with design forces.
std::optional<Resistance> resistanceOf(const Subject& subject, const catalog::RuleSet& rules);

} // namespace gusset::review
