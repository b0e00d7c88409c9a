#include "model/document/layering.h"

#include "model/base/global_id.h"
#include "model/base/quantity.h"
#include "model/detailing/edits.h"
#include "model/detailing/kind.h"
#include "model/document/received_layers.h"
#include "model/exchange/layered_hosts.h"
#include "model/geometry/planar.h"

#include <QRegularExpression>

namespace gusset::document {
namespace {

/// Leaves outside, and insulation between them.
std::vector<MaterialLayer> typedLayers(const std::vector<double>& thicknesses, double whole)
{
    std::vector<MaterialLayer> layers;
    double total = 0;
    for (const double thickness : thicknesses) {
        const bool isOuter = layers.empty() || layers.size() + 1 == thicknesses.size();
        layers.push_back({isOuter ? "Concrete" : "Insulation", {}, thickness});
        total += thickness;
    }
    if (std::abs(total - whole) > layerTolerance)
        throw Error(tr("the layers add up to %1 mm, but the host is %2 mm thick")
                        .arg(formatNumber(total), formatNumber(whole)));
    return layers;
}

/// Rounds off the noise of other units, and lets the thickest layer take up what is missing from the whole.
void fitLayers(std::vector<MaterialLayer>& layers, double whole)
{
    const auto rounded = [](double length) { return std::round(length * 1e3) / 1e3; };
    for (MaterialLayer& layer : layers) {
        layer.thickness = rounded(layer.thickness);
        whole -= layer.thickness;
    }
    double& thickest = std::ranges::max_element(layers, {}, &MaterialLayer::thickness)->thickness;
    thickest = rounded(thickest + whole);
}

/// A cavity counts too: it is no leaf.
bool isInsulation(const MaterialLayer& layer)
{
    static const QRegularExpression words(
        u"insul|isol|d\u00e4mm|aisl|wool|wolle|\\b(eps|xps|pir|pur|air|luft|cavity)\\b"_qs,
        QRegularExpression::CaseInsensitiveOption);
    return layer.material.trimmed().isEmpty() || words.match(layer.material + ' ' + layer.category).hasMatch();
}

double volumeOfBody(const detailing::Body& body)
{
    double volume = 0;
    for (const detailing::Body::Part& part : body.parts)
        volume += std::abs(part.mesh->volume() * part.toWorld.linear().determinant());
    return volume;
}

/// Whether layers are true to their host: they hold its volume, and it fills most of the flat block around them. A
/// curved wall, a wall round a corner and a steel section do not.
bool standInFor(const std::vector<detailing::Solution>& layers, const detailing::Body& host, double thickness)
{
    constexpr double likeness = 0.03;
    constexpr double leastFilled = 0.6;
    double volume = 0;
    std::vector<geometry::Region> sections;
    for (const detailing::Solution& layer : layers) {
        volume += layer.pieces.front().type.mesh->volume();
        for (const detailing::Solid& solid : layer.pieces.front().type.solids) {
            const auto& step = std::get<detailing::Extrusion>(solid);
            geometry::Region& section = sections.emplace_back(geometry::Region{detailing::loopOf(step.outline)});
            for (const detailing::Contour& opening : step.holes)
                section.holes.push_back(detailing::loopOf(opening));
        }
    }
    double face = 0;
    for (const geometry::Region& region : geometry::unite(sections))
        face += geometry::area(region);
    return std::abs(volume - volumeOfBody(host)) <= likeness * volume && volume >= leastFilled * face * thickness;
}

} // namespace

detailing::Detail layersBehind(const Document& document, const detailing::FacePoint& face,
                               const std::vector<double>& thicknesses)
{
    const detailing::Body host = document.body(face.host);
    const detailing::Component* ours = document.design().component(face.host);
    if (document.design().isLayered(face.host) ||
        (ours && detailing::kindNamed(ours->kind).role != detailing::Kind::Role::Member))
        throw Error(tr("%1 cannot be split into layers").arg(host.name));
    const detailing::Component first = detailing::placedOn(detailing::newComponent("layer"), face);
    const geometry::Box3 box = host.boundsIn(host.placement * first.frame.transform());
    const double thickness = std::round(-box.min().z() * 1e3) / 1e3;
    if (std::abs(box.max().z()) > 0.1 || thickness > box.sizes().head<2>().minCoeff())
        throw Error(tr("Point at a broad outer face of a wall or a slab"));

    const ifc::Entity received = ours ? ifc::Entity() : document.model().productByGlobalId(face.host);
    if (received)
        exchange::requireOwnShape(received);
    std::vector<MaterialLayer> layers = thicknesses.empty() ? receivedLayers(received, host, first.frame.transform())
                                                            : typedLayers(thicknesses, thickness);
    if (const double third = std::round(thickness / 3); layers.empty())
        layers = typedLayers({third, third, thickness - 2 * third}, thickness);
    fitLayers(layers, thickness);

    detailing::FreeNames names(document.design());
    detailing::Detail detail{newGlobalId(), names.take(tr("Layers "))};
    double depth = 0;
    std::vector<detailing::Solution> solved;
    for (const MaterialLayer& layer : layers) {
        detailing::Component part = first;
        part.id = newGlobalId();
        part.values = {{"depth", std::exchange(depth, depth + layer.thickness)},
                       {"thickness", layer.thickness},
                       {"use", isInsulation(layer) ? "insulation" : "leaf"},
                       {"material", layer.material.trimmed().isEmpty() ? "Air" : layer.material}};
        if (layer.thickness < 0.1) // a membrane
            continue;
        part.name = names.take(detailing::kindNamed(part.kind).namePrefix);
        solved.push_back(document.preview(detail.components.emplace_back(detailing::checked(part))));
    }
    if (solved.empty() || !standInFor(solved, host, thickness))
        throw Error(tr("%1 is not flat enough to be split into layers").arg(host.name));
    return detail;
}

} // namespace gusset::document
