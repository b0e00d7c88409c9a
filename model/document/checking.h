#pragma once

#include "model/document/document.h"
#include "model/review/checks.h"

namespace gusset::document {

/// Gathers what the checks of a document's components look at. Keep one for many: it remembers the file's materials.
class Subjects {
public:
    explicit Subjects(const Document& document);
    ~Subjects();

    review::Subject of(const QString& componentId) const;

private:
    review::Subject::Element elementOf(const QString& id) const;

    struct Materials;
    const Document& m_document;
    std::unique_ptr<Materials> m_materials;
};

/// All but hosts and layers are.
bool isChecked(const detailing::Component& component);
/// Their ids, in the design's order.
QStringList componentsToCheck(const detailing::Design& design);

/// Checks the whole design on all cores, and applies the waivers.
std::vector<review::Finding> checkAll(const Document& document, const catalog::RuleSet& rules);

} // namespace gusset::document
