#include "model/detailing/fields.h"

#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/detailing/json_values.h"
#include "model/detailing/kind.h"
#include "model/geometry/frame.h"

namespace gusset::detailing {
namespace {

constexpr double degree = geometry::pi / 180;

/// The frame at a rotation of zero: its x follows the host's x, or the host's y where x points out of the face.
geometry::Transform unrotated(const Frame& frame)
{
    const bool facesAlongX = std::abs(frame.z.normalized().x()) > 0.9;
    return geometry::frameFrom(frame.origin, frame.z, geometry::Vec3::Unit(facesAlongX ? 1 : 0));
}

double rotationOf(const Frame& frame)
{
    const geometry::Vec3 x = unrotated(frame).linear().transpose() * frame.x;
    return std::atan2(x.y() + 0.0, x.x());
}

Frame rotatedTo(Frame frame, double rotation)
{
    frame.x = Frame::from(unrotated(frame) * Eigen::AngleAxisd(rotation, geometry::Vec3::UnitZ())).x;
    return frame;
}

void addFrameFields(const Frame& frame, std::vector<Field>& fields)
{
    const QString group = tr("Placement");
    for (int axis = 0; axis < 3; ++axis) {
        const QChar letter = QLatin1Char("xyz"[axis]);
        fields.push_back({.key = QString("position.") + letter,
                          .group = group,
                          .label = tr("Position %1").arg(letter),
                          .unit = "mm",
                          .text = formatNumber(frame.origin[axis]),
                          .hint = tr("In the coordinates of the host")});
    }
    fields.push_back({.key = "rotation",
                      .group = group,
                      .label = tr("Rotation"),
                      .unit = u"\u00b0"_qs,
                      .text = formatNumber(rotationOf(frame) / degree),
                      .hint = tr("About the direction that it faces")});
    fields.push_back({.key = "facing",
                      .group = group,
                      .label = tr("Facing"),
                      .text = pointsText(toJson(std::vector{frame.z})),
                      .hint = tr("The direction out of the host's face: x, y and z in the host's coordinates")});
}

void addFigureFields(const Kind& kind, const Solution& solution, std::vector<Field>& fields)
{
    const auto add = [&](const QString& key, const QString& label, const QString& unit, const QString& text) {
        fields.push_back({"derived." + key, tr("Result"), label, unit, text, Field::Editor::ReadOnly});
    };
    add("count", tr("Pieces"), {}, QString::number(solution.count()));
    for (const Kind::Figure& figure : kind.figures)
        if (const QJsonValue value = solution.derived[figure.key]; !value.isUndefined())
            add(figure.key, figure.label, figure.unit,
                value.isDouble() ? formatNumber(value.toDouble(), 1) : value.toString());
    add("mass", tr("Mass"), "kg", solution.mass() > 0 ? formatNumber(solution.mass(), 2) : tr("not known"));
    if (!solution.notes.isEmpty())
        add("notes", tr("Note"), {}, solution.notes.join('\n'));
}

std::optional<Frame> withFrameField(Frame frame, const QString& key, const QString& text)
{
    if (key == "rotation")
        return rotatedTo(frame, numberFrom(QString(text).remove(u'\u00b0')) * degree);
    if (key == "facing") {
        const double rotation = rotationOf(frame);
        frame.z = pointsFrom(pointsFromText(text), 3, 1, 1).front();
        if (frame.z.norm() < 1e-9)
            throw Error(tr("a direction cannot be zero"));
        return rotatedTo(frame, rotation);
    }
    const qsizetype axis = QStringList{"position.x", "position.y", "position.z"}.indexOf(key);
    if (axis < 0)
        return std::nullopt;
    frame.origin[axis] = lengthFrom(text);
    return frame;
}

} // namespace

std::vector<Field> propertyFieldsOf(const Kind& kind, const Component& component, const Solution* solution)
{
    const catalog::Lookup lookup(component.catalog);
    const Scope scope{component, lookup, solution};
    std::vector<Field> fields;
    for (const Property& property : kind.properties) {
        if (property.applies && !property.applies(scope))
            continue;
        for (Field& field : property.show(property.field, component.values.value(property.field.key), scope)) {
            field.group = field.group.isEmpty() ? kind.label : field.group;
            fields.push_back(std::move(field));
        }
    }
    return fields;
}

std::vector<Field> fieldsOf(const Component& component, const Solution* solution)
{
    const Kind& kind = kindNamed(component.kind);
    std::vector<Field> fields{{.key = "name", .group = kind.label, .label = tr("Name"), .text = component.name}};
    QStringList groups{kind.label, tr("Pattern"), tr("Placement")};
    for (Field& field : propertyFieldsOf(kind, component, solution)) {
        if (!groups.contains(field.group))
            groups.insert(groups.size() - 1, field.group);
        fields.push_back(std::move(field));
    }
    addFrameFields(component.frame, fields);
    std::ranges::stable_sort(fields, {}, [&](const Field& field) { return groups.indexOf(field.group); });
    if (solution)
        addFigureFields(kind, *solution, fields);
    return fields;
}

Component withField(const Component& component, const QString& key, const QString& text)
{
    Component edited = component;
    if (key == "name") {
        edited.name = labelFrom(text.trimmed());
        return edited;
    }
    if (const std::optional<Frame> frame = withFrameField(component.frame, key, text)) {
        edited.frame = *frame;
        return edited;
    }
    return withPropertyField(kindNamed(component.kind), component, key, text);
}

Component withPropertyField(const Kind& kind, const Component& component, const QString& key, const QString& text)
{
    Component edited = component;
    const catalog::Lookup lookup(component.catalog);
    const Scope scope{component, lookup};
    const QString own = key.section('.', 0, 0);
    const QString part = key.section('.', 1);
    for (const Property& property : kind.properties) {
        if (property.field.key != own || (property.applies && !property.applies(scope)))
            continue;
        if (part.isEmpty() && text.trimmed().isEmpty() && property.fallback.isNull())
            edited.values.remove(own);
        else
            edited.values[own] = property.edit ? property.edit(component.values.value(own), part, text, scope) : text;
        if (property.follow)
            property.follow(edited, scope);
        try {
            return checkedAs(kind, std::move(edited), own);
        } catch (const Error& error) {
            // The explanation stands beside its field, so it need not name it.
            const QString place = part + ": ";
            throw error.message().startsWith(place) ? Error(error.message().mid(place.size())) : error;
        }
    }
    throw Error(tr("%1 has no field '%2'").arg(component.name, key));
}

} // namespace gusset::detailing
