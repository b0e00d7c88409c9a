#include "model/detailing/gauges.h"

namespace gusset::detailing {
namespace {

double gaugeFor(double width, double thickness, double step)
{
    constexpr double noise = 0.01; // mm
    return step * std::ceil(((width + thickness) / 2 - noise) / step);
}

} // namespace

std::vector<double> gaugeLinesOf(const Section& section, int axis)
{
    using Shape = Section::Shape;
    constexpr double crossCentreStep = 10; // mm
    constexpr double backMarkStep = 5;     // mm
    if (axis == 1 && section.shape == Shape::Angle) {
        const double flange = std::max(section.topFlange, section.bottomFlange);
        const double fromCentre = gaugeFor(section.depth, flange, backMarkStep) - section.depth / 2;
        return {section.topFlange > 0 ? -fromCentre : fromCentre};
    }
    if (axis == 1 || !section.hasWeb())
        return {};
    if (section.shape == Shape::I || section.shape == Shape::Tee) {
        const double half = gaugeFor(section.width, section.web, crossCentreStep) / 2;
        return {section.webCentre - half, section.webCentre + half};
    }
    const double fromCentre = gaugeFor(section.width, section.web, backMarkStep) - section.width / 2;
    return {section.webCentre > 0 ? -fromCentre : fromCentre};
}

} // namespace gusset::detailing
