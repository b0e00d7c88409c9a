#include "model/document/snapping.h"

#include "model/base/error.h"
#include "model/base/limits.h"
#include "model/detailing/kind.h"
#include "model/detailing/setting_out.h"
#include "model/document/reference_snapping.h"

#include <map>

namespace gusset::document {
namespace {

using detailing::Body;
using detailing::Component;
using detailing::lifted;
using detailing::Snap;
using detailing::SnapPlane;
using geometry::Box2;
using geometry::Loop;
using geometry::Transform;
using geometry::Vec2;
using geometry::Vec3;

/// Joins a face's edges end to end.
std::vector<Loop> loopsOfBorder(const std::vector<Vec3>& border, const Transform& toPlane)
{
    const auto keyAt = [&](std::size_t i) { return std::array{border[i].x(), border[i].y(), border[i].z()}; };
    std::multimap<std::array<double, 3>, std::size_t> edgesFrom;
    for (std::size_t i = 0; i + 1 < border.size(); i += 2)
        edgesFrom.emplace(keyAt(i), i);
    std::vector<Loop> loops;
    while (!edgesFrom.empty()) {
        Loop& loop = loops.emplace_back();
        for (auto edge = edgesFrom.begin(); edge != edgesFrom.end();) {
            const std::size_t i = edge->second;
            loop.emplace_back((toPlane * border[i]).head<2>());
            edgesFrom.erase(edge);
            edge = edgesFrom.find(keyAt(i + 1));
        }
    }
    return loops;
}

void addPiecesOf(const Component& component, const detailing::Solution& solution, const Vec2& near, SnapPlane& plane)
{
    constexpr double around = 1000; // mm
    constexpr double offPlane = 60; // mm
    const Transform toPlane = plane.toWorld().inverse();
    const Transform piecesToPlane = toPlane * solution.placement;
    const bool isFastener = detailing::kindNamed(component.kind).role == detailing::Kind::Role::Fastener;
    if (isFastener && std::abs(piecesToPlane.linear()(2, 2)) < 0.999)
        return;
    const std::vector<Vec3> corners = component.has("outline") ? detailing::cornersOf(component) : std::vector<Vec3>();
    const QString name = (!corners.empty()          ? tr("Corner of %1")
                          : !solution.holes.empty() ? tr("Hole centre of %1")
                                                    : tr("Piece of %1"))
                             .arg(component.name);
    const QString inLine = tr("In line with %1").arg(component.name);
    const auto add = [&](const Vec3& point, Snap::Type type) {
        const Vec3 local = piecesToPlane * point;
        if (std::abs(local.z()) > offPlane || (local.head<2>() - near).norm() > around)
            return;
        plane.addPoint(local.head<2>(), type, name);
        plane.addLinesThrough(local.head<2>(), inLine);
    };
    for (const detailing::PieceSet& set : solution.pieces) {
        for (const Vec3& point : set.points) {
            if (corners.empty())
                add(point, Snap::Type::Centre);
            for (const Vec3& corner : corners)
                add(point + corner, Snap::Type::Corner);
        }
    }
}

void addPiecesNear(const Document& document, const Visibility& visibility, const Vec2& near,
                   const std::function<bool(const Component&)>& isLeftOut, SnapPlane& plane)
{
    const Vec3 centre = plane.toWorld() * lifted(near);
    const Vec3 around = Vec3::Constant(1000); // mm
    for (const QString& id : document.componentsIn({centre - around, centre + around})) {
        const Component& component = *document.design().component(id);
        const auto role = detailing::kindNamed(component.kind).role;
        const bool isPiece = role == detailing::Kind::Role::Ply || role == detailing::Kind::Role::Fastener;
        if (isPiece && detailing::standsFreely(component) && visibility.shows(id) && !isLeftOut(component))
            addPiecesOf(component, *document.solution(id), near, plane);
    }
}

bool isSameBody(const Body& first, const Body& second)
{
    return std::ranges::equal(first.parts, second.parts, [](const Body::Part& one, const Body::Part& other) {
        return one.mesh == other.mesh && one.toWorld.matrix() == other.toWorld.matrix();
    });
}

} // namespace

void Snapping::addMember(const Body& body, SnapPlane& plane)
{
    constexpr std::size_t mostTriangles = 5000; // more would hold up the cursor
    constexpr double leastSlenderness = 1.5;
    if (!isSameBody(body, m_measured)) {
        m_measured = body;
        m_member.reset();
        std::size_t triangles = 0;
        for (const Body::Part& part : body.parts)
            triangles += part.mesh->triangles.size();
        if (triangles <= mostTriangles)
            m_member = detailing::memberIfSolid(body);
    }
    if (m_member && m_member->length > leastSlenderness * std::max(m_member->section.width, m_member->section.depth))
        plane.addMember(*m_member);
}

SnapPlane Snapping::planeOf(const Document& document, const detailing::FacePoint& face, const Visibility& visibility)
{
    const Body host = document.body(face.host);
    const Transform frame = detailing::frameOn(face);
    SnapPlane plane(host.placement * frame);
    addMember(host, plane);
    addPiecesNear(
        document, visibility, Vec2::Zero(), [&](const Component& other) { return other.id == face.host; }, plane);
    addReferenceSnaps(document, visibility, plane);
    plane.addFace(loopsOfBorder(face.border, frame.inverse(Eigen::Isometry)));
    return plane;
}

SnapPlane Snapping::planeUnder(const Document& document, const Component& component, const Visibility& visibility)
{
    constexpr double underFace = 0.1; // mm
    SnapPlane plane(document.solution(component.id)->frame);
    const auto isLeftOut = [&](const Component& other) {
        for (const Component* each = &other; each; each = document.design().component(each->host))
            if (each->id == component.id)
                return true;
        return other.id == component.host;
    };
    addPiecesNear(document, visibility, Vec2::Zero(), isLeftOut, plane);
    addReferenceSnaps(document, visibility, plane);
    if (component.host.isEmpty() || !visibility.shows(component.host))
        return plane;
    const Body host = document.body(component.host);
    addMember(host, plane);
    std::vector<Loop> loops;
    for (const geometry::Region& region : host.section(plane.toWorld() * Eigen::Translation3d(0, 0, -underFace))) {
        loops.push_back(region.outer);
        loops.insert(loops.end(), region.holes.begin(), region.holes.end());
    }
    plane.addFace(loops);
    return plane;
}

Aim Snapping::aim(const Document& document, const detailing::FacePoint& face, const Visibility& visibility,
                  detailing::Pull pull, const Box2& carried, const Typed& typed)
{
    const SnapPlane plane = planeOf(document, face, visibility);
    const Body host = document.body(face.host);
    const Box2 room = detailing::roomAround(host, plane.toWorld(), carried);
    // Seen from afar, a narrow face would otherwise be all edge.
    if (!plane.face().isEmpty() && !carried.sizes().isZero())
        pull.reach = std::min(pull.reach, plane.face().sizes().minCoeff() / 8);

    SnapPlane::Query query{.point = Vec2::Zero(), .pull = pull, .carried = carried};
    std::array<bool, 2> atStart{};
    for (int axis = 0; axis < 2; ++axis) {
        atStart[axis] = detailing::isNearerToStart(carried, room, axis);
        query.stepsFrom[axis] = atStart[axis] ? (room.min() - carried.min())[axis] : (room.max() - carried.max())[axis];
        if (typed[axis]) {
            query.point[axis] = query.stepsFrom[axis] + (atStart[axis] ? *typed[axis] : -*typed[axis]);
            query.axis = 1 - axis;
        }
    }
    if (typed[0] && typed[1])
        query.pull = {};

    Aim aim{face, plane.snap(query), plane.toWorld()};
    aim.at.point = detailing::frameOn(face) * lifted(aim.snap.point);
    const Box2 extent = carried.translated(aim.snap.point);
    const Box2 roomThere = detailing::roomAround(host, plane.toWorld(), extent); // a skew edge has moved with it
    for (int axis = 0; axis < 2; ++axis)
        aim.distances.push_back(detailing::edgeDistance(extent, roomThere, axis, atStart[axis]));
    return aim;
}

Box2 extentOn(const Component& component, const detailing::FacePoint& face)
{
    const Component placed = detailing::placedAt(component, face);
    const Transform toFace = detailing::frameOn(face).inverse(Eigen::Isometry) * placed.frame.transform();
    const Box2 own = detailing::extentOf(placed);
    Box2 extent;
    for (int corner = 0; corner < 4; ++corner)
        extent.extend((toFace * lifted(own.corner(static_cast<Box2::CornerType>(corner)))).head<2>());
    // A kind that centres itself across the face, as a stiffener does, is still aimed by the cursor.
    return extent.translated(Vec2(-extent.center()));
}

std::optional<Vec2> pointInPlane(const Transform& frame, const geometry::Ray& ray, double height)
{
    const Transform toFrame = frame.inverse();
    const geometry::Ray local{toFrame * ray.origin, toFrame.linear() * ray.direction};
    const double distance = (height - local.origin.z()) / local.direction.z();
    const Vec2 point = local.at(distance).head<2>();
    return distance > 0 && point.norm() < limits::componentSize / 2 ? std::optional(point) : std::nullopt;
}

std::optional<Snap> snapToBar(const Document& document, const Pick& hit, const geometry::Ray& ray, double reach)
{
    const auto solution = document.solution(hit.item.id);
    if (!solution || detailing::kindNamed(document.design().component(hit.item.id)->kind).role !=
                         detailing::Kind::Role::Reinforcement)
        return std::nullopt;
    const auto set = std::ranges::find(solution->pieces, hit.mesh, [](const auto& each) { return each.type.mesh; });
    if (set == solution->pieces.end())
        return std::nullopt;
    const Vec3 cursor = hit.meshToWorld.inverse() * ray.at(hit.distance);
    std::optional<Snap> nearest;
    double least = std::numeric_limits<double>::infinity();
    for (const detailing::Solid& solid : set->type.solids) {
        const auto* rod = std::get_if<detailing::Rod>(&solid);
        for (std::size_t i = 1; rod && i < rod->corners.size(); ++i) {
            const Vec3 leg = rod->corners[i] - rod->corners[i - 1];
            const double along = std::clamp((cursor - rod->corners[i - 1]).dot(leg.normalized()), 0.0, leg.norm());
            const double distance = (rod->corners[i - 1] + along * leg.normalized() - cursor).norm();
            if (distance >= least)
                continue;
            least = distance;
            const bool isAtCorner = std::min(along, leg.norm() - along) < reach;
            const double share = isAtCorner ? std::round(along / leg.norm()) : along / leg.norm();
            nearest = Snap{.type = isAtCorner ? Snap::Type::Corner : Snap::Type::Line,
                           .name = isAtCorner ? tr("Corner of a bar") : tr("Bar axis"),
                           .marker = hit.meshToWorld * Vec3(rod->corners[i - 1] + share * leg)};
        }
    }
    return nearest;
}

} // namespace gusset::document
