#pragma once

#include "model/document/picking.h"

namespace gusset::document {

/// Finds items by name, type, class, tag or GlobalId. It reads the received products once, and our details each time.
class Search {
public:
    explicit Search(const Document& document);

    /// The items that hold every word, in any case: ours first, then the received ones as the tree orders them.
    std::vector<Item> find(const QString& words) const;

private:
    const Document& m_document;
    std::vector<std::pair<ifc::Entity, QString>> m_products;
};

/// The member of a detail that is one simple host and nothing else, which users take for one thing. Else null.
const detailing::Component* loneHostOf(const detailing::Detail& detail);

} // namespace gusset::document
