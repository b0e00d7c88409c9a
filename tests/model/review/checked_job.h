#pragma once

#include "model/document/checking.h"
#include "tests/model/templates/frame_model.h"
#include "tests/support/fixtures.h"

namespace gusset::test {

/// A job whose details are written with apostrophes for quotes.
struct CheckedJob : Job {
    using Job::Job;

    void add(const QString& components) { apply(detailsWith(components.toUtf8().replace('\'', '"'))); }

    /// Of one rule, or of all.
    std::vector<review::Finding> found(const QString& rule = {}, const QString& rules = "en")
    {
        std::vector<review::Finding> all = document::checkAll(document(), catalog::RuleSet::named(rules));
        std::erase_if(all, [&](const review::Finding& each) { return !rule.isEmpty() && each.rule != rule; });
        return all;
    }

    /// Such as "R error cover 24.9/25", with a semicolon between two.
    QString told(const QString& rule = {}, const QString& rules = "en")
    {
        QStringList lines;
        for (const review::Finding& each : found(rule, rules))
            lines << QString("%1 %2 %3").arg(each.componentName, review::keyOf(each.severity), each.rule) +
                         (each.measured ? QString(" %1/%2").arg(*each.measured).arg(each.required.value_or(0)) : "");
        return lines.join("; ");
    }

    void takeRemedy(const QString& rule, const QString& rules = "en")
    {
        const review::Finding finding = found(rule, rules).at(0);
        set(finding.componentName, finding.remedy.value().field, finding.remedy->text);
    }
};

} // namespace gusset::test
