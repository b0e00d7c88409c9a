#include "ui/shell/review_view.h"

#include "model/base/error.h"
#include "model/document/checking.h"
#include "ui/panels/checker.h"
#include "ui/panels/standings.h"

namespace gusset::ui {

using geometry::Box3;
using geometry::Vec3;

namespace {

/// At the face that a component stands on, from a little above and beside, so that what is square to it shows too.
void lookAtPlace(Viewport& viewport, const detailing::Solution& solution, const Box3& box, double margin)
{
    const Vec3 out = solution.frame.linear().col(2);
    const bool isLevel = std::abs(out.z()) > 0.9;
    const Vec3 aside = isLevel ? Vec3(0.4, -0.6, 0) : Vec3(0.4 * Vec3::UnitZ().cross(out) + 0.3 * Vec3::UnitZ());
    Camera camera = viewport.camera();
    const Box3 around(box.min() - Vec3::Constant(margin), box.max() + Vec3::Constant(margin));
    camera.lookAlong(-(out + aside).normalized());
    camera.frame({&around, 1});
    viewport.lookAt(camera);
}

std::vector<Vec3> piecePointsOf(const detailing::Solution& solution, const review::Finding& finding)
{
    std::vector<Vec3> all;
    for (const detailing::PieceSet& set : solution.pieces)
        for (const Vec3& point : set.points)
            all.push_back(solution.placement * point);
    std::vector<Vec3> points;
    for (const std::uint32_t piece : finding.pieces)
        if (piece < all.size())
            points.push_back(all[piece]);
    return points;
}

} // namespace

Overlay overlayOf(const document::Document& document, const review::Finding& finding, Units units)
{
    constexpr auto tone = Overlay::Tone::Warning;
    const auto solution = document.solution(finding.componentId);
    Overlay overlay;
    if (!finding.dimension) {
        for (const Vec3& point : piecePointsOf(*solution, finding))
            overlay.markers.push_back({point, Overlay::Marker::Form::Ring, tone});
        return overlay;
    }
    const auto& [from, to] = *finding.dimension;
    overlay.lines.push_back({from, to, tone});
    for (const Vec3& end : {from, to})
        overlay.markers.push_back({end, Overlay::Marker::Form::Cross, tone});
    QString text = valueText(finding.measured, finding.unit, units);
    if (finding.measured && finding.required)
        text = (*finding.measured < *finding.required ? tr("%1, at least %2") : tr("%1, at most %2"))
                   .arg(text, valueText(finding.required, finding.unit, units));
    if (!text.isEmpty())
        overlay.labels.push_back({from.z() > to.z() ? from : to, text, tone, {0, -26}});
    return overlay;
}

void frameFinding(Viewport& viewport, const document::Document& document, const review::Finding& finding)
{
    const auto solution = document.solution(finding.componentId);
    if (finding.dimension)
        lookAtPlace(viewport, *solution, Box3(finding.dimension->from).extend(finding.dimension->to), 70);
    else
        lookAtPlace(viewport, *solution, solution->box, 40);
}

void isolateDetail(Viewport& viewport, const document::Document& document, const detailing::Detail& detail,
                   const QSet<QString>& others)
{
    const QSet<QString> wanted = idsTouchedBy(document, detail) + others;
    viewport.isolate(wanted.values());
    // A host brings along every detail that stands on it.
    QStringList unwanted;
    for (const QString& key : *viewport.visibility().isolated)
        if (const auto* part = document.design().component(key);
            part && document::isChecked(*part) && !wanted.contains(key))
            unwanted << key;
    viewport.conceal(unwanted);
}

void frameDetail(Viewport& viewport, const document::Document& document, const detailing::Detail& detail)
{
    Box3 box;
    for (const detailing::Component& component : detail.components)
        box.extend(document.solution(component.id)->box);
    if (!box.isEmpty())
        lookAtPlace(viewport, *document.solution(detail.components.back().id), box, 50);
}

void SavedView::restore(Viewport& viewport) const
{
    visibility.isolated ? viewport.isolate(visibility.isolated->values()) : viewport.showAll();
    viewport.conceal(visibility.hidden.values());
    viewport.setSection(visibility.section);
    viewport.setSeeThrough(visibility.seeThrough);
    viewport.setColouring(colouring);
    viewport.lookAt(camera);
}

} // namespace gusset::ui
