#pragma once

#include "model/detailing/property.h"

/// The catalogues' limits for reinforcement, by the family that a component's key "rules" names. Millimetres.
namespace gusset::detailing {

/// The key "rules".
Property rulesProperty();
/// The key "exposure", which only the checks read.
Property exposureProperty();

enum class Bending { Bar, Link };

double leastMandrel(const Component& bars, const catalog::Lookup& catalog, double diameter, Bending bending);
/// The straight length after a link's hook.
double leastTail(const Component& links, const catalog::Lookup& catalog, double degrees);
/// `between` is "bars" or "tendons".
double leastClearGap(const Component& component, const catalog::Lookup& catalog, const QString& between,
                     double diameter);
double leastMeshLap(const catalog::Lookup& catalog, double diameter, double spacing);

} // namespace gusset::detailing
