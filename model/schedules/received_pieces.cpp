#include "model/schedules/received_pieces.h"

#include "model/base/limits.h"
#include "model/base/quantity.h"
#include "model/ifc/definitions.h"
#include "model/ifc/relations.h"
#include "model/schedules/drawn_bars.h"
#include "model/schedules/drawn_fasteners.h"
#include "model/shapes/placement.h"

namespace gusset::schedules {
namespace {

constexpr double steelDensity = 7850e-9; // kg/mm³, EN 1991-1-1 Table A.4

/// What a file says of one element, in its attributes, its properties and its type's.
class Statements {
public:
    Statements(ifc::Entity element, const ifc::Definitions& definitions)
        : m_element(element), m_type(definitions.typeOf(element)), m_materials(definitions.materialsOf(element))
    {
        for (const ifc::PropertySet& set : definitions.propertySetsOf(element))
            for (const ifc::PropertySet::Property& property : set.properties)
                if (const QString key = looseKey(property.name); m_properties.value(key).isEmpty())
                    m_properties.insert(key, property.text);
    }

    /// The first of these properties that has a value.
    QString text(const QStringList& names) const
    {
        for (const QString& name : names)
            if (QString value = m_properties.value(looseKey(name)); !value.isEmpty())
                return value;
        return {};
    }

    /// In mm. Zero when it is absent or damaged.
    double length(ifc::Name attribute) const
    {
        try {
            const double own = m_element[attribute].realOr(0);
            return std::max(0.0, own > 0 ? own : m_type[attribute].realOr(0)) * m_element.model().units().length;
        } catch (const Error&) {
            return 0;
        }
    }

    QString name() const
    {
        for (const QString& name : {m_type.label(), m_element.label("ObjectType"), m_element.label()})
            if (!name.trimmed().isEmpty())
                return name.simplified();
        return {};
    }

    /// With all but its sizes.
    Pieces pieces(Kind kind) const
    {
        QString grade = text({"Bolt grade", "Grade"});
        for (const QString& other : {m_element.label("SteelGrade"), m_materials.value(0)})
            grade = grade.isEmpty() ? other : grade;
        return {.kind = kind,
                .element = m_element,
                .mark = text({"Rebar Mark", "Position number", "Bar mark", "Mark"}),
                .grade = grade};
    }

    /// A group has one mapped item for each piece.
    std::size_t mappedItemCount() const
    {
        std::size_t count = 0;
        try {
            for (const ifc::Attribute item : shapes::bodyOf(m_element)["Items"])
                count += item.entityIfValid().is("IfcMappedItem") ? 1 : 0;
        } catch (const Error&) {
            return 0;
        }
        return count;
    }

    /// For an element whose body is absent, or cannot be measured.
    Pieces undrawn(Pieces pieces, ifc::Name lengthAttribute) const
    {
        pieces.count = std::max<std::size_t>(1, mappedItemCount());
        if (const uint count = text({"Bolt count", "Count"}).toUInt(); count > 0 && pieces.count == 1)
            pieces.count = count;
        pieces.diameter = ifPositive(length("NominalDiameter"));
        pieces.length = ifPositive(length(lengthAttribute));
        pieces.note = tr("Not measured: as the file states it");
        return pieces;
    }

private:
    ifc::Entity m_element;
    ifc::Entity m_type;
    QStringList m_materials;
    QHash<QString, QString> m_properties;
};

/// The stated size where the drawing bears it out. Else the drawn one, with a note if another was stated.
double settled(double stated, double drawn, double slack, Pieces& pieces)
{
    if (stated > 0 && std::abs(stated - drawn) <= slack)
        return stated;
    if (stated > 0)
        pieces.note = tr("Sized as drawn: the file states otherwise");
    return drawn;
}

constexpr double diameterSlack = 0.03; // a share

void addReceivedFasteners(const shapes::ElementShape& shape, const Statements& stated, std::vector<Pieces>& all)
{
    using Sort = DrawnFastener::Sort;
    Pieces base = stated.pieces(Kind::Fasteners);
    const QString name = shape.element.label().simplified();
    // A bolt's name tells its size and grade, but that of something else is often its own alone.
    const StatedSizes sizes{stated.length("NominalDiameter"), stated.text({"Bolt hole diameter"}).toDouble()};
    base.description =
        QString("%1 %2")
            .arg(name.isEmpty() || sizes.diameter == 0 ? stated.name() : name, stated.text({"Bolt standard"}))
            .trimmed();
    base.assembly = stated.text({"Location"});
    const std::vector<DrawnFastener> drawn = drawnFastenersOf(shape, sizes);
    if (std::ranges::all_of(drawn, [](const DrawnFastener& each) { return each.sort == Sort::Other; }))
        return all.push_back(stated.undrawn(base, "NominalLength"));
    const double length = stated.length("NominalLength");
    for (const DrawnFastener& fastener : drawn) {
        Pieces piece = base;
        if (fastener.sort == Sort::Hole)
            continue;
        if (fastener.sort == Sort::Round) {
            constexpr double slack = 1; // mm
            // A stud or a countersunk bolt is measured over its head.
            const bool isOverall = std::abs(length - fastener.overallLength) <= slack;
            piece.diameter = settled(sizes.diameter, fastener.diameter, diameterSlack * fastener.diameter, piece);
            piece.length = isOverall ? length : settled(length, fastener.length, slack, piece);
            piece.mass = ifPositive(fastener.volume * steelDensity);
        } else {
            piece.diameter = ifPositive(sizes.diameter);
            piece.length = ifPositive(length);
            piece.note = tr("Counted, but not measured: it is not drawn as a bolt");
        }
        all.push_back(std::move(piece));
    }
}

double steelMassOf(double diameter, double length)
{
    return geometry::pi / 4 * diameter * diameter * length * steelDensity;
}

Pieces receivedBar(const DrawnBar& bar, const Statements& stated, Pieces piece)
{
    constexpr double ribs = 1.35; // Tekla draws a bar over its ribs, and gives the nominal diameter as its Size
    constexpr double estimateSlack = 0.15;
    const double size = stated.text({"Size"}).toDouble();
    const double slack = (bar.axis.empty() ? estimateSlack : diameterSlack) * bar.diameter;
    piece.diameter = size <= bar.diameter && bar.diameter <= ribs * size
                         ? size
                         : settled(stated.length("NominalDiameter"), bar.diameter, slack, piece);
    piece.length = bar.length;
    if (bar.axis.empty())
        piece.note = tr("Estimated from its volume and area");
    if (piece.element.is("IfcTendon")) { // what is drawn may be its duct, so its mass is not known
        piece.description = tr("Tendon %1").arg(stated.name()).trimmed();
        return piece;
    }
    piece.description = u"\u00d8"_qs + formatNumber(*piece.diameter, 1);
    piece.mass = steelMassOf(*piece.diameter, bar.length);
    if (bar.rod)
        piece.bar = barShapeOf({bar.rod->corners, *piece.diameter / 2, bar.rod->bendRadius});
    else if (!bar.axis.empty())
        piece.bar = curvedBarShape(bar.axis);
    return piece;
}

void addReceivedBars(const shapes::ElementShape& shape, const Statements& stated, std::vector<Pieces>& all)
{
    Pieces base = stated.pieces(Kind::Bars);
    base.description = stated.name();
    const std::vector<DrawnBar> drawn = drawnBarsOf(shape);
    if (drawn.empty()) {
        Pieces& bars = all.emplace_back(stated.undrawn(base, "BarLength"));
        if (shape.element.is("IfcReinforcingBar"))
            bars.mass = ifPositive(steelMassOf(bars.diameter.value_or(0), bars.length.value_or(0)));
        return;
    }
    if (!shape.element.is("IfcReinforcingMesh") || drawn.size() == 1) {
        for (const DrawnBar& bar : drawn)
            all.push_back(receivedBar(bar, stated, base));
        return;
    }
    for (const DrawnBar& wire : drawn) {
        base.diameter = std::max(base.diameter.value_or(0), wire.diameter);
        base.length = std::max(base.length.value_or(0), wire.length);
        base.mass = base.mass.value_or(0) + steelMassOf(wire.diameter, wire.length);
    }
    base.note = tr("A sheet of %1 wires").arg(drawn.size());
    all.push_back(std::move(base));
}

bool isScheduledAs(ifc::Entity element, Kind kind)
{
    if (kind == Kind::Bars)
        return element.is("IfcReinforcingBar") || element.is("IfcReinforcingMesh") || element.is("IfcTendon");
    return kind == Kind::Fasteners && element.is("IfcMechanicalFastener");
}

/// Whether it is part of a type, and so a pattern for pieces that stand elsewhere.
bool isPatternOfType(ifc::Entity element, const QHash<std::uint32_t, ifc::Entity>& wholes)
{
    for (int depth = 0; element.is("IfcElement") && depth < limits::referenceDepth; ++depth)
        element = wholes.value(element.index());
    return element.is("IfcTypeObject");
}

} // namespace

std::vector<Pieces> receivedPiecesOf(const ifc::Model& model, const shapes::Scene& scene, Kind kind)
{
    QHash<std::uint32_t, ifc::Entity> wholes;
    ifc::forEachRelated(model, "IfcRelAggregates", "RelatingObject", "RelatedObjects",
                        [&](ifc::Entity, ifc::Entity whole, ifc::Entity part) { wholes.insert(part.index(), whole); });
    std::optional<ifc::Definitions> definitions;
    std::vector<Pieces> all;
    for (const shapes::ElementShape& shape : scene.elements()) {
        if (!isScheduledAs(shape.element, kind) || isPatternOfType(shape.element, wholes))
            continue;
        if (!definitions)
            definitions.emplace(model);
        const std::size_t known = all.size();
        const Statements stated(shape.element, *definitions);
        (kind == Kind::Bars ? addReceivedBars : addReceivedFasteners)(shape, stated, all);
        if (shape.status == shapes::ElementShape::Status::Partial)
            for (std::size_t piece = known; piece < all.size(); ++piece)
                all[piece].note = tr("Its element is damaged, so pieces may be missing");
    }
    return all;
}

} // namespace gusset::schedules
