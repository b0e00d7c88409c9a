#pragma once

#include "model/catalog/rule_set.h"

namespace gusset::detailing {

struct BoltLimit {
    double value = 0; ///< mm
    QString clause;
};

/// What a rule set allows for one bolt in one hole. Distances run from the hole's centre.
/// Each throws when the rule set lacks it, unless it is optional.
class BoltLimits {
public:
    BoltLimits(catalog::RuleSet rules, double diameter, double hole);

    BoltLimit end() const;  ///< along the load
    BoltLimit edge() const; ///< across it
    /// From a slot's axis, or from the centre of its round end.
    std::optional<BoltLimit> slotEdge() const;
    BoltLimit pitch() const; ///< along the load
    BoltLimit gauge() const; ///< across it
    /// The radius about the axis that must be free beside the head and the nut.
    BoltLimit spanner() const;

    /// `thickness` is that of the thinner outer ply.
    std::optional<BoltLimit> mostEdge(double thickness, bool isExposed) const;
    std::optional<BoltLimit> mostSpacing(double thickness) const;
    /// The diameter of a "normal" or "oversize" hole, or the overall length of a "short slot" or "long slot".
    BoltLimit largestHole(const QString& form) const;

private:
    catalog::Entry sizeRow() const;
    std::optional<BoltLimit> least(const QString& row) const;
    std::optional<BoltLimit> most(const QString& row, double thickness) const;
    BoltLimit toEdge(const QString& row) const;
    BoltLimit between(const QString& row) const;
    BoltLimit required(const std::optional<BoltLimit>& limit, const QString& row) const;

    catalog::RuleSet m_rules;
    double m_diameter;
    double m_hole;
};

} // namespace gusset::detailing
