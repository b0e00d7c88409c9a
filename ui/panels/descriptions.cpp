#include "ui/panels/descriptions.h"

#include "model/detailing/edits.h"
#include "model/document/connections.h"
#include "ui/tools/editor.h"

namespace gusset::ui {

using detailing::Field;
using document::Document;
using document::Item;

namespace {

const shapes::ElementShape* shapeOf(const Document& document, const Item& item)
{
    return item.product ? document.scene().find(item.product) : nullptr;
}

std::vector<Field> productFields(const Document& document, const Item& item)
{
    std::vector<Field> fields;
    const auto add = [&fields](const QString& key, const QString& group, const QString& label, const QString& text,
                               const QString& unit = {}) {
        if (!text.isEmpty())
            fields.push_back({key, group, label, unit, text, Field::Editor::ReadOnly});
    };
    const ifc::Entity product = item.product;
    const QString identity = tr("As received");
    const std::string_view className = product.className();
    add("class", identity, tr("Class"), QString::fromLatin1(className.data(), std::ssize(className)));
    add("type", identity, tr("Type"), product.label("ObjectType"));
    add("description", identity, tr("Description"), product.label("Description"));
    add("tag", identity, tr("Tag"), product.label("Tag"));
    add("container", identity, tr("Stands in"), nameOf(document, {document.spatialTree().containerOf(product), {}}));
    add("globalId", identity, tr("GlobalId"), product.label("GlobalId"));
    add("instance", identity, tr("Instance"), QString("#%1").arg(product.id()));

    if (const shapes::ElementShape* shape = shapeOf(document, item); shape && !shape->box.isEmpty()) {
        constexpr double cubicMetre = 1e9;
        const geometry::Vec3 sizes = shape->box.sizes();
        const QString extent =
            QString("%1 × %2 × %3").arg(sizes.x(), 0, 'f', 0).arg(sizes.y(), 0, 'f', 0).arg(sizes.z(), 0, 'f', 0);
        add("extent", tr("Shape"), tr("Extent"), extent, "mm");
        add("volume", tr("Shape"), tr("Volume"), QString::number(shape->volume / cubicMetre, 'g', 4), "m³");
    }
    return fields;
}

} // namespace

QString summaryOf(const Document& document, const Item& item)
{
    if (item.product) {
        const QString type = item.product.label("ObjectType").simplified();
        return nameOf(document, item).contains(type) ? QString() : type;
    }
    const auto solution = document.solution(item.id);
    if (!solution || solution->pieces.empty())
        return {};
    const QString& type = solution->pieces.front().type.name;
    return solution->count() == 1 ? type : QString("%1 × %2").arg(solution->count()).arg(type);
}

QString linkNoteOf(const Document& document, const Item& item)
{
    const detailing::Design& design = document.design();
    const detailing::Detail* detail = design.detail(item.id) ? design.detail(item.id) : design.detailOf(item.id);
    const qsizetype copies = detail ? document::linkedCopiesOf(design, *detail).size() : 0;
    return copies == 0 ? QString() : tr("Linked: an edit changes %1 details").arg(copies + 1);
}

QString captionOf(const Document& document, const Item& item)
{
    const QString summary = summaryOf(document, item);
    return summary.isEmpty() ? nameOf(document, item) : nameOf(document, item) + " · " + summary;
}

QString iconNameOf(const Document& document, const Item& item)
{
    if (const detailing::Component* component = document.design().component(item.id))
        return component->kind;
    if (!item.product)
        return "detail";
    if (!notesOf(document, item).isEmpty())
        return "warning";
    if (item.product.is("IfcElement"))
        return "element";
    return item.product.is("IfcBuildingStorey") ? "storey" : "place";
}

std::vector<Field> fieldsOf(const Document& document, const Item& item)
{
    if (const detailing::Component* component = document.design().component(item.id)) {
        std::vector<Field> fields = detailing::fieldsOf(*component, document.solution(item.id).get());
        // The notes have a banner of their own.
        std::erase_if(fields, [](const Field& field) { return field.key == "derived.notes"; });
        return fields;
    }
    if (const detailing::Detail* detail = document.design().detail(item.id)) {
        std::vector<Field> fields{{"name", {}, tr("Name"), {}, detail->name}};
        std::ranges::move(document::sheetOf(document, *detail).fields, std::back_inserter(fields));
        for (const detailing::Component& component : detail->components)
            fields.push_back({component.id,
                              tr("Components"),
                              component.name,
                              {},
                              summaryOf(document, {{}, component.id}),
                              Field::Editor::ReadOnly});
        return fields;
    }
    return item.product ? productFields(document, item) : std::vector<Field>();
}

detailing::Edit editOfField(const Document& document, const Item& item, const QString& key, const QString& text)
{
    const detailing::Design& design = document.design();
    detailing::Edit edit;
    if (const detailing::Component* component = design.component(item.id))
        edit = detailing::replaceComponent(design, detailing::withField(*component, key, text));
    else if (const detailing::Detail* detail = design.detail(item.id))
        edit = key == "name" ? detailing::renameDetail(design, item.id, text)
                             : document::withTemplateField(design, *detail, key, text);
    std::erase_if(edit, [](const detailing::DetailChange& change) { return change.before == change.after; });
    return edit;
}

QStringList notesOf(const Document& document, const Item& item)
{
    if (const detailing::Detail* detail = document.design().detail(item.id))
        return document::sheetOf(document, *detail).notes;
    if (const auto solution = document.solution(item.id))
        return solution->notes;
    const shapes::ElementShape* shape = shapeOf(document, item);
    return shape && !shape->problem.isEmpty() ? QStringList{shape->problem} : QStringList();
}

} // namespace gusset::ui
