#include "ui/panels/bcf_viewing.h"

#include "model/document/topics.h"
#include "ui/tools/editor.h"
#include "ui/viewport/viewport.h"

namespace gusset::ui {

using exchange::bcf::Viewpoint;
using geometry::Vec3;

namespace {

constexpr const char* viewpointOverlay = "bcf";

/// Gives how many planes do not run along the world's axes, as the sides of a section box must.
int cutByPlanes(const std::vector<geometry::Ray>& planes, Viewport& viewport)
{
    constexpr double square = 0.99999;
    const Vec3 margin = Vec3::Constant(100);
    geometry::Box3 box = viewport.extent();
    box = {box.min() - margin, box.max() + margin};
    int oblique = 0;
    for (const geometry::Ray& plane : planes) {
        Eigen::Index axis = 0;
        if (plane.direction.cwiseAbs().maxCoeff(&axis) < square)
            ++oblique;
        else if (plane.direction[axis] > 0)
            box.max()[axis] = std::min(box.max()[axis], plane.origin[axis]);
        else
            box.min()[axis] = std::max(box.min()[axis], plane.origin[axis]);
    }
    if (box.isEmpty())
        return static_cast<int>(planes.size());
    if (oblique < std::ssize(planes))
        viewport.setSection(box);
    return oblique;
}

/// How far ahead of its camera lies what a viewpoint is about.
double depthOfInterest(const Viewpoint& viewpoint, const document::Document& document, const Viewport& viewport)
{
    constexpr double least = 20; // mm
    const exchange::bcf::Camera& camera = *viewpoint.camera;
    const auto depthOf = [&](const Vec3& point) { return camera.direction.dot(point - camera.eye); };
    if (!viewpoint.lines.empty())
        if (const double depth = depthOf((viewpoint.lines[0].from + viewpoint.lines[0].to) / 2); depth > least)
            return depth;
    if (const auto hit = document::pick(document, {camera.eye, camera.direction}, viewport.visibility()))
        return std::max(least, hit->distance);
    const geometry::Box3 all = viewport.extent();
    return std::max(1000.0, all.isEmpty() ? 0 : depthOf(all.center()));
}

void takeCamera(const Viewpoint& viewpoint, const document::Document& document, Viewport& viewport)
{
    const exchange::bcf::Camera& given = *viewpoint.camera;
    const double depth = depthOfInterest(viewpoint, document, viewport);
    const Vec3 target = given.eye + depth * given.direction;

    Camera camera = viewport.camera();
    camera.lookAlong(given.direction);
    if (const Vec3 top = given.up * -given.direction.z();
        given.direction.head<2>().norm() < 1e-4) // a plan keeps its north
        camera.turnTo(std::atan2(top.y(), top.x()), std::copysign(geometry::pi / 2, given.direction.z()));
    camera.setOrthographic(true);
    const geometry::Box3 point(target);
    camera.frame({&point, 1});
    const double height = camera.millimetresPerPixelAt(target) * camera.viewSize().height();
    const double distance = (camera.eye() - target).norm();

    // Our lens differs from theirs, so the eye moves along its line until as much shows, but never behind a wall.
    double wanted = distance * given.height.value_or(2 * depth * given.slope()) / height;
    if (!given.height)
        if (const auto behind = document::pick(document, {given.eye, -given.direction}, viewport.visibility()))
            wanted = std::min(wanted, depth + 0.9 * behind->distance);
    camera.zoom(target, wanted / distance);
    camera.setOrthographic(given.height.has_value());
    viewport.lookAt(camera);
}

} // namespace

QStringList goToViewpoint(const Viewpoint& viewpoint, Editor& editor, Viewport& viewport)
{
    constexpr qsizetype mostNamed = 20;
    const document::Document& document = *editor.document();
    QStringList notes;
    QStringList missing;
    editor.commitDraft();
    const Selection selected = document::itemsWithGlobalIds(document, viewpoint.selected, missing);
    const Selection excepted = document::itemsWithGlobalIds(document, viewpoint.exceptions, missing);
    missing.removeDuplicates();
    if (!missing.isEmpty())
        notes << tr("Not in this model (%1): %2")
                     .arg(missing.size())
                     .arg(missing.mid(0, mostNamed).join(", ") + (missing.size() > mostNamed ? ", …" : ""));

    QStringList keys;
    for (const document::Item& item : excepted)
        keys << document::keyOf(document, item);
    viewport.setSection(std::nullopt);
    viewport.showAll();
    if (!keys.isEmpty())
        viewpoint.showsByDefault ? viewport.conceal(keys) : viewport.isolate(keys);
    else if (!viewpoint.showsByDefault && !viewpoint.exceptions.isEmpty())
        notes << tr("The viewpoint shows nothing of this model, so all of it is shown.");
    if (const bool isClear = !viewpoint.seeThrough.isEmpty(); isClear != viewport.visibility().seeThrough)
        viewport.setSeeThrough(isClear);
    if (const int left = viewpoint.clippingPlanes.empty() ? 0 : cutByPlanes(viewpoint.clippingPlanes, viewport))
        notes << tr("Clipping planes that make no box along the model's axes are left out: %1.").arg(left);
    editor.select(selected);

    Overlay overlay;
    for (const Viewpoint::Line& line : viewpoint.lines) {
        overlay.lines.push_back({line.from, line.to, Overlay::Tone::Warning});
        for (const Vec3& end : {line.from, line.to})
            overlay.markers.push_back({end, Overlay::Marker::Form::Dot, Overlay::Tone::Warning});
    }
    viewport.showOverlay(viewpointOverlay, overlay);

    if (viewpoint.camera)
        takeCamera(viewpoint, document, viewport);
    else if (!selected.empty() || (!viewpoint.showsByDefault && !excepted.empty()))
        viewport.zoomTo(selected.empty() ? excepted : selected);
    else
        notes << tr("The viewpoint has no camera, and names nothing to look at.");
    return notes;
}

void removeViewpointLines(Viewport& viewport)
{
    viewport.showOverlay(viewpointOverlay, {});
}

} // namespace gusset::ui
