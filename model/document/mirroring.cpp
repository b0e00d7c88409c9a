#include "model/base/error.h"
#include "model/detailing/flipping.h"
#include "model/detailing/member.h"
#include "model/document/arranging.h"
#include "model/geometry/box_tree.h"
#include "model/geometry/frame.h"

namespace gusset::document {
namespace {

using geometry::Transform;
using geometry::Vec3;

/// Whether each piece's image would lie in one of the pieces, as that of a bolt through the web does.
bool coversItsImage(const detailing::Solution& solution, const Transform& mirror)
{
    const std::vector<geometry::Box3> boxes = pieceBoxes(solution, mirror);
    const geometry::BoxTree tree(boxes);
    return std::ranges::all_of(boxes, [&](const geometry::Box3& box) {
        return !tree.overlapping(geometry::Box3(Vec3(box.center().cwiseProduct(Vec3(1, 1, -1))))).empty();
    });
}

} // namespace

Transform mirrorFrame(const Document& document, const Bundle& bundle, Mirror mirror)
{
    if (mirror == Mirror::OwnX || mirror == Mirror::OwnY) {
        const Eigen::Matrix3d axes = bundle.leader().world.linear();
        return geometry::frameFrom(bundle.grip.translation(), axes.col(mirror == Mirror::OwnX ? 1 : 0), axes.col(2));
    }
    const detailing::Member member = detailing::memberOf(document.body(memberUnder(document, bundle)));
    const Eigen::Matrix3d axes = member.frame.linear();
    if (mirror == Mirror::OtherEnd)
        return geometry::frameFrom(member.frame * Vec3(member.length / 2, 0, 0), axes.col(0), axes.col(2));
    const Transform grip = member.frame.inverse() * bundle.grip;
    const double station = grip.translation().x();
    // With no web to go by, the other side is the one opposite the face that it stands on.
    if (!member.section.hasWeb() && std::abs(grip.linear()(2, 2)) > 0.75)
        return geometry::frameFrom(member.frame * Vec3(station, 0, 0), axes.col(2), axes.col(1));
    const double web = member.section.hasWeb() ? member.section.webCentre : 0;
    return geometry::frameFrom(member.frame * Vec3(station, web, 0), axes.col(1), axes.col(2));
}

Arrangement mirrored(const Document& document, const Bundle& bundle, Mirror mirror, Original original)
{
    const Transform frame = mirrorFrame(document, bundle, mirror);
    const Eigen::Hyperplane<double, 3> plane(Vec3(frame.linear().col(2)), Vec3(frame.translation()));
    Bundle images;
    QStringList notes;
    QStringList shared;
    QSet<QString> imaged;
    for (Bundle::Part part : bundle.parts) {
        detailing::Component& component = part.component;
        const detailing::Solution& solution = *document.solution(component.id);
        if (original == Original::Keep && coversItsImage(solution, frame)) {
            shared << component.name;
            continue;
        }
        const detailing::Image image =
            within(component.name, [&] { return detailing::imageOf(component, solution, plane); });
        if (!image.note.isEmpty())
            notes << tr("%1 is no exact image: %2.").arg(component.name, image.note);
        component.values = image.values;
        part.world = image.frame;
        part.isRoot = !imaged.contains(component.host);
        imaged << component.id;
        images.parts.push_back(std::move(part));
    }
    if (images.parts.empty())
        throw Error(tr("A copy of %1 would lie in the original").arg(shared.join(", ")));
    if (!shared.isEmpty())
        notes << tr("Not copied, as the image would lie in the original: %1.").arg(shared.join(", "));
    if (mirror == Mirror::OtherSide || mirror == Mirror::OtherEnd)
        findHosts(document, images, memberUnder(document, bundle));
    Arrangement made = original == Original::Keep ? addCopies(document, {images}, mirror != Mirror::OtherEnd)
                                                  : moveTo(document, images);
    made.notes = notes;
    return made;
}

} // namespace gusset::document
