#include "model/exchange/layered_hosts.h"

#include "model/detailing/kind.h"
#include "model/exchange/names.h"
#include "model/exchange/solid_writer.h"
#include "model/shapes/placement.h"

namespace gusset::exchange {
namespace {

/// The reference to the first of a product's representations that matches.
template <typename Matches>
ifc::Attribute representationWhere(ifc::Entity product, const Matches& matches)
{
    for (const ifc::Attribute item : product["Representation"].entityIfValid()["Representations"])
        if (matches(item.entityIfValid()))
            return item;
    return {};
}

bool isInDerivedContext(ifc::Entity representation)
{
    return isDerivedContext(representation["ContextOfItems"].entityIfValid());
}

/// Without any space after it.
std::string_view tokenOfReference(ifc::Attribute reference)
{
    const std::string_view source = reference.value().source();
    return source.substr(0, source.find_first_not_of("#0123456789"));
}

bool hasEditableLayer(const StoredDetails& stored, const QString& host)
{
    return std::ranges::any_of(stored.details(), [&](const detailing::Detail& detail) {
        return std::ranges::any_of(detail.components, [&](const detailing::Component& component) {
            return component.host == host && detailing::kindNamed(component.kind).role == detailing::Kind::Role::Layer;
        });
    });
}

} // namespace

void requireOwnShape(ifc::Entity host)
{
    const ifc::Entity shape = host["Representation"].entityIfValid();
    const auto sharesShape = [&](ifc::Entity other) {
        return other != host && other.attributes().size() == other.definition().attributes.size() &&
               other["Representation"].entityIfValid() == shape;
    };
    if (!shapes::bodyOf(host) || std::ranges::any_of(host.model().all("IfcElement"), sharesShape))
        throw host.error(tr("it shares its shape with another element, so its layers cannot be saved"));
}

Replacement setBodyAside(Block& block, ifc::Entity host, const std::vector<geometry::Vec3>& outline)
{
    requireOwnShape(host);
    const ifc::Entity body = shapes::bodyOf(host);
    const ifc::Attribute reference = representationWhere(host, [&](ifc::Entity each) { return each == body; });

    std::vector<Reference> points;
    std::ranges::transform(outline, std::back_inserter(points),
                           [&](const geometry::Vec3& point) { return block.point(point); });
    points.push_back(points.front());
    const Reference curves = block.writer.add(
        "IfcGeometricCurveSet", {{"Elements", std::vector{block.writer.add("IfcPolyline", {{"Points", points}})}}});
    const Reference standIn =
        writeRepresentation(block, block.rowContext(host), "Reference", "GeometricCurveSet", {curves});
    const Reference map =
        block.writer.add("IfcRepresentationMap", {{"MappingOrigin", block.axes(geometry::Transform::Identity())},
                                                  {"MappedRepresentation", Reference{body.id()}}});
    const QString key = block.model().keyOf(host);
    block.addDerived("IfcTypeProduct", key + "/body",
                     {{"Name", names::bodyKeeper}, {"RepresentationMaps", std::vector{map}}, {"Tag", key}});
    return {tokenOfReference(reference), std::string(Argument(standIn).text())};
}

bool keepsABody(ifc::Entity type)
{
    return type.label() == names::bodyKeeper && isDerived(type) &&
           !isInDerivedContext(type["RepresentationMaps"].at(0).entity()["MappedRepresentation"].entityIfValid());
}

std::optional<QByteArray> withBodiesBack(const ifc::Model& model)
{
    std::optional<StoredDetails> stored;
    std::map<const char*, Replacement, std::greater<>> swaps; // last first, so that earlier offsets stay right
    for (const ifc::Entity keeper : model.all("IfcTypeProduct")) {
        if (!isDerived(keeper) || keeper.label() != names::bodyKeeper)
            continue;
        if (!stored)
            stored.emplace(model);
        try {
            const ifc::Attribute body = keeper["RepresentationMaps"].at(0).entity()["MappedRepresentation"];
            const ifc::Attribute standIn =
                representationWhere(model.productByGlobalId(keeper.label("Tag")), isInDerivedContext);
            if (!standIn || !hasEditableLayer(*stored, keeper.label("Tag")))
                continue;
            for (const auto& [from, to] : {std::pair(body, standIn), std::pair(standIn, body)})
                swaps[tokenOfReference(from).data()] = {tokenOfReference(from), std::string(tokenOfReference(to))};
        } catch (const Error&) {
            // The host then has no body, and its layers are reported as read-only.
        }
    }
    if (swaps.empty())
        return std::nullopt;
    const std::string_view text = model.file().text();
    QByteArray restored(text.data(), static_cast<qsizetype>(text.size()));
    for (const auto& [at, swap] : swaps)
        restored.replace(at - text.data(), static_cast<qsizetype>(swap.first.size()), swap.second.c_str());
    return restored;
}

} // namespace gusset::exchange
