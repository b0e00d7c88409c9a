#include "model/document/search.h"

#include "model/detailing/kind.h"
#include "model/document/taken_over.h"

namespace gusset::document {

Search::Search(const Document& document) : m_document(document)
{
    const ifc::SpatialTree& tree = document.spatialTree();
    std::vector<ifc::Entity> pending(tree.roots().rbegin(), tree.roots().rend());
    while (!pending.empty()) {
        const ifc::Entity product = pending.back();
        pending.pop_back();
        if (document.isOurs(product))
            continue;
        const QStringList texts{product.label("Name"), product.label("ObjectType"), product.label("Tag"),
                                product.classLabel()};
        m_products.emplace_back(product, texts.join(' ').toCaseFolded());
        const auto children = tree.childrenOf(product);
        pending.insert(pending.end(), children.rbegin(), children.rend());
    }
}

std::vector<Item> Search::find(const QString& words) const
{
    const QStringList wanted = words.simplified().toCaseFolded().split(' ');
    const auto matches = [&wanted](const QString& text) {
        return std::ranges::all_of(wanted, [&text](const QString& word) { return text.contains(word); });
    };
    // A GlobalId counts only as a whole: its parts would match any short word by chance.
    const QString globalId = words.trimmed();
    std::vector<Item> found;
    for (const detailing::Detail& detail : m_document.design().details()) {
        if (!loneHostOf(detail) && (detail.id == globalId || matches(detail.name.toCaseFolded())))
            found.push_back({{}, detail.id});
        for (const detailing::Component& component : detail.components) {
            const auto solution = m_document.solution(component.id);
            const QString type = solution && !solution->pieces.empty() ? solution->pieces.front().type.name : QString();
            if (component.id == globalId ||
                matches(QStringList{component.name, component.kind, type}.join(' ').toCaseFolded()))
                found.push_back({{}, component.id});
        }
    }
    const ifc::Entity identified = m_document.model().productByGlobalId(globalId);
    for (const auto& [product, text] : m_products)
        if ((product == identified || matches(text)) && !isTakenOver(m_document, product))
            found.push_back({product, {}});
    return found;
}

const detailing::Component* loneHostOf(const detailing::Detail& detail)
{
    const bool isLone = detail.components.size() == 1 &&
                        detailing::kindNamed(detail.components.front().kind).role == detailing::Kind::Role::Member;
    return isLone ? &detail.components.front() : nullptr;
}

} // namespace gusset::document
