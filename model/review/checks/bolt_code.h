#pragma once

#include "model/review/checks/bolt_group.h"

namespace gusset::review {

/// One formula, worked out.
struct BoltFormula {
    double value = 0; ///< a resistance in kN, or a utilisation
    QString symbols;
    QString numbers; ///< without the result
    QString clause;
};

/// One bolt in one ply, for a force along x or y in whichever sense is worse. What is not there is infinitely far.
struct BearingPlace {
    const BoltedPly& ply;
    double strength = 0; ///< MPa
    double end = 0;      ///< to an edge, along the force
    double edge = 0;     ///< and across it
    double pitch = 0;    ///< to another hole, along the force
    double gauge = 0;    ///< and across it
    bool isSingleLapRow = false;
};

/// The resistances of one bolt by one standard, with a rule set's factors.
class BoltCode {
public:
    /// Throws when the rule set or the catalogue lacks something.
    static std::unique_ptr<BoltCode> of(const BoltGroup& group, const catalog::RuleSet& rules);
    virtual ~BoltCode() = default;

    /// In one plane. `jointLength` runs between the outer bolts, along the shear.
    virtual BoltFormula shear(bool isThreaded, double jointLength) const = 0;
    virtual BoltFormula tension() const = 0;
    /// From the utilisations in shear and in tension.
    virtual BoltFormula interaction(double inShear, double inTension) const = 0;
    /// Throws for a hole that the standard gives no bearing.
    virtual BoltFormula bearing(const BearingPlace& place) const = 0;
    /// Of a head or a nut through a ply, where the standard has a formula.
    virtual std::optional<BoltFormula> punching(double thickness, double strength) const = 0;
};

/// The tensile strength in MPa of the steel that a name such as "STEEL/S355JR" means, with the steel's own name.
std::optional<std::pair<QString, double>> steelStrength(const QString& material, double thickness,
                                                        const catalog::Lookup& catalog);

} // namespace gusset::review
