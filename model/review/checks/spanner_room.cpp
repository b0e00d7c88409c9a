#include "model/base/error.h"
#include "model/detailing/kinds/fasteners/bolt_set.h"
#include "model/geometry/frame.h"
#include "model/geometry/planar.h"
#include "model/review/checks/bolt_group.h"

namespace gusset::review {
namespace {

using geometry::Box3;
using geometry::Vec2;
using geometry::Vec3;

/// Where a spanner holds a head or a nut, in the group's frame.
struct SpannerSeat {
    std::uint32_t bolt = 0;
    bool isNut = false;
    Box3 room;
};

/// The part of a polygon above a height, or for a `side` of -1 below it.
std::vector<Vec3> clippedAtHeight(const std::vector<Vec3>& polygon, double height, double side)
{
    std::vector<Vec3> kept;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Vec3& from = polygon[i];
        const Vec3& to = polygon[(i + 1) % polygon.size()];
        const double first = side * (from.z() - height);
        const double second = side * (to.z() - height);
        if (first >= 0)
            kept.push_back(from);
        if (first * second < 0)
            kept.emplace_back(from + (to - from) * first / (first - second));
    }
    return kept;
}

/// From the axis of a room to the part of a triangle that lies within its heights.
std::optional<PlaneGap> gapToTriangle(const Box3& room, const std::vector<Vec3>& triangle)
{
    geometry::Loop shadow;
    for (const Vec3& corner : clippedAtHeight(clippedAtHeight(triangle, room.min().z(), 1), room.max().z(), -1))
        shadow.emplace_back(corner.head<2>());
    const Vec2 axis = room.center().head<2>();
    if (shadow.size() > 2 && geometry::contains(shadow, axis))
        return PlaneGap{axis, axis};
    std::optional<PlaneGap> nearest;
    for (std::size_t i = 0; i < shadow.size(); ++i) {
        const PlaneGap gap = gapBetween({axis, axis}, {shadow[i], shadow[(i + 1) % shadow.size()]});
        if (!nearest || gap.length() < nearest->length())
            nearest = gap;
    }
    return nearest;
}

class SpannerRooms {
public:
    SpannerRooms(const BoltGroup& group, detailing::BoltLimit radius, BoltFindings& findings)
        : m_group(group), m_radius(std::move(radius)), m_findings(findings),
          m_toFrame(group.subject.solution->frame.inverse()),
          m_corners(group.size.number("flats") / std::numbers::sqrt3)
    {
        const detailing::BoltSet set = detailing::BoltSet::of(group.component, group.size);
        // A spanner stays a washer's thickness off the face, so the foot of a root radius is not in its way.
        const double washer = group.size.number("washer");
        const double head = set.headWashers * washer + group.size.number("head");
        const double nut = set.nutStack();
        const bool isBolt = group.shape == detailing::FastenerShape::Bolt;
        const bool isNutOnTop = !isBolt || group.component.flag("flip");
        for (std::uint32_t bolt = 0; bolt < group.points.size(); ++bolt) {
            const double grip = group.passages.stacks[bolt].grip();
            const auto add = [&](bool isNut, bool isOnTop) {
                const double height = isNut ? nut : head;
                const Vec2& axis = group.points[bolt];
                const double reach = m_radius.value;
                m_seats.push_back({bolt, isNut,
                                   Box3(Vec3(axis.x() - reach, axis.y() - reach, isOnTop ? washer : -grip - height),
                                        Vec3(axis.x() + reach, axis.y() + reach, isOnTop ? height : -grip - washer))});
                m_rooms[isOnTop ? 0 : 1].extend(m_seats.back().room);
            };
            if (grip > 0 && isBolt)
                add(false, !isNutOnTop);
            if (grip > 0 && set.nuts > 0)
                add(true, isNutOnTop);
        }
    }

    bool reaches(const Box3& bounds, const geometry::Transform& toWorld) const
    {
        return reaches(geometry::transformed(bounds, m_toFrame * toWorld));
    }

    void keepClearOf(const geometry::Mesh& mesh, const geometry::Transform& toWorld, const QString& id,
                     const QString& name)
    {
        const geometry::Transform toFrame = m_toFrame * toWorld;
        m_vertices.clear();
        for (const Vec3& vertex : mesh.vertices)
            m_vertices.push_back(toFrame * vertex);
        for (const auto& [a, b, c] : mesh.triangles) {
            const Box3 box = Box3(m_vertices[a]).extend(m_vertices[b]).extend(m_vertices[c]);
            if (!reaches(box))
                continue;
            for (const SpannerSeat& seat : m_seats)
                if (seat.room.intersects(box))
                    if (const auto gap = gapToTriangle(seat.room, {m_vertices[a], m_vertices[b], m_vertices[c]}))
                        judge(seat, *gap, id, name);
        }
    }

private:
    bool reaches(const Box3& box) const { return m_rooms[0].intersects(box) || m_rooms[1].intersects(box); }

    void judge(const SpannerSeat& seat, const PlaneGap& gap, const QString& id, const QString& name)
    {
        if (gap.length() >= m_radius.value - boltSlack)
            return;
        const bool isStuck = gap.length() < m_corners - boltSlack;
        const QString message =
            isStuck ? (seat.isNut ? tr("%1 leaves a nut no room to turn.") : tr("%1 leaves a head no room to turn."))
                    : (seat.isNut ? tr("%1 leaves no room for a socket on a nut.")
                                  : tr("%1 leaves no room for a socket on a head."));
        m_findings.add({.rule = "spanner-room",
                        .severity = isStuck ? Finding::Severity::Error : Finding::Severity::Warning,
                        .message = message.arg(name),
                        .measured = gap.length(),
                        .required = m_radius.value,
                        .clause = m_radius.clause,
                        .otherId = id,
                        .pieces = {seat.bolt},
                        .dimension = m_group.across(gap, -seat.room.center().z())});
    }

    const BoltGroup& m_group;
    detailing::BoltLimit m_radius;
    BoltFindings& m_findings;
    geometry::Transform m_toFrame;
    double m_corners; ///< the radius that a hexagon sweeps
    std::vector<SpannerSeat> m_seats;
    std::array<Box3, 2> m_rooms; ///< around the seats above the plies, and around those below
    std::vector<Vec3> m_vertices;
};

} // namespace

void checkSpannerRoom(const BoltGroup& group, const catalog::RuleSet& rules, BoltFindings& findings)
{
    if (group.plies.empty())
        return;
    SpannerRooms rooms(group, group.limitsIn(group.plies.front(), rules).spanner(), findings);
    for (const Subject::Element& element : group.subject.elements)
        for (const detailing::Body::Part& part : element.body.parts)
            if (rooms.reaches(part.mesh->bounds(), part.toWorld))
                rooms.keepClearOf(*part.mesh, part.toWorld, element.body.id, element.body.name);
    for (const auto& [other, solution] : group.subject.neighbours) {
        if ((other.kind != "fasteners" && other.kind != "weld") || other.flag("holesOnly"))
            continue;
        for (const detailing::PieceSet& set : solution->pieces) {
            const Box3 bounds = set.type.mesh->bounds();
            for (const Vec3& point : set.points)
                if (const geometry::Transform toWorld = solution->placement * Eigen::Translation3d(point);
                    rooms.reaches(bounds, toWorld))
                    rooms.keepClearOf(*set.type.mesh, toWorld, other.id, other.name);
        }
    }
}

} // namespace gusset::review
