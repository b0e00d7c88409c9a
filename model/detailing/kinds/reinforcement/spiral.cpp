#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/detailing/kinds/reinforcement/helix.h"
#include "model/detailing/kinds/reinforcement/sections.h"
#include "model/detailing/pattern.h"
#include "model/geometry/planar.h"

namespace gusset::detailing {
namespace {

using geometry::Loop;

/// One circle must fit all along, so it is found in what the sections have in common.
Loop commonOutline(const BarTask& task, const geometry::Span& room)
{
    constexpr int samples = 8;
    std::vector<geometry::Region> common;
    for (int sample = 0; sample <= samples; ++sample) {
        const std::vector<Loop> outlines = outlinesAt(task, room.from + (room.to - room.from) * sample / samples);
        if (outlines.empty())
            return {};
        const std::vector<geometry::Region> here{{outlines.front()}};
        common = sample == 0 ? here : geometry::intersect(common, here);
    }
    return common.empty() ? Loop() : common.front().outer;
}

} // namespace

LaidPieces laySpiral(const BarTask& task, Solution& solution)
{
    constexpr std::size_t mostSpirals = 100;
    const geometry::Span room = roomAlongHost(task, task.diameter / 2);
    const double pitch = task.bars.number("pitch");
    const double closing = task.bars.number("closingTurns");
    const double open = room.to - room.from - 2 * closing * task.diameter;
    if (open < pitch)
        throw Error(tr("pitch: the host has room for only %1 mm between the closing turns")
                        .arg(formatNumber(std::max(0.0, open), 1)));
    const Layout layout = layoutOf(task.bars.values["pattern"].toObject());
    if (layout.points.size() > mostSpirals)
        throw Error(tr("pattern: %1 spirals are more than the limit of %2").arg(layout.points.size()).arg(mostSpirals));

    const Loop outline = sharedOutline(commonOutline(task, room), offsetsInSection(task, wholePattern(task)));
    if (outline.empty())
        return {};
    const InnerCircle circle = ringIn(outline);
    if (circle.radius < task.bendRadius)
        return {};
    const double turns = open / pitch + 2 * closing;
    solution.derived["turns"] = std::round(turns * 1e3) / 1e3;
    solution.derived["clearGap"] = pitch - task.diameter;
    if (pitch - task.diameter < task.leastGap)
        solution.notes << tr("The clear gap between turns should be at least %1 mm.").arg(formatNumber(task.leastGap));

    const Rod spiral = helixRod({circle, room.from, pitch, turns, closing}, task.diameter);
    const Loop offsets = offsetsInSection(task, layout);
    const std::vector<std::size_t> rows = rowOfEachPoint(layout);
    LaidPieces pieces{.ring = layout.ring};
    for (std::size_t i = 0; i < offsets.size(); ++i) {
        pieces.all.push_back({{spiral}, {rows[i], 0}});
        for (geometry::Vec3& corner : pieces.all.back().rods.front().corners)
            corner.tail<2>() += offsets[i];
    }
    return pieces;
}

} // namespace gusset::detailing
