#include "model/document/bundle.h"

#include "model/base/error.h"
#include "model/detailing/kind.h"
#include "model/detailing/member.h"
#include "model/geometry/frame.h"

namespace gusset::document {
namespace {

using detailing::Component;
using geometry::Transform;
using geometry::Vec3;

/// With x along the member, and y upward where it can be, so that what is upright on one face is so on another.
Transform gripOnFace(const detailing::Body& host, const Vec3& point, const Vec3& normal)
{
    const std::optional<detailing::Member> member = detailing::memberIfSolid(host);
    const Eigen::Matrix3d axes = (member ? member->frame : host.placement).linear();
    const Vec3 along = axes.col(std::abs(axes.col(0).dot(normal)) < 0.9 ? 0 : 1);
    return geometry::frameFrom(point, normal, normal.cross(along).z() < -0.1 ? Vec3(-along) : along);
}

Transform gripOf(const Document& document, const Component& leader)
{
    const detailing::Solution& solution = *document.solution(leader.id);
    const Vec3 origin = solution.frame.translation();
    if (leader.host.isEmpty())
        return Transform(Eigen::Translation3d(origin.x(), origin.y(), 0));
    Vec3 middle = Vec3::Zero();
    if (leader.kind == "weld") {
        middle.x() = leader.number("length") / 2; // on its edge, however far the seam runs
    } else if (!fillsItsHost(leader)) {
        geometry::Box3 box;
        for (const geometry::Box3& piece : pieceBoxes(solution, solution.frame))
            box.extend(piece);
        middle.head<2>() = box.center().head<2>();
    }
    return gripOnFace(document.body(leader.host), solution.frame * middle, solution.frame.linear().col(2));
}

/// The bodies that lie just behind a frame's origin.
QStringList bodiesBehind(const Document& document, const Transform& frame)
{
    constexpr double probe = 0.5; // mm
    const geometry::Ray inward{frame.translation(), -frame.linear().col(2)};
    const Vec3 margin = Vec3::Constant(2 * probe);
    const auto holdsProbe = [](const geometry::Span& span) { return span.from < probe && span.to > probe; };
    QStringList ids;
    for (const detailing::Body& body :
         document.surroundings()->pliesIn({inward.origin - margin, inward.origin + margin}))
        if (std::ranges::any_of(body.spans(inward), holdsProbe))
            ids << body.id;
    return ids;
}

} // namespace

bool Bundle::contains(const QString& id) const
{
    return std::ranges::any_of(parts, [&](const Part& part) { return part.component.id == id; });
}

Bundle bundleOf(const Document& document, const QStringList& ids)
{
    const detailing::Design& design = document.design();
    QStringList chosen;
    for (const QString& id : ids) {
        if (const detailing::Detail* detail = design.detail(id))
            std::ranges::transform(detail->components, std::back_inserter(chosen), &Component::id);
        else if (design.component(id))
            chosen << id;
    }
    chosen.removeDuplicates();
    const QSet<QString> all(chosen.begin(), chosen.end());
    chosen.removeIf([&](const QString& id) {
        for (const Component* below = design.component(id); below; below = design.component(below->host))
            if (all.contains(below->host))
                return true;
        return false;
    });
    if (chosen.isEmpty())
        throw Error(tr("Select a detail or a component first"));
    // Fasteners take their places from the plies, so a ply leads where there is one.
    std::ranges::stable_sort(
        chosen, {}, [&](const QString& id) { return !detailing::kindNamed(design.component(id)->kind).carries(); });

    Bundle bundle;
    const qsizetype roots = chosen.size();
    for (qsizetype i = 0; i < chosen.size(); ++i) {
        const Component& component = *design.component(chosen[i]);
        if (i < roots && detailing::kindNamed(component.kind).role == detailing::Kind::Role::Layer)
            throw Error(tr("%1 is a layer of its host, and cannot go without it").arg(component.name));
        const detailing::Detail& detail = *design.detailOf(component.id);
        bundle.parts.push_back({component, document.solution(component.id)->frame, detail.id, detail.name, i < roots});
        QStringList guests = design.hostedBy(component.id);
        std::ranges::sort(guests, {}, [&](const QString& id) {
            const detailing::Detail* owner = design.detailOf(id);
            return std::pair(owner, design.component(id) - owner->components.data());
        });
        chosen += guests;
    }
    bundle.grip = gripOf(document, bundle.leader().component);
    return bundle;
}

Bundle placedOn(const Document& document, Bundle bundle, const detailing::FacePoint& face, double angle)
{
    const detailing::Body host = document.body(face.host);
    const Transform grip = gripOnFace(host, host.placement * face.point, host.placement.linear() * face.normal) *
                           Eigen::AngleAxisd(angle, Vec3::UnitZ());
    const Transform move = grip * bundle.grip.inverse();
    const QString formerHost = bundle.leader().component.host;
    bundle.grip = grip;
    for (Bundle::Part& part : bundle.parts) {
        part.world = move * part.world;
        if (!part.isRoot)
            continue;
        QStringList found = part.component.host == formerHost ? QStringList() : bodiesBehind(document, part.world);
        found.removeIf([&](const QString& id) { return bundle.contains(id); });
        part.component.host = found.value(0, face.host);
    }
    return bundle;
}

void findHosts(const Document& document, Bundle& bundle, const QString& member)
{
    for (Bundle::Part& part : bundle.parts) {
        QString& host = part.component.host;
        if (!part.isRoot || host == member || host.isEmpty())
            continue;
        QStringList found = bodiesBehind(document, part.world);
        found.removeIf([&](const QString& id) { return bundle.contains(id); });
        if (!found.contains(host))
            host = found.value(0, document.design().baseHost(host));
    }
}

QString memberUnder(const Document& document, const Bundle& bundle)
{
    const Bundle::Part& leader = bundle.leader();
    QString member = document.design()
                         .detail(leader.detailId)
                         ->seat.members.value(0, document.design().baseHost(leader.component.host));
    if (member.isEmpty())
        throw Error(tr("%1 stands on no member").arg(leader.component.name));
    return member;
}

bool fillsItsHost(const Component& component)
{
    return detailing::kindNamed(component.kind).role == detailing::Kind::Role::Reinforcement && !component.has("path");
}

std::vector<geometry::Box3> pieceBoxes(const detailing::Solution& solution, const Transform& frame)
{
    const Transform toFrame = frame.inverse() * solution.placement;
    std::vector<geometry::Box3> boxes;
    for (const detailing::PieceSet& set : solution.pieces) {
        geometry::Box3 box;
        for (const Vec3& vertex : set.type.mesh->vertices)
            box.extend(toFrame * vertex);
        for (const Vec3& point : set.points)
            boxes.push_back(box.translated(toFrame.linear() * point));
    }
    return boxes;
}

} // namespace gusset::document
