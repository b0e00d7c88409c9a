#include "model/detailing/kinds/reinforcement/helix.h"

#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/geometry/measures.h"

namespace gusset::detailing {
namespace {

using geometry::pi;
using geometry::Vec3;

double widestBendRadius(const std::vector<Vec3>& corners)
{
    double widest = std::numeric_limits<double>::infinity();
    for (std::size_t i = 1; i + 1 < corners.size(); ++i) {
        const Vec3 in = (corners[i] - corners[i - 1]) / (i == 1 ? 1.0 : 2.0);
        const Vec3 out = (corners[i + 1] - corners[i]) / (i + 2 == corners.size() ? 1.0 : 2.0);
        const double turn = geometry::turnBetween(in, out);
        widest = std::min(widest, std::min(in.norm(), out.norm()) / std::tan(turn / 2));
    }
    return widest;
}

} // namespace

Rod helixRod(const Helix& helix, double diameter)
{
    constexpr int mostTurns = 333;
    if (helix.turns > mostTurns)
        throw Error(tr("%1 turns are more than the limit of %2").arg(formatNumber(helix.turns, 1)).arg(mostTurns));
    // The corners are those of a polygon round the helix. A rod has one bend radius, which cannot fill the legs of two
    // pitches: more corners keep what stands out small.
    const double arcs = std::ceil(helix.turns * (helix.closing > 0 ? 12 : 6) - 1e-6);
    const double step = helix.turns / arcs;
    const auto at = [&](double turn, double radius) {
        const double open = std::clamp(turn - helix.closing, 0.0, helix.turns - 2 * helix.closing);
        return Vec3(helix.from + open * helix.pitch + (turn - open) * diameter,
                    helix.circle.centre.x() - radius * std::sin(2 * pi * turn),
                    helix.circle.centre.y() + radius * std::cos(2 * pi * turn));
    };
    Rod rod{{at(0, helix.circle.radius)}, diameter / 2};
    for (int arc = 0; arc < static_cast<int>(arcs); ++arc)
        rod.corners.push_back(at((arc + 0.5) * step, helix.circle.radius / std::cos(pi * step)));
    rod.corners.push_back(at(helix.turns, helix.circle.radius));
    rod.bendRadius = widestBendRadius(rod.corners);
    return rod;
}

} // namespace gusset::detailing
