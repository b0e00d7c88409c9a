#include "model/detailing/field_units.h"

#include "model/base/error.h"
#include "model/base/quantity.h"

#include <QRegularExpression>

namespace gusset::detailing {
namespace {

constexpr double inchInMillimetres = 25.4;

/// Each length as it is shown, with its millimetres, in order.
using ShownLengths = std::vector<std::pair<QString, double>>;

bool holdsLengths(const Field& field)
{
    return field.editor != Field::Editor::Choice && (field.unit == "mm" || field.key == "zones");
}

QString inchText(double millimetres)
{
    const double inches = millimetres / inchInMillimetres;
    const bool isRound = std::abs(inches * 16 - std::round(inches * 16)) < 1e-3;
    if (isRound)
        return lengthText(millimetres, Units::FeetAndInches);
    const double thousandths = std::round(std::abs(inches) * 1000);
    const double feet = std::floor(thousandths / 12'000);
    return QString(inches < 0 ? "-" : "") + (feet > 0 ? formatNumber(feet) + "'-" : QString()) +
           formatNumber(thousandths / 1000 - feet * 12) + '"';
}

QString withEachMatch(const QString& text, const QRegularExpression& form,
                      const std::function<QString(const QString&)>& replacement)
{
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : form.globalMatch(text)) {
        result += text.mid(done, match.capturedStart() - done) + replacement(match.captured());
        done = match.capturedEnd();
    }
    return result + text.mid(done);
}

/// Counts, shares and numbers that have a unit stay as they are.
QString inInches(const QString& text, ShownLengths& shown)
{
    static const QRegularExpression length(R"((?<![\w./'-])-?\d++(?:\.\d++)?+(?![\w*%"'/-]))");
    return withEachMatch(text, length, [&shown](const QString& number) {
        return shown.emplace_back(inchText(number.toDouble()), number.toDouble()).first;
    });
}

/// Takes out the spaces that lie within one length or one sum, so that the rest part the terms of a list.
QString withTightTerms(const QString& text)
{
    static const QRegularExpression aroundOperator(R"re( ?([+/@]) ?| (-) |(?<=[\d)"']) ?(\*) ?(?!@)|(\() | (\)))re");
    static const QRegularExpression beforeUnit(R"( (?=(?:mm|cm|m|in|ft)\b|")|(?<=') (?=\d[\d ./-]*"))");
    static const QRegularExpression beforeFraction(R"((?<![\d./])(\d+) (\d+/\d+)(?![\d.])(?:"|in\b)?)");
    static const QRegularExpression inchesAfterFeet(R"((\d'-?\d++(?:\.\d+)?+)(?![\w"/-]))");
    return text.simplified()
        .replace(aroundOperator, R"(\1\2\3\4\5)")
        .remove(beforeUnit)
        .replace(beforeFraction, R"(\1-\2")")
        .replace(inchesAfterFeet, R"(\1")");
}

double lengthOfTerm(const QString& term, ShownLengths& untouched)
{
    const auto same = std::ranges::find(untouched, term, [](const auto& each) { return withTightTerms(each.first); });
    if (same != untouched.end()) {
        // To the back, because two lengths may show alike.
        std::rotate(same, same + 1, untouched.end());
        return untouched.back().second;
    }
    // In 4"+1 the 1 is an inch too.
    static const QRegularExpression nextSummand(R"((?<=[\d"'a-z])(?=\+)|(?<=["a-df-z])(?=-))");
    const qsizetype split = term.contains('(') ? -1 : term.indexOf(nextSummand);
    if (split > 0 && !term.left(split).endsWith("ft"))
        return lengthOfTerm(term.left(split), untouched) + lengthOfTerm(term.mid(split), untouched);
    return typedLength(term, Units::FeetAndInches);
}

} // namespace

Field shownIn(Field field, Units units)
{
    if (units == Units::Metric)
        return field;
    if (holdsLengths(field)) {
        ShownLengths shown;
        field.text = inInches(field.text, shown);
        // Other placeholders are words, whose numbers name standards.
        if (!field.placeholder.isEmpty() && (field.placeholder[0].isDigit() || field.placeholder[0] == '-'))
            field.placeholder = inInches(field.placeholder, shown);
        field.unit = tr("in");
        return field;
    }
    const QHash<QString, std::pair<double, QString>> customary{{"kg", {0.45359237, tr("lb")}},
                                                               {"m", {0.3048, tr("ft")}},
                                                               {u"m\u00b2"_qs, {0.09290304, tr("ft²")}},
                                                               {u"m\u00b3"_qs, {0.028316846592, tr("ft³")}}};
    bool isNumber = false;
    const double number = field.text.toDouble(&isNumber);
    if (isNumber && field.editor == Field::Editor::ReadOnly && customary.contains(field.unit)) {
        field.text = formatNumber(number / customary[field.unit].first);
        field.unit = customary[field.unit].second;
    }
    return field;
}

QString typedInto(const Field& field, const QString& text, Units units)
{
    if (units == Units::Metric || !holdsLengths(field))
        return text;
    ShownLengths untouched;
    if (inInches(field.text, untouched) == text)
        return field.text;
    static const QRegularExpression term(R"((?:[^\s;@,]|,(?=\d))+)");
    static const QRegularExpression count(uR"(^\d+[*xX×](?![^(]*(?:\+|[\d"]-\d+(?![\d/]))))"_qs);
    static const QRegularExpression digit(R"(\d)");
    return withEachMatch(withTightTerms(text), term, [&untouched](const QString& word) {
        if (!word.contains(digit) || word.endsWith('%'))
            return word;
        const QString times = count.match(word).captured();
        return QString(times + formatNumber(lengthOfTerm(word.mid(times.size()), untouched), 6));
    });
}

} // namespace gusset::detailing
