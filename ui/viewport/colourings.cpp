#include "ui/viewport/colourings.h"

#include "model/detailing/kind.h"
#include "model/schedules/marks.h"

namespace gusset::ui {

using document::Document;

namespace {

/// Gives each group a colour when it is first met, as far in hue from the earlier ones as it can be.
class Swatches {
public:
    /// Groups that have one name are numbered. Nothing for an empty name.
    std::optional<Swatch> of(const QString& name, const QByteArray& identity = {})
    {
        if (name.isEmpty())
            return std::nullopt;
        Swatch& swatch = m_swatches[{name, identity}];
        if (!swatch.colour.isValid()) {
            constexpr double goldenTurn = 0.381966;
            const qsizetype index = m_swatches.size() - 1;
            const int namesakes = ++m_namesakes[name];
            // It starts from orange, since blue marks the selection.
            const auto hue = static_cast<float>(std::fmod(0.08 + static_cast<double>(index) * goldenTurn, 1));
            swatch = {namesakes > 1 ? QString("%1 (%2)").arg(name, QString::number(namesakes)) : name,
                      QColor::fromHsvF(hue, index / 8 % 2 == 0 ? 0.72F : 0.45F, index / 5 % 2 == 0 ? 0.92F : 0.7F)};
        }
        return swatch;
    }

private:
    QHash<std::pair<QString, QByteArray>, Swatch> m_swatches;
    QHash<QString, int> m_namesakes;
};

/// The names of the types of received elements, by Entity::index.
QHash<std::uint32_t, QString> typeNamesOf(const ifc::Model& model)
{
    QHash<std::uint32_t, QString> names;
    for (const ifc::Entity relation : model.all("IfcRelDefinesByType")) {
        try {
            const QString name = relation["RelatingType"].entityIfValid().label();
            for (const ifc::Attribute object : relation["RelatedObjects"])
                if (const ifc::Entity element = object.entityIfValid())
                    names[element.index()] = name;
        } catch (const Error&) {
            continue; // its elements go by their own names
        }
    }
    return names;
}

} // namespace

SwatchOf swatchesByClass(const Document& document)
{
    return [&document, swatches = std::make_shared<Swatches>()](const QString& key) {
        if (const detailing::Component* component = document.design().component(key))
            return swatches->of(detailing::kindNamed(component->kind).label);
        const ifc::Entity element = document.model().productByGlobalId(key);
        return swatches->of(element ? element.classLabel() : QString());
    };
}

SwatchOf swatchesByStorey(const Document& document)
{
    return [&document, swatches = std::make_shared<Swatches>()](const QString& key) {
        const ifc::Entity element = document.model().productByGlobalId(document.design().receivedHost(key));
        const ifc::Entity storey = element ? document.spatialTree().containerOf(element) : ifc::Entity();
        if (!storey)
            return std::optional<Swatch>();
        return swatches->of(storey.label().isEmpty() ? tr("Unnamed") : storey.label(),
                            QByteArray::number(storey.index()));
    };
}

SwatchOf swatchesByMark(const Document& document)
{
    // Many programs write a serial number as the tag. Only one that recurs is a mark.
    QHash<QString, int> tagCounts;
    for (const shapes::ElementShape& shape : document.scene().elements())
        ++tagCounts[shape.element.label("Tag")];
    return [&document, tagCounts, types = typeNamesOf(document.model()),
            swatches = std::make_shared<Swatches>()](const QString& key) {
        if (const auto solution = document.solution(key)) {
            const detailing::PieceType& type = solution->pieces.front().type;
            const detailing::Component& component = *document.design().component(key);
            return schedules::isPart(component) ? swatches->of(document.marks().of(component, type))
                                                : swatches->of(type.name, type.signature());
        }
        const ifc::Entity element = document.model().productByGlobalId(key);
        const QString tag = element.label("Tag");
        for (const QString& mark : {tagCounts.value(tag) > 1 ? tag : QString(), types.value(element.index()),
                                    element.label("ObjectType"), element.label()})
            if (!mark.isEmpty())
                return swatches->of(mark);
        return std::optional<Swatch>();
    };
}

} // namespace gusset::ui
