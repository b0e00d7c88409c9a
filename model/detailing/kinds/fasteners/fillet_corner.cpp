#include "model/detailing/kinds/fasteners/fillet_corner.h"

namespace gusset::detailing {
namespace {

using geometry::Vec2;
using geometry::Vec3;

/// A face in the section of a run: how far it stands into the corner at the run, and how fast that grows along it.
struct CornerFace {
    double offset = 0;
    double slope = 0;
};

/// `along` and `outward` are the directions that a square face would have.
CornerFace measureFace(const Site& site, const std::vector<const Body*>& bodies, const Vec3& root, const Vec3& along,
                       const Vec3& outward, double widestGap)
{
    constexpr double step = 0.5;   // mm
    constexpr double steepest = 4; // 14 to 166 degrees
    const auto offsetAt = [&](double distance) {
        std::optional<double> nearest;
        const geometry::Ray ray{site.frame * (root + distance * along), site.frame.linear() * outward};
        for (const Body* body : bodies)
            for (const geometry::Span& span : body->spans(ray))
                if (std::abs(span.to) < (nearest ? std::abs(*nearest) : widestGap + steepest * distance))
                    nearest = span.to;
        return nearest;
    };
    const auto tidy = [](double value, double noise) { return std::abs(value) < noise ? 0 : value; };
    // The first place is clear of any gap, and the second is within a thin sheet.
    for (const double distance : {widestGap + step / 4, step / 4}) {
        const std::optional<double> first = offsetAt(distance);
        const std::optional<double> second = offsetAt(distance + step);
        if (!first || !second)
            continue;
        const double slope = tidy((*second - *first) / step, 1e-3);
        if (std::abs(slope) <= steepest)
            return {tidy(*first - slope * distance, 1e-3), slope};
    }
    return {};
}

} // namespace

void seatFillet(const Site& site, const FilletSides& sides, double widestGap, SeamRun& run)
{
    const Vec3 up = Vec3::UnitZ();
    const Vec3 left = up.cross(run.direction);
    const Vec3 middle = run.start + run.length / 2 * run.direction;
    const CornerFace floor = measureFace(site, sides.below, middle, left, up, widestGap);
    const CornerFace wall = measureFace(site, sides.beside, middle, up, left, widestGap);
    constexpr double leastOpening = 0.1; // the faces are nearly parallel below it
    const double opening = 1 - floor.slope * wall.slope;
    if (opening < leastOpening)
        return;
    const double across = (wall.offset + wall.slope * floor.offset) / opening;
    run.start += across * left + (floor.offset + floor.slope * across) * up;
    run.legs = {Vec2(1, floor.slope).normalized(), Vec2(wall.slope, 1).normalized()};
}

} // namespace gusset::detailing
