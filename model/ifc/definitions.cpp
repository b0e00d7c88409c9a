#include "model/ifc/definitions.h"

#include "model/base/quantity.h"
#include "model/ifc/relations.h"

#include <algorithm>
#include <span>

namespace gusset::ifc {
namespace {

using LinkList = std::vector<std::pair<std::uint32_t, std::uint32_t>>;
using StepKind = step::Value::Kind;

constexpr int mostVisits = 1000; // ends a cycle in a damaged file

LinkList linksOf(const Model& model, Name relationClass, Name relatingAttribute)
{
    LinkList links;
    forEachRelated(
        model, relationClass, relatingAttribute, "RelatedObjects",
        [&](Entity, Entity relating, Entity related) { links.emplace_back(related.index(), relating.index()); });
    std::ranges::sort(links);
    return links;
}

std::vector<Entity> linkedTo(const LinkList& links, Entity object)
{
    std::vector<Entity> found;
    if (!object)
        return found;
    for (auto link = std::ranges::lower_bound(links, std::pair(object.index(), std::uint32_t{0}));
         link != links.end() && link->first == object.index(); ++link)
        found.emplace_back(&object.model(), link->second);
    return found;
}

/// Those in a list, or the one that is referred to. None when the instance is damaged.
std::vector<Entity> entitiesIn(Entity owner, Name attribute)
{
    std::vector<Entity> found;
    try {
        const Attribute value = owner[attribute];
        if (value.value().kind() == StepKind::List)
            for (const Attribute item : value)
                found.push_back(item.entityIfValid());
        else
            found.push_back(value.entityIfValid());
    } catch (const Error&) {
        return {};
    }
    std::erase(found, Entity());
    return found;
}

/// The distinct `label`s of the instances of a class that these attributes lead to.
QStringList labelsBelow(Entity start, std::initializer_list<Name> attributes, Name className, Name label)
{
    QStringList labels;
    std::vector<Entity> met{start};
    for (std::size_t next = 0; next < std::min<std::size_t>(met.size(), mostVisits); ++next) {
        if (met[next].is(className))
            labels << met[next].label(label).simplified();
        for (const Name& attribute : attributes)
            std::ranges::copy(entitiesIn(met[next], attribute), std::back_inserter(met));
    }
    labels.removeAll(QString());
    labels.removeDuplicates();
    return labels;
}

struct Measure {
    double factor = 1;
    QString unit;
};

/// `keyword` is that of a typed value or a quantity: IFCPOSITIVELENGTHMEASURE, IfcQuantityArea.
Measure measureOf(std::string_view keyword, Entity property)
{
    if (const std::vector<Entity> own = entitiesIn(property, "Unit"); !own.empty()) {
        const auto word = [&](Name attribute) {
            return QString::fromStdString(std::string(own[0][attribute].token()));
        };
        return {1,
                (own[0].is("IfcSIUnit") ? word("Prefix") + word("Name") : own[0].label()).toLower().replace('_', ' ')};
    }
    const Units& units = property.model().units();
    QString name = QString::fromLatin1(keyword.data(), std::ssize(keyword)).toUpper();
    for (const char* affix : {"IFC", "QUANTITY", "POSITIVE", "NONNEGATIVE", "MEASURE"})
        name.remove(QLatin1String(affix));
    const QHash<QString, Measure> measures{{"LENGTH", {units.length, "mm"}},
                                           {"AREA", {units.area / 1e6, u"m\u00b2"_qs}},
                                           {"VOLUME", {units.volume / 1e9, u"m\u00b3"_qs}},
                                           {"MASS", {units.mass, "kg"}},
                                           {"WEIGHT", {units.mass, "kg"}},
                                           {"PLANEANGLE", {units.angle * 180 / std::acos(-1.0), u"\u00b0"_qs}}};
    return measures.value(name);
}

void appendValue(Attribute value, Entity property, PropertySet::Property& line)
{
    const bool isTyped = value.value().kind() == StepKind::Typed;
    const StepKind kind = (isTyped ? value.value().first() : value.value()).kind();
    QString text;
    if (kind == StepKind::Number) {
        const Measure measure = measureOf(isTyped ? value.value().token() : property.className(), property);
        const double number = value.real() * measure.factor;
        text = std::abs(number) < 1 && measure.unit != "mm" ? QString::number(number, 'g', 4) : formatNumber(number);
        line.unit = measure.unit;
    } else if (kind == StepKind::String) {
        text = value.text().simplified();
    } else if (kind == StepKind::Enumeration) {
        text = value.equals("T") ? tr("yes") : value.equals("F") ? tr("no") : tr("unknown");
    } else if (kind == StepKind::Reference) {
        text = value.entity().label();
    }
    if (!text.isEmpty())
        line.text += (line.text.isEmpty() ? "" : "; ") + text;
}

PropertySet::Property lineOf(Entity property, const QString& name)
{
    static constexpr Name holders[] = {"NominalValue",    "EnumerationValues", "ListValues",        "LowerBoundValue",
                                       "UpperBoundValue", "DefinedValues",     "PropertyReference", "LengthValue",
                                       "AreaValue",       "VolumeValue",       "WeightValue",       "CountValue",
                                       "TimeValue",       "NumberValue"};
    PropertySet::Property line{name};
    try {
        for (const Name& holder : holders) {
            const Attribute value = property[holder];
            if (value.value().kind() != StepKind::List)
                appendValue(value, property, line);
            else
                for (const Attribute item : value)
                    appendValue(item, property, line);
        }
    } catch (const Error& error) {
        return {name, error.message()};
    }
    return line;
}

/// The members of a complex property stand in its place, under both names.
void appendProperties(Entity owner, const QString& prefix, PropertySet& set, int& visits)
{
    for (const Name& attribute : {Name("HasProperties"), Name("Quantities"), Name("HasQuantities")}) {
        for (const Entity property : entitiesIn(owner, attribute)) {
            const QString name = prefix + property.label().simplified();
            if (!property.is("IfcComplexProperty") && !property.is("IfcPhysicalComplexQuantity"))
                set.properties.push_back(lineOf(property, name));
            else if (++visits < mostVisits / 10)
                appendProperties(property, name + ": ", set, visits);
        }
    }
}

} // namespace

Definitions::Definitions(const Model& model)
    : m_types(linksOf(model, "IfcRelDefinesByType", "RelatingType")),
      m_materials(linksOf(model, "IfcRelAssociatesMaterial", "RelatingMaterial")),
      m_sets(linksOf(model, "IfcRelDefinesByProperties", "RelatingPropertyDefinition"))
{
}

Entity Definitions::typeOf(Entity object) const
{
    const std::vector<Entity> types = linkedTo(m_types, object);
    return types.empty() ? Entity() : types.front();
}

Entity Definitions::materialOf(Entity object) const
{
    for (const Entity owner : {object, typeOf(object)})
        if (const std::vector<Entity> materials = linkedTo(m_materials, owner); !materials.empty())
            return materials.front();
    return {};
}

QStringList Definitions::materialsOf(Entity object) const
{
    return labelsBelow(materialOf(object),
                       {"ForLayerSet", "ForProfileSet", "MaterialLayers", "MaterialProfiles", "MaterialConstituents",
                        "Materials", "Material"},
                       "IfcMaterial", "Name");
}

QString Definitions::profileOf(Entity product) const
{
    const QStringList swept = labelsBelow(product,
                                          {"Representation", "Representations", "Items", "MappingSource",
                                           "MappedRepresentation", "FirstOperand", "SweptArea"},
                                          "IfcProfileDef", "ProfileName");
    const QStringList ofMaterial = labelsBelow(materialOf(product), {"ForProfileSet", "MaterialProfiles", "Profile"},
                                               "IfcProfileDef", "ProfileName");
    return (swept.isEmpty() ? ofMaterial : swept).join(", ");
}

std::vector<PropertySet> Definitions::propertySetsOf(Entity object) const
{
    std::vector<PropertySet> sets;
    for (const bool isOfType : {false, true}) {
        for (const Entity source :
             isOfType ? entitiesIn(typeOf(object), "HasPropertySets") : linkedTo(m_sets, object)) {
            PropertySet set{source.label().simplified(), isOfType};
            int visits = 0;
            appendProperties(source, {}, set, visits);
            if (!set.properties.empty())
                sets.push_back(std::move(set));
        }
    }
    return sets;
}

} // namespace gusset::ifc
