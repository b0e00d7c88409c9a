#include "model/templates/recipes/steel/beam_end.h"

#include "model/base/error.h"
#include "model/geometry/boolean.h"
#include "model/geometry/frame.h"
#include "model/geometry/planar.h"

namespace gusset::templates::steel {
namespace {

constexpr double widestEndGap = 400; // mm

bool isRounded(const Member& member)
{
    return member.section.shape == Shape::Tube || member.section.shape == Shape::Round;
}

/// The side of the support that most of the beam's depth points at.
FacePoint faceAtEnd(const Member& beam, const Member& support)
{
    constexpr int probes = 21;
    std::vector<FacePoint> hits;
    for (int i = 0; i < probes; ++i) {
        const Vec3 origin(beam.length / 2, beam.section.webCentre, beam.section.depth * ((i + 0.5) / probes - 0.5));
        const std::optional<FacePoint> hit = faceAhead(support.body, {beam.frame * origin, -beam.axis()});
        if (hit && std::abs(hit->normal.dot(support.axis())) < 0.2)
            hits.push_back(*hit);
    }
    if (hits.empty())
        throw Error(tr("%1 does not run toward a side of %2").arg(beam.body.name, support.body.name));
    FacePoint face = *std::ranges::max_element(hits, {}, [&](const FacePoint& hit) {
        return std::ranges::count_if(hits, [&](const FacePoint& other) {
            return other.normal.dot(hit.normal) > 0.9999 && std::abs((other.point - hit.point).dot(hit.normal)) < 0.1;
        });
    });
    if (isRounded(support)) {
        const Vec3 radius = face.point - support.start();
        face.normal = (radius - radius.dot(support.axis()) * support.axis()).normalized();
    }
    constexpr double steepest = 60; // degrees
    const double angle = std::acos(std::min(1.0, face.normal.dot(beam.axis()))) * 180 / geometry::pi;
    if (angle > steepest + slack)
        throw Error(tr("%1 is %2 degrees off square to %3, and the most is %4")
                        .arg(beam.body.name, mm(angle), support.body.name, mm(steepest)));
    return face;
}

geometry::Mesh meshIn(const Body& body, const Transform& frame)
{
    geometry::Mesh mesh;
    for (const Body::Part& part : body.parts)
        mesh.append(*part.mesh, frame.inverse() * part.toWorld);
    return mesh;
}

/// What the support takes of the beam's upper and lower halves beyond a gap from the face, in the beam's frame.
std::array<geometry::Box3, 2> overlapsOf(const BeamEnd& end, double gap)
{
    std::array<geometry::Box3, 2> boxes;
    if (end.support.body.boundsIn(end.face).max().z() < std::max(gap, end.nearest) + slack)
        return boxes;
    const Transform face = end.beam.frame.inverse() * end.face;
    const geometry::Mesh ahead =
        geometry::clip(meshIn(end.support.body, end.beam.frame), face * Vec3(0, 0, gap), -face.linear().col(2));
    const geometry::Mesh common = geometry::intersect(meshIn(end.beam.body, end.beam.frame), ahead);
    if (common.volume() < 1)
        return boxes;
    for (const geometry::Triangle& triangle : common.triangles)
        for (const std::uint32_t corner : triangle)
            boxes[common.vertices[corner].z() > 0 ? 0 : 1].extend(common.vertices[corner]);
    return boxes;
}

} // namespace

BeamEnd::BeamEnd(const Joint& joint) : beam(joint.members[0]), support(joint.members[1])
{
    requireSteel(beam);
    requireSteel(support);
    const FacePoint hit = faceAtEnd(beam, support);
    const Vec3 onAxis = beam.frame * Vec3(0, beam.section.webCentre, 0);
    const double along = (hit.point - onAxis).dot(hit.normal) / beam.axis().dot(hit.normal);
    if (-along > widestEndGap)
        throw Error(tr("%1 stops %2 mm short of %3").arg(beam.body.name, mm(-along), support.body.name));
    if (along > std::hypot(support.section.width, support.section.depth) + widestEndGap / 4)
        throw Error(
            tr("%1 does not end at %2: it runs on for %3 mm").arg(beam.body.name, support.body.name, mm(along)));
    const Vec3 origin = onAxis + along * beam.axis();
    const Vec3 out = -beam.frame.linear().col(1);
    const Vec3 up = out.cross(hit.normal).normalized();
    web = geometry::frameFrom(origin, out, up.cross(out));
    face = geometry::frameFrom(origin, hit.normal, up.cross(hit.normal));
    nearest = beam.body.boundsIn(face).min().z();

    if (isRounded(support)) {
        const double half = support.section.width / 2 * std::sin(geometry::pi / 3); // a third of the way round
        const geometry::Box3 box = support.body.boundsIn(face);
        flat = behind = {{rectangle({-half, box.min().y()}, {half, box.max().y()})}};
        return;
    }
    constexpr double skin = 0.05; // mm
    flat = behind = support.body.section(shifted(face, 0, 0, -skin));
    for (geometry::Region& region : flat)
        region.holes.clear();
    ahead = support.body.section(shifted(face, 0, 0, skin));
    flat = geometry::subtract(flat, ahead);
}

Regions BeamEnd::webAfterCuts(Draft& draft, double leastGap, double gap) const
{
    const Transform toWeb = web.inverse() * beam.frame;
    const double far = beam.length + beam.section.depth;
    Regions cuts;
    const bool isCut = nearest < leastGap - slack;
    if (isCut) {
        const Vec3 normal = face.linear().col(2);
        noteCutBack(draft, beam, (gap - nearest) / beam.axis().dot(normal), gap, support.body.name);
        cuts.push_back({rectangle({-far, -far}, {gap / web.linear().col(0).dot(normal), far})});
    }
    const double clear = draft.practice("gap");
    const double end = std::max(0.0, (beam.frame.inverse() * face * Vec3(0, 0, isCut ? gap : nearest)).x());
    double side = 1;
    for (const geometry::Box3& box : overlapsOf(*this, isCut ? gap : leastGap)) {
        if (!box.isEmpty()) {
            const double length = roundedUp(box.max().x() + clear - end, draft.step());
            if (std::abs(support.axis().dot(web.linear().col(1))) > 0.5) { // between a column's flanges
                draft.parts.notes << (side > 0 ? tr("The top flange of %1 must be trimmed over %2 mm, to clear %3.")
                                               : tr("The bottom flange of %1 must be trimmed over %2 mm, to clear %3."))
                                         .arg(beam.body.name, mm(length), support.body.name);
            } else {
                const double inner = side > 0 ? box.min().z() : -box.max().z();
                const double depth = roundedUp(beam.section.depth / 2 - inner + clear, draft.step());
                draft.parts.notes << (side > 0 ? tr("%1 must be notched at the top, %2 mm long and %3 mm deep.")
                                               : tr("%1 must be notched at the bottom, %2 mm long and %3 mm deep."))
                                         .arg(beam.body.name, mm(length), mm(depth));
                geometry::Loop notch =
                    rectangle({-far, side * (beam.section.depth / 2 - depth)}, {end + length, side * far});
                for (Vec2& corner : notch)
                    corner = (toWeb * Vec3(corner.x(), 0, corner.y())).head<2>();
                cuts.push_back({notch});
            }
        }
        side = -side;
    }
    return geometry::subtract(beam.body.section(web), cuts);
}

Span BeamEnd::flatBetween(double fromX, double toX) const
{
    const Span flatWeb = flatOfWeb(beam.section);
    const double rise = web.linear().col(1).dot(beam.frame.linear().col(2));
    const auto [low, high] = std::minmax({topAt(fromX), topAt(toX)});
    return {high + (flatWeb.from - beam.section.depth / 2) / rise, low + (flatWeb.to - beam.section.depth / 2) / rise};
}

double BeamEnd::topAt(double x) const
{
    const Vec3 up = web.linear().transpose() * beam.frame.linear().col(2);
    return (beam.section.depth / 2 - x * up.x()) / up.y();
}

double BeamEnd::surfaceAt(double y, double z) const
{
    const Vec3 normal = web.linear().transpose() * face.linear().col(2);
    if (isRounded(support))
        if (const auto hit = faceAhead(support.body, {web * Vec3(widestEndGap, y, z), -web.linear().col(0)}))
            return (web.inverse() * hit->point).x();
    return -z * normal.z() / normal.x();
}

std::optional<double> BeamEnd::plyAt(const Vec2& point, const Bolting& bolts) const
{
    if (edgeDistance(behind, point) < bolts.leastEdge - slack)
        return {};
    const geometry::Ray inward{face * Vec3(point.x(), point.y(), 0), -face.linear().col(2)};
    for (const Span& ply : support.body.spans(inward)) {
        constexpr double thickest = 5; // diameters
        if (std::abs(ply.from) < 1 && ply.to < thickest * bolts.diameter &&
            leavesRoom(support.body, {inward.at(ply.to), inward.direction}, bolts, bolts.tailHeight() + bolts.diameter))
            return ply.to;
    }
    return {};
}

void BeamEnd::requireOpenSupport() const
{
    if (support.section.isHollow())
        throw Error(tr("%1 is hollow, so nuts cannot be reached inside it. A fin plate can be welded to it")
                        .arg(support.body.name));
}

double BeamEnd::skew() const
{
    return std::asin(std::abs(web.linear().col(2).dot(face.linear().col(2)))) * 180 / geometry::pi;
}

QStringList beamEndPicks()
{
    return {tr("the beam"), tr("the column or beam that carries it")};
}

} // namespace gusset::templates::steel
