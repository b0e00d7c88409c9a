#include "model/base/error.h"
#include "model/detailing/kinds/reinforcement/bar_shapes.h"
#include "model/detailing/kinds/reinforcement/cover.h"

namespace gusset::detailing {
namespace {

using geometry::Vec3;

/// Bends one run after another, and counts the legs that reach into the far cover.
class RunBender {
public:
    explicit RunBender(const BarTask& task)
        : m_task(task), m_shape(task.bars.text("shape")), m_radius(task.diameter / 2)
    {
        if (m_shape != "straight")
            m_skin.emplace(task.concrete.host(), task.concrete.frame());
    }

    int longLegs() const { return m_longLegs; }

    /// Empty when the run is too short.
    std::vector<Vec3> cornersOf(Run run)
    {
        const bool atEnd = m_task.bars.text("bentEnd") == "end";
        const bool bendsFirst = m_shape == "U" || (m_shape == "L" && !atEnd);
        const bool bendsLast = m_shape == "U" || (m_shape == "L" && atEnd);
        if (bendsFirst)
            run.span.from += undercutAt(run, run.span.from, 1);
        if (bendsLast || m_shape == "Z")
            run.span.to -= undercutAt(run, run.span.to, -1);
        // The legs of a deeper layer stand inside those of the layer above.
        const double setIn = m_radius + std::max(0.0, run.inset);
        double length = run.span.to - run.span.from;
        if (const double step = m_task.bars.number("step"); step > 0)
            length = step * std::floor((length + 1e-3) / step);
        const double from = (run.span.from + run.span.to - length) / 2;
        const Vec3 first(run.x, from + (bendsFirst ? setIn : 0), -run.depth);
        const Vec3 last(run.x, from + length - (bendsLast ? setIn : 0), -run.depth);
        if (length < m_task.bars.number("shortest", m_task.diameter) || last.y() <= first.y())
            return {};
        if (m_shape == "Z")
            return crankedCorners(first, last);

        std::vector<Vec3> corners{first, last};
        if (bendsFirst)
            corners.insert(corners.begin(), legEndBelow(first));
        if (bendsLast)
            corners.push_back(legEndBelow(last));
        return corners;
    }

private:
    /// For a leg, over the outside of the bar, down to the cover of the far face.
    double roomBelow(const Vec3& corner) const
    {
        const double outside = -corner.z() - m_radius;
        return m_task.concrete.depthBelow(corner).value_or(-m_task.concrete.bounds().min().z()) -
               m_task.bars.number("cover") - outside;
    }

    Vec3 tipBelow(const Vec3& corner, double room) const
    {
        return corner - Vec3(0, 0, std::max(0.0, m_task.bars.number("leg", room) - m_radius));
    }

    Vec3 legEndBelow(const Vec3& corner)
    {
        const double room = roomBelow(corner);
        m_longLegs += m_task.bars.number("leg", room) > room + 0.01 ? 1 : 0;
        return tipBelow(corner, room);
    }

    /// How far a leg must stand in from a run's end, where the host's end slopes back under it.
    double undercutAt(const Run& run, double end, double inward) const
    {
        const double cover = m_task.bars.number("endCover", m_task.bars.number("cover"));
        const auto needed = [&](const Vec3& normal) {
            // A face within 30 degrees of the one that the bars lie under is the far face, and shortens the leg.
            const bool isEnd = std::abs(normal.y()) > std::max(0.1, normal.tail<2>().norm() / 2);
            return isEnd && normal.y() * normal.z() * inward > 1e-4 ? cover + m_radius * normal.head<2>().norm() : 0;
        };
        return leastRetreat(run.span.to - run.span.from - m_task.diameter, [&](double distance) {
            const Vec3 corner(run.x, end + inward * (m_radius + distance), -run.depth);
            return m_skin->isClear(corner, tipBelow(corner, roomBelow(corner)), cover + m_radius, needed);
        });
    }

    std::vector<Vec3> crankedCorners(const Vec3& first, const Vec3& last)
    {
        const double length = last.y() - first.y();
        const double crank = m_task.bars.number("crank", length / 2);
        if (crank >= length)
            return {};
        const Vec3 top = first + Vec3(0, crank, 0);
        // The last leg is level, so the shallower of its ends decides its depth.
        const int longLegsBefore = m_longLegs;
        const double level = std::min(top.z(), std::max(legEndBelow(top).z(), legEndBelow(last).z()) + m_radius);
        m_longLegs = std::min(m_longLegs, longLegsBefore + 1);
        return {first, top, {top.x(), top.y(), level}, {last.x(), last.y(), level}};
    }

    const BarTask& m_task;
    QString m_shape;
    double m_radius;
    std::optional<HostSkin> m_skin; ///< for bars with legs
    int m_longLegs = 0;
};

} // namespace

LaidPieces layFaceBars(const BarTask& task, Solution& solution)
{
    const Runs runs = runsUnderFace(task.bars, task.concrete, task.diameter, task.leastGap, solution, task.seat);
    RunBender bender(task);
    LaidPieces pieces{.ring = runs.ring};
    Rod refused;
    for (const Run& run : runs.all) {
        Rod rod{bender.cornersOf(run), task.diameter / 2};
        rod.bendRadius = rod.corners.size() > 2 ? task.bendRadius : 0;
        if (!rod.corners.empty() && canBeBent(rod)) {
            pieces.all.push_back({{std::move(rod)}, run.row});
        } else {
            ++pieces.leftOut;
            refused = std::move(rod);
        }
    }
    if (pieces.all.empty() && !refused.corners.empty())
        axisOf(refused); // throws, naming the leg that is too short
    if (bender.longLegs() > 0)
        solution.notes << tr("Legs that reach into the cover of the far face: %1.").arg(bender.longLegs());
    return pieces;
}

} // namespace gusset::detailing
