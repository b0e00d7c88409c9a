#include "model/document/reference_model.h"

#include "model/document/received_bodies.h"
#include "model/geometry/frame.h"
#include "model/ifc/element_materials.h"

#include <QFileInfo>

namespace gusset::document {

std::shared_ptr<const ReferenceModel> ReferenceModel::load(const QString& path, const ifc::Model& own,
                                                           std::stop_token stop)
{
    const QFileInfo file(path);
    if (!file.isFile()) // a pipe or a device would never end
        throw Error(file.exists() ? tr("it is not a file") : tr("the file is missing")).at(path);
    const std::unique_ptr<ifc::Model> model = ifc::Model::open(path, Bytes::Access::Copy);
    shapes::Scene scene(*model);
    if (!scene.meshAll({}, std::move(stop)))
        return nullptr;

    auto reference = std::make_shared<ReferenceModel>();
    reference->placing = placingOf(*model, own);
    const geometry::Transform& toOwn = reference->placing.toOwn;
    const ReceivedBodies bodies(*model, scene);
    const ifc::ElementMaterials materials(*model);
    std::vector<geometry::Box3> boxes;
    for (const shapes::ElementShape& shape : scene.elements()) {
        reference->incomplete += shape.problem.isEmpty() ? 0 : 1;
        if (shape.box.isEmpty())
            continue;
        detailing::Body body = bodies.bodyFrom(shape);
        const QString key = std::exchange(body.id, file.fileName() + '#' + body.id);
        body.name = tr("%1 in %2").arg(body.name, file.fileName());
        body.placement = toOwn * body.placement;
        for (detailing::Body::Part& part : body.parts)
            part.toWorld = toOwn * part.toWorld;
        const QString className = shape.element.classLabel();
        reference->box.extend(boxes.emplace_back(geometry::transformed(shape.box, toOwn)));
        reference->elements.push_back({{std::move(body), className, materials.of(key)}, key, boxes.back()});
    }
    reference->boxes = geometry::BoxTree(boxes);
    return reference;
}

} // namespace gusset::document
