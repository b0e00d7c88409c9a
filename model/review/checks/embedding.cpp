#include "model/review/checks/embedding.h"

#include "model/detailing/kind.h"

#include <QRegularExpression>

namespace gusset::review {

bool isConcrete(const Subject::Element& element)
{
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression concrete(R"(concret|b.ton|hormig|calcestr|grout|\bL?C ?\d\d ?[/-]\d\d)", anyCase);
    static const QRegularExpression other(
        R"(steel|stahl|staal|acier|acero|metal|alumin|\bS ?\d{3}|\bA ?(36|500|572|992)|)"
        R"(timber|wood|holz|bois|glulam|\bGL ?\d\d|\bCLT|\bLVL|^[CD]\d\d$|insul|mason|brick|glass|gypsum)",
        anyCase);
    if (element.material.contains(concrete))
        return true;
    if (element.material.contains(other))
        return false;
    constexpr double thinnest = 45; // mm, as twice the volume over the area
    double volume = 0;
    double area = 0;
    for (const detailing::Body::Part& part : element.body.parts) {
        const double scale = std::cbrt(std::abs(part.toWorld.linear().determinant()));
        volume += part.mesh->volume() * scale * scale * scale;
        area += part.mesh->area() * scale * scale;
    }
    return 2 * volume > thinnest * area;
}

bool isReinforcement(const detailing::Component& component)
{
    return detailing::kindNamed(component.kind).role == detailing::Kind::Role::Reinforcement;
}

bool speaksFor(const detailing::Component& component, const detailing::Component& other)
{
    const auto rank = [](const detailing::Component& each) {
        return std::tie(detailing::kindNamed(each.kind).role, each.name, each.id);
    };
    return rank(component) > rank(other);
}

} // namespace gusset::review
