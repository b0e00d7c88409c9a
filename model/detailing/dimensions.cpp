#include "model/detailing/dimensions.h"

#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/detailing/fields.h"
#include "model/detailing/kind.h"
#include "model/detailing/setting_out.h"
#include "model/detailing/spacing.h"

#include <set>

namespace gusset::detailing {
namespace {

using geometry::Box2;
using geometry::Vec2;
using geometry::Vec3;

QString letterOf(int axis)
{
    return axis == 0 ? "x" : "y";
}

std::function<Component(double)> fieldSetter(const Component& component, const QString& key)
{
    return [=](double length) { return withField(component, key, formatNumber(length)); };
}

/// Gathers the dimensions of one component.
class Dimensioner {
public:
    Dimensioner(const Component& component, const Solution& solution)
        : m_component(component), m_solution(solution), m_pattern(component.values["pattern"].toObject()),
          m_toFrame(solution.frame.inverse() * solution.placement)
    {
    }

    std::vector<Dimension> ofFreeComponent(const Surroundings& surroundings)
    {
        m_extent = extentOf(m_component);
        const bool hasOutline = m_component.has("outline");
        m_height = hasOutline ? m_component.number("thickness") : 0;
        Box2 outline(Vec2::Zero());
        if (hasOutline) {
            Component single = m_component;
            single.values.remove("pattern");
            outline = extentOf(single);
            addSizes(outline);
        }
        for (int axis = 0; axis < 2; ++axis)
            addGaps(parseSpacing(m_pattern[letterOf(axis)].toString()), axis, lifted(outline.center(), m_height));
        if (m_pattern.contains("circle")) {
            const double diameter = m_pattern["circle"]["diameter"].toDouble();
            addSize("pattern.diameter", tr("Diameter"), lifted(outline.center() - Vec2(diameter / 2, 0), m_height),
                    diameter * Vec3::UnitX(), -Vec3::UnitY());
        }
        if (kindNamed(m_component.kind).role != Kind::Role::Member) {
            addEdges(surroundings.host(m_component.host));
            for (const QString& id : otherParts())
                addEnd(surroundings.host(id));
        }
        keepClearOfPieces();
        return std::move(m_found);
    }

    std::vector<Dimension> ofCoveredBars()
    {
        const Vec3 out = m_component.flag("onEnd")      ? Vec3(Vec3::UnitY())
                         : m_component.flag("opposite") ? Vec3(-Vec3::UnitZ())
                                                        : Vec3(Vec3::UnitZ());
        const Vec3 surface = outermostPoint(out);
        const double cover = m_component.number("cover");
        if (m_solution.derived.contains("spacing"))
            addRow(surface + cover * out);
        addSize("cover", tr("Cover"), surface, cover * out, m_component.flag("onEnd") ? Vec3::UnitZ() : Vec3::UnitX());
        return std::move(m_found);
    }

private:
    /// Of a piece at the origin of the pieces' coordinates.
    geometry::Box3 boxInFrame(const PieceSet& set) const
    {
        geometry::Box3 box;
        for (const Vec3& vertex : set.type.mesh->vertices)
            box.extend(m_toFrame * vertex);
        return box;
    }

    void addSize(const QString& key, const QString& name, const Vec3& from, const Vec3& run, const Vec3& outward)
    {
        m_found.push_back({.key = key,
                           .name = name,
                           .from = from,
                           .to = from + run,
                           .outward = outward,
                           .length = run.norm(),
                           .set = fieldSetter(m_component, key)});
    }

    void addSizes(const Box2& outline)
    {
        const Vec3 corner = lifted(outline.min(), m_height);
        addSize("outline.length", tr("Length"), corner, outline.sizes().x() * Vec3::UnitX(), -Vec3::UnitY());
        addSize("outline.width", tr("Width"), corner, outline.sizes().y() * Vec3::UnitY(), -Vec3::UnitX());
        addSize("thickness", tr("Thickness"), lifted({outline.max().x(), outline.center().y()}),
                m_height * Vec3::UnitZ(), Vec3::UnitX());
    }

    /// A short row shows each gap, and a long one gathers those that are equal.
    void addGaps(const std::vector<double>& gaps, int axis, Vec3 from, const Vec3& along = Vec3::Zero())
    {
        constexpr std::size_t mostApart = 4;
        constexpr double equal = 0.051; // mm; solved rows are rounded to a tenth
        const bool gathers = gaps.size() > mostApart || !standsFreely(m_component);
        const Vec3 direction = along.isZero() ? Vec3(Vec3::Unit(axis)) : along;
        for (std::size_t first = 0, end = 1; first < gaps.size(); first = end++) {
            while (gathers && end < gaps.size() && std::abs(gaps[end] - gaps[first]) < equal)
                ++end;
            const int count = static_cast<int>(end - first);
            const auto set = [=, component = m_component](double length) {
                if (length <= 0)
                    throw Error(tr("a gap must be more than 0"));
                std::vector<double> changed = gaps;
                std::fill_n(changed.begin() + static_cast<std::ptrdiff_t>(first), count, length);
                return withField(component, "pattern." + letterOf(axis), spacingText(changed));
            };
            m_found.push_back({.type = Dimension::Type::Gap,
                               .key = QString("gap.%1.%2").arg(letterOf(axis)).arg(first),
                               .name = tr("Spacing"),
                               .from = from,
                               .to = from + count * gaps[first] * direction,
                               .outward = -Vec3::Unit(1 - axis),
                               .tier = m_component.has("outline") ? 1 : 0,
                               .length = gaps[first],
                               .count = count,
                               .set = set});
            from = m_found.back().to;
        }
    }

    /// The solved gaps of a row of bars, drawn on the face.
    void addRow(Vec3 from)
    {
        const bool runsInward = m_component.flag("onEnd");
        const Vec3 along = runsInward ? Vec3(-Vec3::UnitZ()) : Vec3(Vec3::UnitX());
        double start = std::numeric_limits<double>::infinity();
        for (const PieceSet& set : m_solution.pieces) {
            const Vec3 middle = boxInFrame(set).center();
            for (const Vec3& point : set.points)
                start = std::min(start, along.dot(middle + m_toFrame.linear() * point));
        }
        from += (start - along.dot(from)) * along;
        const bool isListed = m_pattern.contains("x");
        if (!isListed && !m_pattern.isEmpty())
            return;
        addGaps(parseSpacing((isListed ? m_pattern["x"] : m_solution.derived["spacing"]).toString()), 0, from, along);
        if (isListed || m_found.empty())
            return;
        for (Dimension& gap : m_found)
            gap.set = {};
        if (m_component.text("spread") != "zones")
            std::ranges::max_element(m_found, {}, [](const Dimension& gap) { return gap.count * gap.length; })->set =
                [component = m_component](double length) {
                    return withField(withField(component, "spread", "exact spacing"), "spacing", formatNumber(length));
                };
    }

    /// On the surface of the piece that is nearest to the frame's origin, level with that origin where it can be.
    Vec3 outermostPoint(const Vec3& out) const
    {
        geometry::Box3 nearest;
        for (const PieceSet& set : m_solution.pieces) {
            const geometry::Box3 box = boxInFrame(set);
            for (const Vec3& point : set.points) {
                const geometry::Box3 piece = box.translated(m_toFrame.linear() * point);
                if (nearest.isEmpty() || piece.exteriorDistance(Vec3::Zero()) < nearest.exteriorDistance(Vec3::Zero()))
                    nearest = piece;
            }
        }
        const Vec3 point = Vec3::Zero().cwiseMax(nearest.min()).cwiseMin(nearest.max());
        return point + (std::max(out.dot(nearest.min()), out.dot(nearest.max())) - out.dot(point)) * out;
    }

    Dimension& addEdge(const Box2& room, int axis, bool atStart, const QString& name)
    {
        Dimension edge = edgeDistance(m_extent, room, axis, atStart);
        edge.name = name;
        edge.from.z() = edge.to.z() = m_height;
        edge.set = [=, component = m_component, now = edge.length](double length) {
            return movedBy(component, (atStart ? length - now : now - length) * Vec2::Unit(axis));
        };
        return m_found.emplace_back(std::move(edge));
    }

    void addEdges(const Body& host)
    {
        constexpr double farthest = 300; // mm
        m_room = roomAround(host, m_solution.frame, m_extent);
        // What takes its depth from the host, as a stiffener does, has no place of its own across it.
        const int axes = m_solution.derived.contains("depth") ? 1 : 2;
        for (int axis = 0; axis < axes && !m_room.isEmpty(); ++axis)
            for (const bool atStart : {true, false})
                if (atStart == isNearerToStart(m_extent, m_room, axis) ||
                    edgeDistance(m_extent, m_room, axis, atStart).length < farthest)
                    addEdge(m_room, axis, atStart, tr("Distance to the edge of %1").arg(host.name));
    }

    std::set<QString> otherParts() const
    {
        std::set<QString> ids;
        for (const Holes& holes : m_solution.holes)
            ids.insert(holes.target);
        for (const auto& [first, second] : m_solution.joints)
            ids.insert({first, second});
        ids.erase(m_component.host);
        return ids;
    }

    /// To the nearer end of a further ply, unless that is level with the host's edge.
    void addEnd(const Body& ply)
    {
        const geometry::Box3 bounds = ply.boundsIn(m_solution.frame);
        const Box2 room(bounds.min().head<2>(), bounds.max().head<2>());
        const int axis = room.sizes().x() >= room.sizes().y() ? 0 : 1;
        const bool atStart = isNearerToStart(m_extent, room, axis);
        const Vec3 end = edgeDistance(m_extent, room, axis, atStart).to;
        const auto isLevel = [&](const Dimension& other) {
            return other.type == Dimension::Type::Edge && (other.to - end).head<2>().norm() < 0.05;
        };
        if (std::ranges::any_of(m_found, isLevel))
            return;
        Dimension& edge = addEdge(room, axis, atStart, tr("Distance to the end of %1").arg(ply.name));
        edge.tier = ++m_ends[axis];
        edge.key = QString("end.%1.%2").arg(letterOf(axis)).arg(edge.tier);
    }

    /// Lines stand beside the pieces, and beside the host too where its edge is near.
    void keepClearOfPieces()
    {
        constexpr double nearEdge = 60; // mm
        Box2 taken = m_extent;
        for (const PieceSet& set : m_solution.pieces) {
            const geometry::Box3 box = boxInFrame(set);
            for (const Vec3& point : m_component.has("path") ? std::vector<Vec3>() : set.points)
                taken.extend((box.min() + m_toFrame.linear() * point).head<2>());
        }
        for (Dimension& each : m_found) {
            for (int axis = 0; axis < 2; ++axis) {
                if (each.outward[axis] > -0.5)
                    continue;
                const double beyond = m_room.isEmpty() ? 0 : taken.min()[axis] - m_room.min()[axis];
                each.clearance = each.from[axis] - taken.min()[axis] + (beyond > 0 && beyond < nearEdge ? beyond : 0);
            }
        }
    }

    const Component& m_component;
    const Solution& m_solution;
    const QJsonObject m_pattern;
    geometry::Transform m_toFrame; ///< from the pieces' coordinates
    Box2 m_extent;
    Box2 m_room;
    double m_height = 0; ///< of the plane in which it is dimensioned
    std::array<int, 2> m_ends{};
    std::vector<Dimension> m_found;
};

} // namespace

Dimension edgeDistance(const Box2& extent, const Box2& room, int axis, bool atStart)
{
    Vec2 from = extent.min();
    Vec2 to = from;
    from[axis] = (atStart ? extent.min() : extent.max())[axis];
    to[axis] = (atStart ? room.min() : room.max())[axis];
    return {.type = Dimension::Type::Edge,
            .key = QString("edge.%1.%2").arg(letterOf(axis), atStart ? "start" : "end"),
            .from = lifted(from),
            .to = lifted(to),
            .outward = -Vec3::Unit(1 - axis),
            .length = (atStart ? from - to : to - from)[axis]};
}

std::vector<Dimension> dimensionsOf(const Component& component, const Solution& solution,
                                    const Surroundings& surroundings)
{
    Dimensioner dimensioner(component, solution);
    if (standsFreely(component))
        return dimensioner.ofFreeComponent(surroundings);
    return component.has("cover") ? dimensioner.ofCoveredBars() : std::vector<Dimension>();
}

} // namespace gusset::detailing
