#include "model/detailing/bolt_limits.h"

#include "model/base/error.h"
#include "model/base/quantity.h"

namespace gusset::detailing {
namespace {

std::optional<BoltLimit> greaterLimit(const std::optional<BoltLimit>& first, const std::optional<BoltLimit>& second)
{
    return !first || (second && second->value > first->value) ? second : first;
}

} // namespace

BoltLimits::BoltLimits(catalog::RuleSet rules, double diameter, double hole)
    : m_rules(std::move(rules)), m_diameter(diameter), m_hole(hole)
{
}

BoltLimit BoltLimits::end() const
{
    return toEdge("end");
}

BoltLimit BoltLimits::edge() const
{
    return toEdge("edge");
}

std::optional<BoltLimit> BoltLimits::slotEdge() const
{
    return least("slot edge");
}

BoltLimit BoltLimits::pitch() const
{
    return between("pitch");
}

BoltLimit BoltLimits::gauge() const
{
    return between("gauge");
}

BoltLimit BoltLimits::spanner() const
{
    return required(least("spanner"), "spanner");
}

std::optional<BoltLimit> BoltLimits::mostEdge(double thickness, bool isExposed) const
{
    const std::optional<BoltLimit> exposed = isExposed ? most("most exposed edge", thickness) : std::nullopt;
    return exposed ? exposed : most("most edge", thickness);
}

std::optional<BoltLimit> BoltLimits::mostSpacing(double thickness) const
{
    return most("most spacing", thickness);
}

BoltLimit BoltLimits::largestHole(const QString& form) const
{
    const catalog::Entry row = sizeRow();
    return {form == "long slot" ? row.number("long slot diameters") * m_diameter : m_diameter + row.number(form),
            row.text("standard")};
}

catalog::Entry BoltLimits::sizeRow() const
{
    constexpr double noise = 1e-6; // mm
    for (const catalog::Entry& row : m_rules.rows("bolt_sizes"))
        if (m_diameter <= row.number("diameter") + noise)
            return row;
    throw Error(tr("the rule set '%1' has no row for bolts of %2 mm").arg(m_rules.name(), formatNumber(m_diameter, 1)));
}

std::optional<BoltLimit> BoltLimits::least(const QString& row) const
{
    const std::optional<catalog::Entry> entry = m_rules.find("bolt_distances", row);
    if (!entry)
        return {};
    return BoltLimit{entry->numberOr("diameters", 0) * m_diameter + entry->numberOr("holes", 0) * m_hole,
                     entry->text("standard")};
}

std::optional<BoltLimit> BoltLimits::most(const QString& row, double thickness) const
{
    const std::optional<catalog::Entry> entry = m_rules.find("bolt_distances", row);
    if (!entry)
        return {};
    const double value = entry->number("thicknesses") * thickness + entry->numberOr("plus", 0);
    return BoltLimit{std::min(value, entry->numberOr("most", value)), entry->text("standard")};
}

BoltLimit BoltLimits::toEdge(const QString& row) const
{
    const catalog::Entry size = sizeRow();
    std::optional<BoltLimit> listed;
    if (const double value = size.numberOr("edge", size.numberOr("edge diameters", 0) * m_diameter); value > 0)
        listed = BoltLimit{value, size.text("standard")};
    return required(greaterLimit(least(row), listed), row);
}

BoltLimit BoltLimits::between(const QString& row) const
{
    return required(greaterLimit(least(row), least("clear spacing")), row);
}

BoltLimit BoltLimits::required(const std::optional<BoltLimit>& limit, const QString& row) const
{
    if (!limit)
        throw Error(
            tr("the rule set '%1' has no row '%2' in a table of %3").arg(m_rules.name(), row, "bolt_distances"));
    return *limit;
}

} // namespace gusset::detailing
