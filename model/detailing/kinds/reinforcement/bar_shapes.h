#pragma once

#include "model/detailing/kinds/reinforcement/pieces.h"
#include "model/detailing/kinds/reinforcement/runs.h"

/// The shapes of bars that follow the cover, laid in the concrete's working frame. Each adds its figures and notes.
namespace gusset::detailing {

struct BarTask {
    const Component& bars;
    const Concrete& concrete;
    const catalog::Lookup& catalog;
    double diameter = 0;
    double bendRadius = 0;   ///< of the axis
    double leastGap = 0;     ///< clear
    double linkDiameter = 0; ///< of the links that these bars lie in
    double seat = 0;         ///< the radius on which the axis rolls round the inside of those links' bends
};

/// Straight, L, U and Z: along y, in a row along x.
LaidPieces layFaceBars(const BarTask& task, Solution& solution);
/// Closed and circular links: across x, in a row along it.
LaidPieces layLinks(const BarTask& task, Solution& solution);
/// About x.
LaidPieces laySpiral(const BarTask& task, Solution& solution);
/// Straight along the member, round the section.
LaidPieces layPerimeterBars(const BarTask& task, Solution& solution);

} // namespace gusset::detailing
