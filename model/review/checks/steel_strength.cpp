#include "model/review/checks/bolt_code.h"

#include <QRegularExpression>

namespace gusset::review {

std::optional<std::pair<QString, double>> steelStrength(const QString& material, double thickness,
                                                        const catalog::Lookup& catalog)
{
    // Qualities such as M, MC and GD are weaker than the table's, so they are not taken for it.
    static const QRegularExpression european(R"((?<![A-Z0-9])S ?(\d{3})(?!\d| ?(?:ML?H?|MC|NC|GD)\b))",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression american(
        R"((?<![A-Z0-9])A ?(36|992|572)M?(?!\d)(?:[ ,_-]*(?:GRADE|GR\.?)?[ _-]*(\d\d)(?!\d))?)",
        QRegularExpression::CaseInsensitiveOption);
    std::optional<catalog::Entry> steel = catalog.find("steel_strengths", {}, material);
    if (const QRegularExpressionMatch match = european.match(material); !steel && match.hasMatch())
        steel = catalog.find("steel_strengths", {}, 'S' + match.captured(1));
    if (const QRegularExpressionMatch match = american.match(material); !steel && match.hasMatch())
        steel = catalog.find("steel_strengths", {},
                             'A' + match.captured(1) + (match.captured(1) == "572" ? match.captured(2) : QString()));
    if (!steel || thickness > steel->numberOr("thickest", thickness))
        return {};
    return std::pair(steel->name, steel->number(thickness > steel->numberOr("thick", thickness) ? "thick fu" : "fu"));
}

} // namespace gusset::review
