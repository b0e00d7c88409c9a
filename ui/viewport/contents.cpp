#include "ui/viewport/contents.h"

#include "ui/viewport/batcher.h"
#include "ui/viewport/subjects.h"

#include <algorithm>
#include <deque>

namespace gusset::ui {

using document::Document;
using document::Item;

namespace {

std::vector<const shapes::ElementShape*> shapesWithin(const Document& document, ifc::Entity product)
{
    std::vector<const shapes::ElementShape*> found;
    for (std::vector pending{product}; product && !pending.empty();) {
        const ifc::Entity next = pending.back();
        pending.pop_back();
        if (const shapes::ElementShape* shape = document.scene().find(next); shape && !shape->box.isEmpty())
            found.push_back(shape);
        const auto children = document.spatialTree().childrenOf(next);
        pending.insert(pending.end(), children.begin(), children.end());
    }
    return found;
}

QStringList componentsWithin(const Document& document, const QString& id)
{
    QStringList ids;
    if (document.solution(id))
        ids << id;
    if (const detailing::Detail* detail = document.design().detail(id))
        for (const detailing::Component& component : detail->components)
            ids << component.id;
    return ids;
}

void addCornersOf(const detailing::Solution& solution, std::vector<geometry::Box3>& boxes)
{
    for (const detailing::PieceSet& set : solution.pieces) {
        geometry::Box3 spread;
        for (const geometry::Vec3& point : set.points)
            spread.extend(point);
        const geometry::Box3 piece = set.type.mesh->bounds();
        const geometry::Box3 all(spread.min() + piece.min(), spread.max() + piece.max());
        for (int corner = 0; corner < 8; ++corner)
            boxes.emplace_back(solution.placement * all.corner(static_cast<geometry::Box3::CornerType>(corner)));
    }
}

} // namespace

std::vector<geometry::Box3> boxesOf(const Document& document, std::span<const Item> items)
{
    std::vector<geometry::Box3> boxes;
    for (const Item& item : items) {
        for (const shapes::ElementShape* shape : shapesWithin(document, item.product))
            boxes.push_back(shape->box);
        for (const QString& id : componentsWithin(document, item.id))
            addCornersOf(*document.solution(id), boxes);
    }
    return boxes;
}

QSet<QString> keysWithin(const Document& document, const QStringList& keys)
{
    QStringList pending;
    for (const QString& key : keys) {
        const Item item = document::itemOf(document, key);
        pending << componentsWithin(document, item.id);
        for (const shapes::ElementShape* shape : shapesWithin(document, item.product))
            pending << document.model().keyOf(shape->element);
    }
    QSet<QString> found;
    while (!pending.isEmpty()) {
        if (const QString key = pending.takeLast(); !found.contains(key)) {
            found << key;
            pending << document.design().hostedBy(key);
        }
    }
    return found;
}

std::vector<DrawData> drawDataOf(const Document& document, std::span<const Item> items,
                                 const document::Visibility& visibility)
{
    constexpr std::size_t mostTriangles = 400'000; // pieces beyond them are marked coarsely
    std::size_t triangles = 0;
    std::vector<DrawData> data;
    DrawData coarse;
    Batcher batcher([&data](Batch batch) { data.push_back(std::move(batch.data)); });
    std::deque<shapes::ElementShape> drilled; // keeps the meshes for the batcher
    for (const Item& item : items) {
        for (const QString& id : componentsWithin(document, item.id)) {
            if (!visibility.shows(id))
                continue;
            const Subject subject =
                subjectOf(document.solution(id), detailing::kindNamed(document.design().component(id)->kind).role);
            triangles += subject.triangles;
            if (data.empty() || triangles <= mostTriangles) {
                std::ranges::move(subject.exact(), std::back_inserter(data));
                continue;
            }
            if (coarse.vertices.empty())
                coarse.origin = subject.box.center();
            subject.addCoarse(coarse);
        }
        if (!item.product.is("IfcElement"))
            continue;
        for (const shapes::ElementShape* shape : shapesWithin(document, item.product)) {
            if (!visibility.shows(document.model().keyOf(shape->element)))
                continue;
            drilled.emplace_back(*shape).parts = document.drilledParts(*shape);
            batcher.add(drilled.back());
        }
    }
    batcher.flush();
    if (!coarse.vertices.empty())
        data.push_back(std::move(coarse));
    return data;
}

} // namespace gusset::ui
