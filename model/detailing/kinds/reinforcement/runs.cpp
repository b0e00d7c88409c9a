#include "model/detailing/kinds/reinforcement/runs.h"

#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/geometry/measures.h"

#include <map>

namespace gusset::detailing {

Runs runsUnderFace(const Component& component, const Concrete& concrete, double diameter, double leastGap,
                   Solution& solution, double seat)
{
    const double radius = diameter / 2;
    const double cover = component.number("cover");
    const double sideCover = component.number("sideCover", cover);
    const double extra = sideCover - component.number("endCover", cover);
    const double cutStart = component.number("cutStart");
    const double cutEnd = component.number("cutEnd");
    std::map<double, std::optional<Plan>> plans;
    const auto planAt = [&](double inset) -> const std::optional<Plan>& {
        if (!plans.contains(inset))
            plans[inset] = concrete.plan(cover + radius + inset, cover + radius, sideCover + radius, radius);
        return plans[inset];
    };
    const std::optional<Plan>& top = planAt(0);
    if (!top)
        throw Error(tr("the host has no room under this face for a diameter of %1 mm at a cover of %2")
                        .arg(formatNumber(diameter), formatNumber(cover)));

    const geometry::Box2 box = geometry::boxOf(top->axes.outer);
    const double middle = -concrete.bounds().min().z() / 2 - cover - radius;
    const double setIn = std::min(seat, box.sizes().x() / 2);
    const Layout layout =
        rowLayout(component, {box.min().x() + setIn, box.max().x() - setIn, diameter, leastGap, middle}, solution);
    const std::vector<std::size_t> rows = rowOfEachPoint(layout);
    Runs runs{.ring = layout.ring};
    int uncovered = 0;
    for (std::size_t i = 0; i < layout.points.size(); ++i) {
        const double x = layout.points[i].x();
        const double inset = layout.points[i].y();
        const std::optional<Plan>& plan = planAt(inset);
        std::vector<geometry::Span> spans;
        if (plan)
            spans = plan->runs(1, x);
        if (spans.empty()) {
            // It stays where it was asked for, as long as the nearest that has its cover.
            ++uncovered;
            spans = top->runs(1, std::clamp(x, box.min().x(), box.max().x()));
        }
        for (std::size_t stretch = 0; stretch < spans.size(); ++stretch) {
            const geometry::Span span{std::max(spans[stretch].from, spans.front().from + cutStart) - extra,
                                      std::min(spans[stretch].to, spans.back().to - cutEnd) + extra};
            if (span.from < span.to || cutStart + cutEnd == 0)
                runs.all.push_back({x, cover + radius + inset, inset, span, {rows[i], stretch}});
        }
    }
    if (runs.all.empty() && cutStart + cutEnd > 0)
        throw Error(
            tr("nothing is left of the bars when they are cut back by %1 mm").arg(formatNumber(cutStart + cutEnd)));
    if (uncovered > 0)
        solution.notes << tr("Positions that lack their cover or lie outside the host: %1.").arg(uncovered);
    return runs;
}

} // namespace gusset::detailing
