#include "model/detailing/kinds/fasteners/fastener_size.h"
#include "model/exchange/mapping.h"

namespace gusset::exchange {
namespace {

/// The PredefinedType, and the label that stands for it in IFC2X3.
std::pair<std::string_view, const char*> namesOfShape(detailing::FastenerShape shape)
{
    using enum detailing::FastenerShape;
    switch (shape) {
    case StraightAnchor:
    case HookedAnchor:
    case HeadedAnchor:
        return {"ANCHORBOLT", "Anchor bolt"};
    case Stud:
        return {"STUDSHEARCONNECTOR", "Headed stud"};
    case Screw:
        return {"SCREW", "Screw"};
    case Nail:
        return {"NAIL", "Nail"};
    case Staple:
        return {"STAPLE", "Staple"};
    case Rivet:
        return {"RIVET", "Rivet"};
    case Dowel:
        return {"DOWEL", "Dowel"};
    case Bolt:
        break;
    }
    return {"BOLT", "Bolt"};
}

void addHoleForms(const detailing::Component& group, Mapping& mapping)
{
    if (group.has("holes"))
        mapping.readable.push_back(
            {"Holes", labelValue(group.values["holes"].toVariant().toStringList().join(", ").left(255))});
}

/// A proxy, so that no take-off counts the marks as fasteners.
Mapping holeMarksMapping(const detailing::Component& group)
{
    Mapping mapping{.elementClass = "IfcBuildingElementProxy",
                    .typeClass = "IfcBuildingElementProxyType",
                    .label = "Hole mark",
                    .readable = {{"Size", labelValue(group.text("size"))}}};
    addHoleForms(group, mapping);
    return mapping;
}

Mapping fastenersMapping(const detailing::Component& group, const detailing::PieceSet& set, const Block& block)
{
    if (group.flag("holesOnly"))
        return holeMarksMapping(group);
    const double length = set.type.facts["length"].toDouble();
    const auto [predefinedType, label] =
        namesOfShape(static_cast<detailing::FastenerShape>(set.type.facts["shape"].toInt()));
    Mapping mapping{.elementClass = "IfcMechanicalFastener",
                    .typeClass = "IfcMechanicalFastenerType",
                    .predefinedTypes = {predefinedType},
                    .label = label,
                    .readable = {{"Standard", labelValue(group.text("type"))},
                                 {"Size", labelValue(group.text("size"))},
                                 {"Grade", labelValue(group.text("grade"))},
                                 {"Length", lengthValue(block, length)},
                                 {"Assembly", labelValue(group.text("assembly"))}}};
    addHoleForms(group, mapping);
    Arguments& sizes = block.isIfc2x3() ? mapping.elementArguments : mapping.typeArguments;
    sizes = {{"NominalDiameter", block.length(set.type.facts["diameter"].toDouble())},
             {"NominalLength", block.length(length)}};
    return mapping;
}

/// IFC4 names the measures by the letters of ISO 2553, and 4.3 spells them out.
std::vector<NamedValue> weldMeasures(const detailing::Component& weld, const QJsonObject& facts, const Block& block)
{
    const bool isSpelled = block.writer.schema().generation() == ifc::Schema::Generation::Ifc4x3;
    const bool isFillet = weld.text("type") == "fillet";
    const bool isIntermittent = weld.flag("intermittent");
    std::vector<NamedValue> values{{"Type1", labelValue(isFillet                ? "fillet"
                                                        : weld.flag("allRound") ? "HV"
                                                                                : "V")},
                                   {"Intermittent", Argument::typed("IfcBoolean", Argument::flag(isIntermittent))}};
    const auto add = [&](const char* letter, const char* name, double millimetres) {
        values.push_back(
            {isSpelled ? name : letter, Argument::typed("IfcPositiveLengthMeasure", block.length(millimetres))});
    };
    const double size = facts["size"].toDouble();
    if (isFillet) {
        add("a", "NominalThroatThickness", size);
        add("z", "WeldLegLength", facts["leg"].toDouble());
    } else {
        add("s", "DeepPenetrationThroatThickness", size);
    }
    const int stitches = facts["stitches"].toInt();
    add("l", "WeldElementLength", facts["length"].toDouble() / stitches);
    if (isIntermittent) {
        // ISO 2553 measures the clear gap, but 4.3 defines its member from centre to centre.
        add("e", "WeldElementSpacing", weld.number("pitch") - (isSpelled ? 0 : weld.number("stitch")));
        values.push_back({isSpelled ? "NumberOfWeldElements" : "n",
                          Argument::typed("IfcCountMeasure", isSpelled ? Argument::integer(stitches)
                                                                       : Argument(static_cast<double>(stitches)))});
    }
    return values;
}

Mapping weldMapping(const detailing::Component& weld, const detailing::PieceSet& set, const Block& block)
{
    // IFC2X3 does not define the set, and the prefix is reserved.
    const QString setName = block.isIfc2x3() ? "FastenerWeld" : "Pset_FastenerWeld";
    return {.elementClass = "IfcFastener",
            .typeClass = "IfcFastenerType",
            .predefinedTypes = {"WELD"},
            .label = "Weld",
            .readable = {{"Length", lengthValue(block, set.type.facts["length"].toDouble())},
                         {"Assembly", labelValue(weld.text("assembly"))}},
            .propertySets = {{setName, weldMeasures(weld, set.type.facts, block)}}};
}

} // namespace

Mappers fastenerMappers()
{
    return {{"fasteners", fastenersMapping}, {"weld", weldMapping}};
}

} // namespace gusset::exchange
