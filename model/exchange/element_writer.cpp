#include "model/exchange/element_writer.h"

#include "model/detailing/kind.h"
#include "model/detailing/spacing.h"
#include "model/exchange/component_json.h"
#include "model/exchange/names.h"
#include "model/exchange/solid_writer.h"

#include <QJsonDocument>

namespace gusset::exchange {
namespace {

std::vector<Quantity> patternQuantitiesOf(const detailing::Layout& layout)
{
    std::vector<Quantity> quantities{{"Count", Quantity::Measure::Count, static_cast<double>(layout.points.size())}};
    if (const auto spacing = layout.spacing())
        quantities.push_back({"Spacing", Quantity::Measure::Length, *spacing});
    if (layout.rows.size() > 1)
        quantities.push_back({"RowCount", Quantity::Measure::Count, static_cast<double>(layout.rows.size())});
    if (const auto rowSpacing = layout.rowSpacing())
        quantities.push_back({"RowSpacing", Quantity::Measure::Length, *rowSpacing});
    return quantities;
}

QString typeNameOf(const detailing::PieceType& type)
{
    constexpr qsizetype longestName = 255;
    return type.name.left(longestName);
}

} // namespace

NamedValue parametersProperty(QJsonObject parameters)
{
    parameters["format"] = detailsFormat;
    return {names::parameters,
            Argument::typed("IfcText", QString::fromUtf8(QJsonDocument(parameters).toJson(QJsonDocument::Compact)))};
}

/// Types and materials have no owner whose GlobalId could keep theirs apart from those of another project.
QString ElementWriter::seedInProject(const QString& key) const
{
    const std::vector<ifc::Entity> projects = m_block.model().all("IfcProject");
    return (projects.empty() ? QString() : projects.front().label("GlobalId")) + '/' + key;
}

Argument ElementWriter::predefinedType(ifc::Name className, const Mapping& mapping) const
{
    const ifc::Schema& schema = m_block.writer.schema();
    const ifc::ClassDefinition& definition = *schema.find(className);
    const int position = definition.positionOf("PredefinedType");
    if (position < 0)
        return {};
    for (const std::string_view value : mapping.predefinedTypes)
        if (schema.enumerationHas(definition.attributes[position].type, value))
            return Argument::enumeration(value);
    return Argument::enumeration("USERDEFINED");
}

ElementWriter::Type& ElementWriter::typeOf(const Element& element, const Mapping& mapping)
{
    const detailing::PieceType& piece = element.set.type;
    QByteArray key = piece.signature().append(mapping.typeClass.text).append(mapping.label.toUtf8());
    for (const std::string_view value : mapping.predefinedTypes)
        key.append(value);
    const auto [entry, isNew] = m_types.try_emplace(key);
    Type& type = entry->second;
    if (!isNew)
        return type;

    type.seed = seedInProject(QString::fromLatin1(key.toBase64()));
    const Reference body =
        writeBody(m_block, m_block.bodyContext(element.host), piece.solids, writeStyle(m_block, piece.colour));
    type.map =
        m_block.writer.add("IfcRepresentationMap", {{"MappingOrigin", m_block.axes(geometry::Transform::Identity())},
                                                    {"MappedRepresentation", body}});
    if (m_block.writer.schema().find(mapping.typeClass)) {
        Arguments arguments = mapping.typeArguments;
        arguments.insert(arguments.end(), {{"Name", typeNameOf(piece)},
                                           {"RepresentationMaps", std::vector{type.map}},
                                           {"ElementType", mapping.label},
                                           {"PredefinedType", predefinedType(mapping.typeClass, mapping)}});
        type.instance = m_block.addDerived(mapping.typeClass, type.seed, std::move(arguments));
        m_usersOfMaterial[piece.material].push_back(type.instance);
    }
    return type;
}

Reference ElementWriter::writeShape(const Element& element, Reference map)
{
    ifc::Writer& writer = m_block.writer;
    std::vector<Reference> points;
    std::vector<Reference> items;
    for (const geometry::Vec3& point : element.set.points) {
        points.push_back(m_block.point(point));
        const Reference target = writer.share("IfcCartesianTransformationOperator3D", {{"LocalOrigin", points.back()}});
        items.push_back(writer.add("IfcMappedItem", {{"MappingSource", map}, {"MappingTarget", target}}));
    }
    std::vector<Reference> representations{
        writeRepresentation(m_block, m_block.bodyContext(element.host), "Body", "MappedRepresentation", items)};

    std::vector<Reference> curves;
    for (const std::vector<std::uint32_t>& row : element.set.rows) {
        std::vector<Reference> vertices;
        std::ranges::transform(row, std::back_inserter(vertices), [&](std::uint32_t piece) { return points[piece]; });
        if (element.set.ring)
            vertices.push_back(vertices.front());
        curves.push_back(writer.add("IfcPolyline", {{"Points", vertices}}));
    }
    if (!curves.empty())
        representations.push_back(writeRepresentation(m_block, m_block.rowContext(element.host),
                                                      names::row(m_block.options().profile), "GeometricCurveSet",
                                                      {writer.add("IfcGeometricCurveSet", {{"Elements", curves}})}));
    return writer.add("IfcProductDefinitionShape", {{"Representations", representations}});
}

void ElementWriter::writeSets(const Element& element, Reference product, const Mapping& mapping)
{
    std::vector<NamedValue> properties{
        {"Mark", labelValue(element.mark.isEmpty() ? element.component.name : element.mark)}};
    properties.insert(properties.end(), mapping.readable.begin(), mapping.readable.end());
    for (const QString axis : {"x", "y"})
        if (const auto gaps = detailing::parseSpacing(element.component.values["pattern"][axis].toString());
            !gaps.empty())
            properties.push_back({"Spacing" + axis.toUpper(), labelValue(detailing::spacingText(gaps) + " mm")});
    const double mass = element.set.type.mass * static_cast<double>(element.set.points.size());
    if (mass > 0) // else the density is not known
        properties.push_back(
            {"Mass", Argument::typed("IfcMassMeasure", std::round(mass * 1e6) / 1e6 / m_block.model().units().mass)});
    QJsonObject parameters = element.parameters;
    if (!element.mark.isEmpty())
        parameters["mark"] = element.mark;
    properties.push_back(parametersProperty(parameters));

    m_block.addProperties({product}, element.globalId, names::parameterSet, properties);
    if (detailing::kindNamed(element.component.kind).role >= detailing::Kind::Role::Ply)
        m_block.addQuantities(product, element.globalId, names::patternQuantities(m_block.options().profile),
                              patternQuantitiesOf(element.set));
    for (const auto& [name, values] : mapping.propertySets)
        m_block.addProperties({product}, element.globalId, name, values);
    for (const auto& [name, quantities] : mapping.quantitySets)
        m_block.addQuantities(product, element.globalId, name, quantities);
}

Reference ElementWriter::write(const Element& element)
{
    const Mapping mapping = mappingOf(element.component, element.set, m_block);
    Type& type = typeOf(element, mapping);
    Arguments arguments = mapping.elementArguments;
    arguments.insert(arguments.end(),
                     {{"Name", element.component.name},
                      {"ObjectType", typeNameOf(element.set.type)},
                      {"Tag", element.mark.isEmpty() ? Argument() : Argument(element.mark)},
                      {"ObjectPlacement", element.placement},
                      {"Representation", element.hasShape ? writeShape(element, type.map) : Reference()},
                      {"PredefinedType", type.instance ? Argument() : predefinedType(mapping.elementClass, mapping)}});
    const Reference product = m_block.addProduct(mapping.elementClass, element.globalId, std::move(arguments));
    type.elements.push_back(product);
    m_usersOfMaterial[element.set.type.material].push_back(product);
    writeSets(element, product, mapping);
    return product;
}

void ElementWriter::finish()
{
    for (const auto& [key, type] : m_types)
        if (type.instance)
            m_block.addDerived("IfcRelDefinesByType", type.seed + "/relation",
                               {{"RelatedObjects", type.elements}, {"RelatingType", type.instance}});
    for (const auto& [name, users] : m_usersOfMaterial)
        m_block.addDerived(
            "IfcRelAssociatesMaterial", seedInProject("material/" + name),
            {{"RelatedObjects", users}, {"RelatingMaterial", m_block.writer.add("IfcMaterial", {{"Name", name}})}});
}

} // namespace gusset::exchange
