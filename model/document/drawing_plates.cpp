#include "model/document/drafter.h"

#include "model/geometry/measures.h"
#include "model/geometry/planar.h"

namespace gusset::document {

using geometry::Box3;
using geometry::Vec2;
using geometry::Vec3;
using Matter = Staging::Matter;

namespace {

/// As a plate is marked out: a rounded corner counts where its edges would meet, and a round end by its tip.
geometry::Loop markedCorners(const detailing::Contour& contour)
{
    constexpr double halfTurn = 0.99; // a bulge
    geometry::Loop corners;
    const auto at = [&](std::size_t index) { return contour[index % contour.size()]; };
    bool isPassed = false;
    for (std::size_t index = contour.size(); index <= 2 * contour.size(); ++index) {
        const detailing::Corner start = at(index);
        const Vec2 end = at(index + 1).point;
        const Vec2 in = (start.point - at(index - 1).point).normalized();
        const Vec2 chord = end - start.point;
        const double half = 2 * std::atan(start.bulge);
        const bool isTangent = start.bulge != 0 && (Eigen::Rotation2Dd(half) * in).dot(chord.normalized()) > 0.9999;
        const bool counts = index > contour.size(); // the first turn of the loop only learns what comes before
        if (counts && std::abs(start.bulge) > halfTurn)
            corners.push_back(detailing::arcFrom(start, end).middle);
        else if (counts && isTangent)
            corners.emplace_back(start.point + chord.norm() / 2 / std::cos(half) * in);
        if (counts && !isPassed && (!isTangent || std::abs(start.bulge) > halfTurn))
            corners.push_back(start.point);
        isPassed = isTangent && std::abs(start.bulge) <= halfTurn;
    }
    return corners;
}

bool holdsFastener(const Staging& staging, const geometry::Transform& toPlate, const geometry::Loop& hole)
{
    return std::ranges::any_of(staging.pieces, [&](const Staging::Pieces& pieces) {
        return pieces.matter == Matter::Fastener && !pieces.component.flag("holesOnly") &&
               std::ranges::any_of(pieces.points, [&](const Vec3& point) {
                   return geometry::contains(hole, Vec2((toPlate * point).head<2>()));
               });
    });
}

/// What a body covers when it is seen along y, as x and z.
std::vector<geometry::Region> sideViewOf(const geometry::Mesh& mesh)
{
    std::vector<geometry::Region> faces;
    for (const geometry::Triangle& triangle : mesh.triangles) {
        geometry::Loop loop;
        for (const std::uint32_t corner : triangle)
            loop.emplace_back(mesh.vertices[corner].x(), mesh.vertices[corner].z());
        if (geometry::signedArea(loop) > 1e-3)
            faces.push_back({std::move(loop)});
    }
    return geometry::unite(faces);
}

} // namespace

/// Its sizes, and its distance from the nearer end or side of its host.
void measurePlate(Drafter& drafter, const Staging::Pieces& pieces)
{
    const geometry::Transform frame = Eigen::Translation3d(pieces.points.front()) * geometry::Transform(pieces.axes);
    const Box3 own = pieces.type->mesh->bounds();
    const QString hostId = drafter.document.design().baseHost(pieces.component.host);
    const Box3 host =
        hostId.isEmpty() ? Box3() : drafter.document.body(hostId).boundsIn(drafter.staging.toWorld * frame);
    const Vec3 facing = drafter.facingOf(pieces);
    for (int axis = 0; axis < 3; ++axis) {
        const Vec3 direction = pieces.axes.col(axis);
        const auto reaching = [&](double sign) -> Vec3 {
            return pieces.points.front() + *std::ranges::max_element(pieces.mesh.vertices, {}, [&](const Vec3& vertex) {
                       return sign * direction.dot(vertex) - 1e-6 * vertex.sum();
                   });
        };
        std::vector<Vec3> points{reaching(-1), reaching(1)};
        const double before = host.min()[axis] - own.min()[axis];
        const double after = host.max()[axis] - own.max()[axis];
        const bool isBefore = std::abs(before) < std::abs(after) + 0.01 * direction.sum();
        const bool liesOnHost =
            std::min(host.max()[axis], own.max()[axis]) > std::max(host.min()[axis], own.min()[axis]) + 1;
        const double beyond = isBefore ? -before : after;
        // A side that lies within the plate would split the figure of its size.
        if (liesOnHost && beyond > 0 && std::abs(direction.dot(facing)) < 0.9 && isAlongAxis(direction))
            points.emplace_back(isBefore ? Vec3(points[0] - beyond * direction) : Vec3(points[1] + beyond * direction));
        drafter.addChain(direction, points, facing);
    }
}

void measureShaping(Drafter& drafter, const Staging::Pieces& pieces)
{
    const std::vector<detailing::Solid>& solids = pieces.type->solids;
    const auto* blank = solids.size() == 1 ? std::get_if<detailing::Extrusion>(&solids.front()) : nullptr;
    if (!blank || detailing::asCircle(blank->outline))
        return;
    const geometry::Transform toJoint =
        Eigen::Translation3d(pieces.points.front()) * geometry::Transform(pieces.axes) * blank->frame;
    const Vec3 facing = toJoint.linear().col(2);
    if (std::abs(facing.dot(drafter.facingOf(pieces))) < 0.9) // a section, such as an angle's
        return;
    const auto placed = [&](const Vec2& point) -> Vec3 { return toJoint * Vec3(point.x(), point.y(), 0); };
    const auto measure = [&](const geometry::Loop& corners) {
        std::vector<Vec3> points(corners.size());
        std::ranges::transform(corners, points.begin(), placed);
        for (int axis = 0; axis < 2; ++axis)
            drafter.addChain(toJoint.linear().col(axis), points, facing);
    };
    const geometry::Loop outline = markedCorners(blank->outline);
    measure(outline);

    const geometry::Box2 box = geometry::boxOf(outline);
    geometry::Loop inner{box.min(), box.max()};
    View& view = *drafter.viewsFacing(facing).front();
    QSet<qint64> diameters;
    for (const detailing::Contour& hole : blank->holes) {
        if (holdsFastener(drafter.staging, toJoint.inverse(), detailing::loopOf(hole)))
            continue;
        if (const auto circle = detailing::asCircle(hole)) {
            inner.push_back(circle->centre);
            if (const qint64 tenths = std::llround(20 * circle->radius); !diameters.contains(tenths)) {
                diameters << tenths;
                const Vec2 centre = (view.fromJoint * placed(circle->centre)).head<2>();
                view.marks.push_back(
                    {.point = centre + circle->radius * Vec2(1, 1).normalized(), .diameter = 2 * circle->radius});
            }
        } else {
            std::ranges::copy(markedCorners(hole), std::back_inserter(inner));
        }
    }
    measure(inner);
}

void measureNotches(Drafter& drafter, const QString& memberId)
{
    constexpr double level = 0.1;  // mm
    constexpr double shortest = 5; // mm
    constexpr std::size_t mostTriangles = 20'000;
    const Staging& staging = drafter.staging;
    if (memberId.isEmpty() || !staging.concrete.isEmpty())
        return;
    geometry::Mesh mesh;
    for (const detailing::Body::Part& part : drafter.document.body(memberId).parts)
        mesh.append(*part.mesh, staging.toWorld.inverse() * part.toWorld);
    const Box3 bounds = mesh.bounds();
    if (mesh.triangles.size() > mostTriangles || bounds.sizes().x() < bounds.sizes().maxCoeff())
        return;
    const auto placed = [&](const Vec2& point) { return Vec3(point.x(), staging.crop.center().y(), point.y()); };
    for (const geometry::Region& region : sideViewOf(mesh)) {
        const geometry::Loop& loop = region.outer;
        for (std::size_t index = 0; index < loop.size(); ++index) {
            // A notch's floor is level, and lies between the member's top and bottom.
            const Vec2& from = loop[index];
            const Vec2& to = loop[(index + 1) % loop.size()];
            const double face = to.x() < from.x() ? bounds.max().z() : bounds.min().z();
            if (std::abs(to.y() - from.y()) > level || (to - from).norm() < shortest || std::abs(from.y() - face) < 1)
                continue;
            const Vec2 shoulder = std::ranges::min(loop, {}, [&](const Vec2& corner) {
                return std::pair(std::abs(corner.y() - face) > level, std::abs(2 * corner.x() - from.x() - to.x()));
            });
            const Vec2& end = std::abs(from.x() - shoulder.x()) > std::abs(to.x() - shoulder.x()) ? from : to;
            if (staging.crop.contains(placed(end)) || staging.crop.contains(placed(shoulder)))
                for (const int axis : {0, 2})
                    drafter.addChain(Vec3::Unit(axis), {placed(shoulder), placed(end)}, Vec3::UnitY());
        }
    }
}

} // namespace gusset::document
