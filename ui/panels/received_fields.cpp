#include "ui/panels/received_fields.h"

#include "model/detailing/member.h"
#include "ui/tools/editor.h"

namespace gusset::ui {

using detailing::Field;

std::vector<Field> receivedFields(const document::Document& document, const ifc::Definitions& definitions,
                                  ifc::Entity product)
{
    std::vector<Field> fields;
    const auto add = [&fields](const QString& key, const QString& group, const QString& label, const QString& text,
                               const QString& unit = {}) {
        if (!text.isEmpty())
            fields.push_back({key, group, label, unit, text, Field::Editor::ReadOnly});
    };
    const QString identity = tr("As received");
    const QString type = definitions.typeOf(product).label();
    add("class", identity, tr("Class"), product.classLabel());
    add("type", identity, tr("Type"), type.isEmpty() ? product.label("ObjectType") : type);
    add("profile", identity, tr("Profile"), definitions.profileOf(product));
    add("materials", identity, tr("Material"), definitions.materialsOf(product).join(", "));
    add("description", identity, tr("Description"), product.label("Description"));
    add("tag", identity, tr("Tag"), product.label("Tag"));
    add("container", identity, tr("Stands in"), nameOf(document, {document.spatialTree().containerOf(product), {}}));
    add("globalId", identity, tr("GlobalId"), product.label("GlobalId"));
    add("instance", identity, tr("Instance"), QString("#%1").arg(product.id()));

    if (const shapes::ElementShape* shape = document.scene().find(product); shape && !shape->box.isEmpty()) {
        constexpr double cubicMetre = 1e9;
        const geometry::Vec3 sizes = shape->box.sizes();
        const QString extent =
            QString("%1 × %2 × %3").arg(sizes.x(), 0, 'f', 0).arg(sizes.y(), 0, 'f', 0).arg(sizes.z(), 0, 'f', 0);
        add("extent", tr("Shape"), tr("Extent"), extent, "mm");
        add("volume", tr("Shape"), tr("Volume"), QString::number(shape->volume / cubicMetre, 'g', 4), "m³");
    }

    constexpr std::size_t mostLines = 500; // each is a row of widgets
    int leftOut = 0;
    for (const ifc::PropertySet& set : definitions.propertySetsOf(product)) {
        const QString name = set.name.isEmpty() ? tr("Properties") : set.name;
        const QString group = set.isOfType ? tr("%1 (of the type)").arg(name) : name;
        for (const auto& property : set.properties) {
            if (fields.size() < mostLines)
                add(group + '/' + property.name, group, property.name, property.text, property.unit);
            else
                ++leftOut;
        }
    }
    if (leftOut > 0)
        add("leftOut", tr("Not shown"), tr("Properties"), QString::number(leftOut));
    return fields;
}

Field sectionField(const document::Document& document, ifc::Entity product)
{
    Field field{.key = "section", .unit = "mm", .editor = Field::Editor::ReadOnly};
    if (!product.is("IfcBeam") && !product.is("IfcColumn") && !product.is("IfcMember") && !product.is("IfcPile"))
        return field;
    try {
        field.text = detailing::memberOf(document.body(document.model().keyOf(product))).section.description();
    } catch (const Error&) {
        field.text.clear(); // it has no body to measure, which its notes explain
    }
    return field;
}

} // namespace gusset::ui
