#include "ui/panels/shared_fields.h"

#include "model/base/quantity.h"
#include "model/detailing/edits.h"
#include "model/document/connections.h"
#include "ui/panels/descriptions.h"

namespace gusset::ui {

using detailing::Component;
using detailing::Design;
using detailing::Edit;
using detailing::Field;
using document::Document;

namespace {

qsizetype axisOfPosition(const QString& key)
{
    return QStringList{"position.x", "position.y", "position.z"}.indexOf(key);
}

/// Some exporters leave a body in the site's coordinates. Positions on it then count from the corner of its box.
std::optional<geometry::Vec3> farCornerOfHost(const Document& document, const Component& component)
{
    constexpr double far = 10'000; // mm
    if (component.host.isEmpty() || document.design().component(component.host))
        return std::nullopt;
    const detailing::Body host = document.body(component.host);
    const geometry::Box3 box = host.boundsIn(host.placement);
    if (box.isEmpty() || box.exteriorDistance(geometry::Vec3::Zero()) < far)
        return std::nullopt;
    return box.min();
}

std::vector<Field> componentFields(const Document& document, const Component& component)
{
    const auto solution = document.solution(component.id);
    const std::optional<geometry::Vec3> corner = farCornerOfHost(document, component);
    std::vector<Field> fields = detailing::fieldsOf(component, solution.get());
    // The notes have a banner of their own.
    std::erase_if(fields, [](const Field& field) { return field.key == "derived.notes"; });
    for (Field& field : fields) {
        if (field.key == "material" && field.text.isEmpty() && solution && !solution->pieces.empty())
            field.placeholder = tr("%1 (automatic)").arg(solution->pieces.front().type.material);
        if (const qsizetype axis = axisOfPosition(field.key); axis >= 0 && corner) {
            field.text = formatNumber(component.frame.origin[axis] - (*corner)[axis]);
            field.hint = tr("Along the axes of the host, from the corner of its box");
        }
    }
    return fields;
}

Edit editOfOne(const Document& document, const Design& design, const QString& id, const QString& key,
               const QString& text)
{
    if (const Component* component = design.component(id)) {
        Component edited = detailing::withField(*component, key, text);
        if (const qsizetype axis = axisOfPosition(key); axis >= 0)
            if (const std::optional<geometry::Vec3> corner = farCornerOfHost(document, edited))
                edited.frame.origin[axis] += (*corner)[axis];
        return detailing::replaceComponent(design, edited);
    }
    return key == "name" ? detailing::renameDetail(design, id, text)
                         : document::withTemplateField(design, *design.detail(id), key, text);
}

/// Each builds on those before it, because two may lie in one detail, or one may carry another.
Edit editOfSeveral(const Document& document, const QStringList& ids, const QString& key, const QString& text)
{
    Design design = document.design();
    std::map<std::size_t, detailing::DetailChange> byPosition;
    for (const QString& id : ids) {
        const Edit step =
            within(nameOf(document, {{}, id}), [&] { return editOfOne(document, design, id, key, text); });
        design.apply(step);
        for (const detailing::DetailChange& change : step)
            byPosition.try_emplace(change.position, change).first->second.after = change.after;
    }
    Edit edit;
    for (auto& [position, change] : byPosition)
        edit.push_back(std::move(change));
    return edit;
}

/// False when the list lacks the field.
bool share(Field& field, const std::vector<Field>& list)
{
    const auto other = std::ranges::find(list, field.key, &Field::key);
    if (other == list.end() || other->editor != field.editor || other->unit != field.unit || field.key == "name")
        return false;
    field.choices.removeIf([&](const QString& choice) { return !other->choices.contains(choice); });
    if (other->text != field.text || (field.text.isEmpty() && other->placeholder != field.placeholder)) {
        field.text.clear();
        field.choices.removeAll(QString());
        field.placeholder = tr("mixed");
    }
    return true;
}

} // namespace

std::vector<Field> fieldsOf(const Document& document, const QString& id)
{
    if (const Component* component = document.design().component(id))
        return componentFields(document, *component);
    const detailing::Detail* detail = document.design().detail(id);
    if (!detail)
        return {};
    std::vector<Field> fields{{"name", {}, tr("Name"), {}, detail->name}};
    std::ranges::move(document::sheetOf(document, *detail).fields, std::back_inserter(fields));
    for (const Component& component : detail->components)
        fields.push_back({component.id,
                          tr("Components"),
                          component.name,
                          {},
                          summaryOf(document, {{}, component.id}),
                          Field::Editor::ReadOnly});
    return fields;
}

std::vector<Field> sharedFields(const std::vector<std::vector<Field>>& lists)
{
    std::vector<Field> shared;
    if (lists.empty())
        return shared;
    for (Field field : lists.front())
        if (std::all_of(lists.begin() + 1, lists.end(), [&field](const auto& list) { return share(field, list); }))
            shared.push_back(std::move(field));
    return shared;
}

Edit editOfField(const Document& document, const QStringList& ids, const QString& key, const QString& text)
{
    Edit edit = ids.size() == 1 ? editOfOne(document, document.design(), ids.front(), key, text)
                                : editOfSeveral(document, ids, key, text);
    std::erase_if(edit, [](const detailing::DetailChange& change) { return change.before == change.after; });
    return edit;
}

} // namespace gusset::ui
