#pragma once

#include "model/templates/recipes/steel/beam_end.h"

namespace gusset::templates::steel {

struct WebRows {
    int count = 0;
    Span height; ///< of the plate, along the y of BeamEnd::web
};

/// Rows at an x of BeamEnd::web, as central on the web as `room` allows. Takes the parameters "rows" and "top".
WebRows rowsWithin(Draft& draft, const Bolting& bolts, const BeamEnd& end, const Span& room, double x, int fewest);
detailing::Property topParameter();

/// Where the rows of bolts lie on a plate or a cleat at a beam's web.
struct WebBolts {
    Grid grid;
    Vec2 first;       ///< in BeamEnd::web
    Span height;      ///< of the plate
    double reach = 0; ///< to the plate's far edge
};

/// The lines of bolts nearest to the face, from `leastX` on, that have their edge distances in the web and pass `fits`.
/// `seat` is where the support can take the plate. Takes the parameters "rows", "columns" and "top".
WebBolts boltsInWeb(Draft& draft, const Bolting& bolts, const BeamEnd& end, const Regions& outline, const Span& seat,
                    double leastX, const std::function<bool(const Vec2&)>& fits);
std::vector<detailing::Property> webBoltParameters();

} // namespace gusset::templates::steel
