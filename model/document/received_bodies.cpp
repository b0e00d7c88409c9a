#include "model/document/received_bodies.h"

#include "model/shapes/placement.h"

namespace gusset::document {

detailing::Body ReceivedBodies::bodyFrom(const shapes::ElementShape& shape) const
{
    const QString name = shape.element.label();
    detailing::Body body{m_model.keyOf(shape.element), name.isEmpty() ? QString("#%1").arg(shape.element.id()) : name,
                         shape.placement};
    for (const shapes::Part& part : shape.parts)
        body.parts.push_back({part.mesh, shape.placement * part.toElement});
    return body;
}

detailing::Body ReceivedBodies::host(const QString& id) const
{
    const ifc::Entity product = m_model.productByGlobalId(id);
    const shapes::ElementShape* shape = product ? m_scene.find(product) : nullptr;
    if (!shape && (!product || product.is("IfcElement")) && !product.is("IfcFeatureElement"))
        throw Error(tr("host: %1 is not an element of the model").arg(id));
    if (!shape)
        throw Error(tr("host: %1 is an %2, which cannot carry components").arg(id, product.classLabel()));
    detailing::Body body = bodyFrom(*shape);
    if (shape->parts.empty()) // it was not placed either
        body.placement =
            within("host", [&] { return shapes::worldPlacement(product["ObjectPlacement"].entityOrNull()); });
    return body;
}

std::vector<detailing::Body> ReceivedBodies::pliesIn(const geometry::Box3& box) const
{
    std::vector<detailing::Body> bodies;
    for (const std::uint32_t position : m_scene.boxes().overlapping(box)) {
        const shapes::ElementShape& shape = m_scene.elements()[position];
        const ifc::Entity element = shape.element;
        if (!element.is("IfcFastener") && !element.is("IfcMechanicalFastener") && !element.is("IfcReinforcingElement"))
            bodies.push_back(bodyFrom(shape));
    }
    return bodies;
}

} // namespace gusset::document
