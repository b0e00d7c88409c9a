#include "model/detailing/spacing.h"

#include "model/base/error.h"
#include "model/base/limits.h"
#include "model/base/quantity.h"

#include <QRegularExpression>

namespace gusset::detailing {
namespace {

/// Spaces part the terms, but not those within one: "2 * 70", "70 mm", "1 1/2"", "1' 2"".
QStringList termsOf(const QString& text)
{
    static const QRegularExpression times(u" ?[*xX\u00d7] ?"_qs);
    static const QRegularExpression spacedUnit(R"( (?=(?:mm|cm|m|in|ft)\b|"))",
                                               QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression spacedInches(R"((?<=\d) (?=\d+/\d+(?:"|in))|(?<=') (?=[\d/.-]+"))");
    static const QRegularExpression separator(",? |;");
    return text.simplified()
        .replace(times, "*")
        .remove(spacedUnit)
        .replace(spacedInches, "-")
        .split(separator, Qt::SkipEmptyParts);
}

} // namespace

std::vector<double> parseSpacing(const QString& text, Units typedIn)
{
    constexpr double leastGap = 0.1; // mm
    std::vector<double> gaps;
    for (const QString& term : termsOf(text)) {
        const qsizetype star = term.startsWith('(') ? -1 : term.indexOf('*');
        bool counted = star < 0;
        const double count = counted ? 1 : term.left(star).toDouble(&counted);
        if (!counted || count < 1 || count != std::floor(count) || star + 1 == term.size())
            throw Error(tr("'%1' is not a count times a gap, such as 3*70").arg(term.left(40)));
        if (count + static_cast<double>(gaps.size()) >= limits::piecesPerPattern)
            throw Error(tr("'%1' makes more than the limit of %2 pieces in a pattern")
                            .arg(term.left(40))
                            .arg(limits::piecesPerPattern));
        const double gap = typedLength(term.mid(star + 1), typedIn);
        if (gap < leastGap || gap > limits::componentSize)
            throw Error(tr("a gap must be from %1 to %2 mm, not %3")
                            .arg(formatNumber(leastGap), formatNumber(limits::componentSize), formatNumber(gap)));
        gaps.insert(gaps.end(), static_cast<std::size_t>(count), gap);
    }
    return gaps;
}

QString spacingText(const std::vector<double>& gaps)
{
    QStringList terms;
    for (auto run = gaps.begin(); run != gaps.end();) {
        const QString gap = formatNumber(*run);
        const auto end = std::find_if(run, gaps.end(), [&](double other) { return formatNumber(other) != gap; });
        terms << (end - run > 1 ? QString("%1*%2").arg(end - run).arg(gap) : gap);
        run = end;
    }
    return terms.join(' ');
}

} // namespace gusset::detailing
