#include "model/document/received_layers.h"

#include "model/ifc/relations.h"
#include "model/shapes/placement.h"

namespace gusset::document {
namespace {

/// Whether a face looks the way in which layers are counted: a slab's along the z of its extrusion's own axes, which
/// often points down, and others along an axis of the element.
bool facesAlongLayers(ifc::Entity element, const geometry::Vec3& normal)
{
    constexpr double parallel = 0.9; // a cosine
    constexpr int mostClippings = 100;
    ifc::Entity solid;
    for (const ifc::Attribute item : shapes::bodyOf(element)["Items"])
        solid = item.entityIfValid();
    for (int i = 0; i < mostClippings && solid.is("IfcBooleanResult"); ++i)
        solid = solid["FirstOperand"].entityIfValid();
    if (!element.is("IfcWall") && solid.is("IfcExtrudedAreaSolid")) {
        std::vector<double> ratios;
        for (const ifc::Attribute ratio : solid["Position"].entityIfValid()["Axis"].entityIfValid()["DirectionRatios"])
            ratios.push_back(ratio.real());
        const double along = ratios.size() == 3 ? geometry::Vec3(ratios.data()).normalized().dot(normal) : 0;
        if (std::abs(along) > parallel)
            return along > 0;
    }
    Eigen::Index axis = 0;
    normal.cwiseAbs().maxCoeff(&axis);
    return normal[axis] > 0;
}

/// The slabs of a roof may leave their layer set to the roof.
std::vector<MaterialLayer> layersOfSet(ifc::Entity element, const geometry::Vec3& normal)
{
    ifc::MaterialLayers found = ifc::materialLayersOf(element);
    if (found.layers.empty())
        ifc::forEachRelated(element.model(), "IfcRelAggregates", "RelatingObject", "RelatedObjects",
                            [&](ifc::Entity, ifc::Entity whole, ifc::Entity part) {
                                if (part == element)
                                    found = ifc::materialLayersOf(whole);
                            });
    if (facesAlongLayers(element, normal) != found.runsBackward)
        std::ranges::reverse(found.layers);
    return found.layers;
}

/// The names that shape aspects give the items of an element's body, by the items' ids.
std::map<step::Id, QString> aspectNamesIn(ifc::Entity element)
{
    const ifc::Entity shape = element["Representation"].entityIfValid();
    std::map<step::Id, QString> names;
    for (const ifc::Entity aspect : element.model().all("IfcShapeAspect"))
        if (aspect["PartOfProductDefinitionShape"].entityIfValid() == shape)
            for (const ifc::Attribute representation : aspect["ShapeRepresentations"])
                for (const ifc::Attribute item : representation.entityIfValid()["Items"])
                    if (const ifc::Entity solid = item.entityIfValid())
                        names[solid.id()] = aspect.label();
    return names;
}

/// Revit mixes up the aspects of a wall with openings, but gives each solid the style of its true material.
std::map<step::Id, QString> correctedByStyles(std::map<step::Id, QString> names, const ifc::Model& model)
{
    QStringList materials;
    for (const auto& [solid, name] : names)
        materials << name;
    for (const ifc::Entity styled : model.all("IfcStyledItem")) {
        const ifc::Entity solid = styled["Item"].entityIfValid();
        if (!solid || !names.contains(solid.id()))
            continue;
        for (const ifc::Attribute item : styled["Styles"])
            if (const ifc::Entity style = item.entityIfValid(); materials.contains(style.label()))
                names[solid.id()] = style.label();
    }
    return names;
}

/// The Reference View has no layer sets: each layer is a solid, and a shape aspect names its material.
std::vector<MaterialLayer> layersOfSolids(ifc::Entity element, const detailing::Body& body,
                                          const geometry::Transform& faceInWorld)
{
    std::vector<ifc::Entity> solids;
    for (const ifc::Attribute item : shapes::bodyOf(element)["Items"])
        solids.push_back(item.entityIfValid());
    if (solids.size() < 2 || solids.size() != body.parts.size())
        return {};
    const std::map<step::Id, QString> names = correctedByStyles(aspectNamesIn(element), element.model());
    std::map<long, MaterialLayer> byDepth; // in tenths of a millimetre, because a layer may be several solids
    for (std::size_t i = 0; i < solids.size(); ++i) {
        if (!solids[i] || !names.contains(solids[i].id()))
            return {};
        const geometry::Box3 box = detailing::Body{.parts = {body.parts[i]}}.boundsIn(faceInWorld);
        if (!box.isEmpty())
            byDepth[std::lround(-10 * box.max().z())] = {names.at(solids[i].id()), {}, box.sizes().z()};
    }
    std::vector<MaterialLayer> layers;
    layers.reserve(byDepth.size());
    for (const auto& [depth, layer] : byDepth)
        layers.push_back(layer);
    return layers;
}

} // namespace

std::vector<MaterialLayer> receivedLayers(ifc::Entity element, const detailing::Body& body,
                                          const geometry::Transform& face)
{
    if (!element)
        return {};
    const geometry::Transform faceInWorld = body.placement * face;
    const auto fills = [&](const std::vector<MaterialLayer>& layers) {
        double missing = body.boundsIn(faceInWorld).sizes().z();
        for (const MaterialLayer& layer : layers)
            missing -= layer.thickness;
        return layers.size() > 1 && std::abs(missing) <= layerTolerance;
    };
    std::vector<MaterialLayer> layers = layersOfSet(element, face.linear().col(2));
    if (!fills(layers))
        layers = layersOfSolids(element, body, faceInWorld);
    return fills(layers) ? layers : std::vector<MaterialLayer>();
}

} // namespace gusset::document
