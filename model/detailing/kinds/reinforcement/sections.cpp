#include "model/detailing/kinds/reinforcement/sections.h"

#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/detailing/pattern.h"
#include "model/geometry/planar.h"

namespace gusset::detailing {

using geometry::Loop;

double endCoverOf(const BarTask& task)
{
    return task.bars.number("endCover", task.bars.number("cover"));
}

std::vector<Loop> outlinesAt(const BarTask& task, double x, double stray)
{
    const double radius = task.diameter / 2;
    std::vector<Loop> outlines;
    for (const geometry::Region& region :
         task.concrete.crossSection(x, task.bars.number("cover") + radius, endCoverOf(task) + radius, stray))
        if (Loop convex = convexPartOf(region.outer); geometry::signedArea(convex) > 1)
            outlines.push_back(std::move(convex));
    std::ranges::stable_sort(outlines, std::greater<>(), geometry::signedArea);
    return outlines;
}

geometry::Span roomAlongHost(const BarTask& task, double reach)
{
    const geometry::Box3 bounds = task.concrete.bounds();
    const geometry::Span room{bounds.min().x() + endCoverOf(task) + reach, bounds.max().x() - endCoverOf(task) - reach};
    if (bounds.isEmpty() || room.to < room.from)
        throw Error(tr("the host is too short for an end cover of %1 mm").arg(formatNumber(endCoverOf(task))));
    return room;
}

Layout wholePattern(const BarTask& task)
{
    QJsonObject pattern = task.bars.values["pattern"].toObject();
    pattern.remove("omit");
    return layoutOf(pattern);
}

Loop offsetsInSection(const BarTask& task, const Layout& pattern)
{
    Loop offsets;
    for (const geometry::Vec3& point : pattern.points)
        offsets.emplace_back(point.y(), task.bars.flag("onEnd") ? point.x() : -point.x());
    return offsets;
}

} // namespace gusset::detailing
