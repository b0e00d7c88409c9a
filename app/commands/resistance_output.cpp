#include "app/commands/resistance_output.h"

#include "app/commands/console.h"
#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/document/checking.h"
#include "model/review/checks/bolt_forces.h"

namespace gusset::app {
namespace {

using review::Resistance;

std::vector<std::pair<const detailing::Component*, Resistance>> resistancesIn(const document::Document& document,
                                                                              const catalog::RuleSet& rules)
{
    const document::Subjects subjects(document);
    std::vector<std::pair<const detailing::Component*, Resistance>> all;
    for (const detailing::Detail& detail : document.design().details())
        for (const detailing::Component& component : detail.components)
            if (!review::designForcesOf(component).isEmpty())
                if (std::optional<Resistance> resistance = review::resistanceOf(subjects.of(component.id), rules))
                    all.emplace_back(&component, std::move(*resistance));
    return all;
}

QJsonValue utilisationToJson(const std::optional<double>& utilisation)
{
    return utilisation ? QJsonValue(formatNumber(*utilisation).toDouble()) : QJsonValue();
}

} // namespace

QJsonArray resistancesToJson(const document::Document& document, const catalog::RuleSet& rules)
{
    QJsonArray list;
    for (const auto& [component, resistance] : resistancesIn(document, rules)) {
        QJsonArray steps;
        for (const Resistance::Step& step : resistance.steps)
            steps << QJsonObject{{"title", step.title},
                                 {"formula", step.formula},
                                 {"numbers", step.numbers},
                                 {"clause", step.clause},
                                 {"utilisation", utilisationToJson(step.utilisation)}};
        list << QJsonObject{{"component", component->name},
                            {"id", component->id},
                            {"forces", resistance.forces},
                            {"utilisation", utilisationToJson(resistance.utilisation)},
                            {"steps", steps},
                            {"notChecked", QJsonArray::fromStringList(resistance.notChecked)}};
    }
    return list;
}

QStringList resistanceLines(const document::Document& document, const catalog::RuleSet& rules)
{
    QStringList lines;
    for (const auto& [component, resistance] : resistancesIn(document, rules)) {
        lines << printable(tr("%1 under %2: utilisation %3")
                               .arg(component->name, resistance.forces,
                                    resistance.utilisation ? formatNumber(*resistance.utilisation) : tr("not known")));
        for (const Resistance::Step& step : resistance.steps)
            lines << "  " + printable(step.clause.isEmpty() ? step.title : step.title + " (" + step.clause + ')')
                  << "    " + step.formula << "    " + step.numbers;
        lines << "  " + printable(tr("Not checked: %1.").arg(resistance.notChecked.join("; ")));
    }
    return lines;
}

} // namespace gusset::app
