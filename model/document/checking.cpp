#include "model/document/checking.h"

#include "model/base/parallel.h"
#include "model/detailing/kind.h"
#include "model/document/materials.h"
#include "model/document/references.h"
#include "model/document/reviewing.h"

namespace gusset::document {

using review::Subject;

Subjects::Subjects(const Document& document) : m_document(document), m_materials(materialsOf(document)) {}

Subject::Element Subjects::elementOf(const QString& id) const
{
    if (const detailing::Component* ours = m_document.design().component(id))
        return {m_document.body(id), ours->kind, m_document.solution(id)->pieces.front().type.material, true};
    const ifc::Entity product = m_document.model().productByGlobalId(id);
    return {m_document.body(id), product.classLabel(), m_materials.of(id)};
}

Subject Subjects::of(const QString& componentId) const
{
    const detailing::Design& design = m_document.design();
    const detailing::Component& component = *design.component(componentId);
    Subject subject{component, m_document.solution(componentId), design.baseHost(component.host),
                    design.detailOf(componentId)->seat};
    const geometry::Vec3 reach = geometry::Vec3::Constant(Subject::reach);
    const geometry::Box3 around(subject.solution->box.min() - reach, subject.solution->box.max() + reach);

    QStringList elements{component.host, subject.baseHost};
    const std::vector<detailing::Component>& siblings = design.detailOf(componentId)->components;
    subject.leadsDetail =
        subject.seat.members.size() > 1 && std::ranges::find_if(siblings, isChecked)->id == componentId;
    if (component.kind == "weld" &&
        std::ranges::find(siblings, component.kind, &detailing::Component::kind)->id == componentId)
        subject.weldsToTell =
            static_cast<int>(std::ranges::count(siblings, component.kind, &detailing::Component::kind));
    for (const QString& id : m_document.componentsIn(around)) {
        if (id == componentId || design.isLayered(id))
            continue;
        const detailing::Component& other = *design.component(id);
        subject.neighbours.push_back({other, m_document.solution(id)});
        if (detailing::kindNamed(other.kind).carries())
            elements << id;
    }
    for (const std::uint32_t position : m_document.scene().boxes().overlapping(around))
        if (const QString key = m_document.model().keyOf(m_document.scene().elements()[position].element);
            !design.isReplaced(key))
            elements << key;
    elements.removeAll(QString());
    elements.sort();
    elements.removeDuplicates();
    for (const QString& id : std::as_const(elements))
        subject.elements.push_back(elementOf(id));
    subject.references = m_document.references().elementsIn(subject.solution->box);
    return subject;
}

bool isChecked(const detailing::Component& component)
{
    return detailing::kindNamed(component.kind).role >= detailing::Kind::Role::Ply;
}

QStringList componentsToCheck(const detailing::Design& design)
{
    QStringList ids;
    for (const detailing::Detail& detail : design.details())
        for (const detailing::Component& component : detail.components)
            if (isChecked(component))
                ids << component.id;
    return ids;
}

std::vector<review::Finding> checkAll(const Document& document, const catalog::RuleSet& rules)
{
    document.references().finishLoading();
    const Subjects subjects(document);
    const QStringList ids = componentsToCheck(document.design());
    std::vector<std::vector<review::Finding>> results(ids.size());
    parallelFor(results.size(), [&](std::size_t index) {
        results[index] = review::findingsOf(subjects.of(ids[static_cast<qsizetype>(index)]), rules);
    });
    std::vector<review::Finding> all;
    for (std::vector<review::Finding>& each : results)
        std::ranges::move(each, std::back_inserter(all));
    applyWaivers(document, all);
    return all;
}

} // namespace gusset::document
