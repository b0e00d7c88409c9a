#include "model/review/checks/bolt_code.h"

#include "model/base/error.h"
#include "model/base/quantity.h"

namespace gusset::review {
namespace {

constexpr double newtonsPerKilo = 1000;

/// Puts numbers in the places %1, %2 and so on.
QString withFigures(QString text, std::initializer_list<double> figures)
{
    for (const double figure : figures)
        text = text.arg(formatNumber(figure, figure < 10 ? 3 : 2));
    return text;
}

/// The least of some terms, written out. One that rests on an endless distance is left out.
class LeastTerm {
public:
    LeastTerm& add(double term, const QString& text, std::initializer_list<double> figures)
    {
        if (std::isfinite(term)) {
            m_value = std::min(m_value, term);
            m_terms << withFigures(text, figures);
        }
        return *this;
    }

    double value() const { return std::max(m_value, 0.0); }
    QString text() const { return "min(" + m_terms.join(", ") + withFigures(") = %1", {value()}); }

private:
    double m_value = std::numeric_limits<double>::infinity();
    QStringList m_terms;
};

class CodeFromRules : public BoltCode {
public:
    CodeFromRules(const BoltGroup& group, const catalog::RuleSet& rules)
        : m_group(group), m_rules(rules), m_factors(rules.get("bolt_resistance", "bolts")),
          m_class(rules.get("bolt_classes", group.component.text("grade"))), m_clause(m_factors.text("standard")),
          m_diameter(group.diameter), m_area(geometry::pi * m_diameter * m_diameter / 4)
    {
    }

protected:
    /// By its size, whatever the catalogue calls it.
    bool exceeds(const BoltedPly& ply, const QString& form) const
    {
        return ply.hole.length > m_group.limitsIn(ply, m_rules).largestHole(form).value + boltSlack;
    }

    const BoltGroup& m_group;
    const catalog::RuleSet& m_rules;
    catalog::Entry m_factors;
    catalog::Entry m_class;
    QString m_clause;
    double m_diameter;
    double m_area; ///< of the plain shank
};

class EurocodeBolts : public CodeFromRules {
public:
    EurocodeBolts(const BoltGroup& group, const catalog::RuleSet& rules)
        : CodeFromRules(group, rules), m_gamma(m_factors.number("gamma m2")),
          m_strength(catalog::Lookup(group.component.catalog).get("bolt_strengths", {}, m_class.name).number("fub"))
    {
        // ISO 898-1, which lists it to three digits.
        const double core = m_diameter - 0.9382 * group.size.number("pitch");
        m_stressArea = QString::number(geometry::pi * core * core / 4, 'g', 3).toDouble();
    }

    BoltFormula shear(bool isThreaded, double jointLength) const override
    {
        const double alpha = m_class.number(isThreaded ? "threaded" : "plain");
        const double area = isThreaded ? m_stressArea : m_area;
        BoltFormula formula{alpha * m_strength * area / m_gamma / newtonsPerKilo,
                            isThreaded ? "Fv,Rd = αv fub As / γM2" : "Fv,Rd = αv fub A / γM2",
                            withFigures("%1 × %2 × %3 / %4", {alpha, m_strength, area, m_gamma}), m_clause};
        if (jointLength <= 15 * m_diameter + boltSlack)
            return formula;
        const double beta = std::max(0.75, 1 - (jointLength - 15 * m_diameter) / (200 * m_diameter));
        return {
            beta * formula.value, formula.symbols + " × βLf; βLf = max(0.75, 1 − (Lj − 15 d) / (200 d))",
            withFigures("βLf = max(0.75, 1 − (%1 − 15 × %2) / (200 × %2)) = %3; ", {jointLength, m_diameter, beta}) +
                formula.numbers + withFigures(" × %1", {beta}),
            m_clause + "; " + m_factors.text("long joint clause")};
    }

    BoltFormula tension() const override
    {
        const double factor = m_factors.number("k2");
        return {factor * m_strength * m_stressArea / m_gamma / newtonsPerKilo, "Ft,Rd = k2 fub As / γM2",
                withFigures("%1 × %2 × %3 / %4", {factor, m_strength, m_stressArea, m_gamma}), m_clause};
    }

    BoltFormula interaction(double inShear, double inTension) const override
    {
        return {inShear + inTension / 1.4, "Fv,Ed / Fv,Rd + Ft,Ed / (1.4 Ft,Rd)",
                withFigures("%1 + %2 / 1.4", {inShear, inTension}), m_clause};
    }

    BoltFormula bearing(const BearingPlace& place) const override
    {
        const double hole = place.ply.hole.width;
        const double thickness = place.ply.ply.thickness();
        LeastTerm alpha;
        alpha.add(place.end / (3 * hole), "%1 / (3 × %2)", {place.end, hole})
            .add(place.pitch / (3 * hole) - 0.25, "%1 / (3 × %2) − 0.25", {place.pitch, hole})
            .add(m_strength / place.strength, "%1 / %2", {m_strength, place.strength})
            .add(1, "1", {});
        LeastTerm k1;
        k1.add(2.8 * place.edge / hole - 1.7, "2.8 × %1 / %2 − 1.7", {place.edge, hole})
            .add(1.4 * place.gauge / hole - 1.7, "1.4 × %1 / %2 − 1.7", {place.gauge, hole})
            .add(2.5, "2.5", {});
        double factor = k1.value() * alpha.value();
        QString symbols = "k1 αb";
        QString numbers = withFigures("%1 × %2", {k1.value(), alpha.value()});
        if (place.ply.isSlotted() || exceeds(place.ply, "normal")) {
            const double reduction = m_factors.number(place.ply.isSlotted() ? "slot" : "oversize");
            factor *= reduction;
            symbols.prepend(withFigures("%1 ", {reduction}));
            numbers.prepend(withFigures("%1 × ", {reduction}));
        }
        if (const double most = m_factors.number("single lap"); place.isSingleLapRow) {
            factor = std::min(factor, most);
            symbols = "min(" + symbols + withFigures(", %1)", {most});
            numbers = "min(" + numbers + withFigures(", %1)", {most});
        }
        return {factor * place.strength * m_diameter * thickness / m_gamma / newtonsPerKilo,
                "Fb,Rd = " + symbols +
                    " fu d t / γM2; αb = min(e1 / (3 d0), p1 / (3 d0) − 0.25, fub / fu, 1); "
                    "k1 = min(2.8 e2 / d0 − 1.7, 1.4 p2 / d0 − 1.7, 2.5)",
                "αb = " + alpha.text() + "; k1 = " + k1.text() + "; " + numbers +
                    withFigures(" × %1 × %2 × %3 / %4", {place.strength, m_diameter, thickness, m_gamma}),
                m_clause};
    }

    std::optional<BoltFormula> punching(double thickness, double strength) const override
    {
        const double mean = m_group.size.number("flats") * (1 + 2 / std::numbers::sqrt3) / 2; // of flats and corners
        return BoltFormula{0.6 * geometry::pi * mean * thickness * strength / m_gamma / newtonsPerKilo,
                           "Bp,Rd = 0.6 π dm tp fu / γM2",
                           withFigures("0.6 × π × %1 × %2 × %3 / %4", {mean, thickness, strength, m_gamma}), m_clause};
    }

private:
    double m_gamma;
    double m_strength;
    double m_stressArea = 0;
};

class AiscBolts : public CodeFromRules {
public:
    AiscBolts(const BoltGroup& group, const catalog::RuleSet& rules)
        : CodeFromRules(group, rules), m_phi(m_factors.number("phi"))
    {
    }

    BoltFormula shear(bool isThreaded, double jointLength) const override
    {
        BoltFormula formula = onShank("φRn = φ Fnv Ab", m_class.number(isThreaded ? "threaded" : "plain"));
        if (jointLength <= m_factors.number("long joint") + boltSlack)
            return formula;
        const double factor = m_factors.number("long joint factor");
        const QString times = withFigures(" × %1", {factor});
        return {factor * formula.value, formula.symbols + times, formula.numbers + times,
                m_factors.text("long joint clause")};
    }

    BoltFormula tension() const override { return onShank("φRn = φ Fnt Ab", m_class.number("tension")); }

    /// F'nt = 1.3 Fnt - Fnt frv / (phi Fnv), arranged as a utilisation.
    BoltFormula interaction(double inShear, double inTension) const override
    {
        return {(inShear + inTension) / 1.3, "(frv / (φ Fnv) + frt / (φ Fnt)) / 1.3",
                withFigures("(%1 + %2) / 1.3", {inShear, inTension}), m_clause};
    }

    BoltFormula bearing(const BearingPlace& place) const override
    {
        const BoltedPly& ply = place.ply;
        if (!ply.isSlotted() && exceeds(ply, "normal"))
            throw Error(tr("oversize holes need a slip-critical joint"));
        const bool isLong = ply.isSlotted() && exceeds(ply, "short slot");
        const double crushing = m_factors.number(isLong ? "slot bearing" : "bearing");
        const double tearout = m_factors.number(isLong ? "slot tearout" : "tearout");
        const double hole = ply.hole.width;
        LeastTerm width;
        width.add(crushing * m_diameter, "%1 × %2", {crushing, m_diameter})
            .add(tearout * (place.end - hole / 2), "%1 × (%2 − %3 / 2)", {tearout, place.end, hole})
            .add(tearout * (place.pitch - hole), "%1 × (%2 − %3)", {tearout, place.pitch, hole});
        return {m_phi * width.value() * ply.ply.thickness() * place.strength / newtonsPerKilo,
                withFigures("φRn = φ min(%1 d, %2 lc) t Fu", {crushing, tearout}),
                width.text() +
                    withFigures("; %1 × %2 × %3 × %4", {m_phi, width.value(), ply.ply.thickness(), place.strength}),
                m_clause};
    }

    std::optional<BoltFormula> punching(double /*thickness*/, double /*strength*/) const override { return {}; }

private:
    BoltFormula onShank(const QString& symbols, double stress) const
    {
        return {m_phi * stress * m_area / newtonsPerKilo, symbols, withFigures("%1 × %2 × %3", {m_phi, stress, m_area}),
                m_clause};
    }

    double m_phi;
};

} // namespace

std::unique_ptr<BoltCode> BoltCode::of(const BoltGroup& group, const catalog::RuleSet& rules)
{
    const catalog::Entry factors = rules.get("bolt_resistance", "bolts");
    const QString method = factors.text("method");
    if (looseKey(method) == looseKey("EN 1993-1-8"))
        return std::make_unique<EurocodeBolts>(group, rules);
    if (looseKey(method) == looseKey("AISC 360"))
        return std::make_unique<AiscBolts>(group, rules);
    throw Error(tr("the method must be EN 1993-1-8 or AISC 360, not '%1'").arg(method)).at(factors.place);
}

} // namespace gusset::review
