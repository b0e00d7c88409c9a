#include "model/detailing/kinds/fasteners/fitting.h"

#include "model/base/error.h"
#include "model/base/limits.h"
#include "model/base/quantity.h"
#include "model/detailing/kinds/fasteners/fastener_solids.h"

namespace gusset::detailing {
namespace {

constexpr double fittingTolerance = 0.01; // mm
constexpr double thickestPlyInDiameters = 10;

/// One method for each way in which a fastener holds.
class FastenerFitter {
public:
    FastenerFitter(const Component& group, const catalog::Entry& size, const Site& site, const Layout& layout,
                   Solution& solution)
        : m_group(group), m_size(size), m_site(site), m_layout(layout), m_solution(solution),
          m_diameter(size.number("diameter"))
    {
    }

    FastenerFitting bolt() const
    {
        const BoltSet set = BoltSet::of(m_group, m_size);
        FastenerFitting fitting{search(m_group.number("length"), m_diameter)};
        const double least = fitting.passages.leastGrip();
        const double most = fitting.passages.mostGrip();
        fitting.length = m_group.has("length") ? m_group.number("length") : set.lengthFor(least, most);
        fitting.solids = m_group.has("nutAt") ? set.solidsWithNutAt(fitting.length, m_group.number("nutAt"))
                                              : set.solids(fitting.length, most > 0 ? most : fitting.length);
        if (const QString fault = set.fault(fitting.length, least, most); !fault.isEmpty() && most > 0)
            fitting.faults << fault;
        return fitting;
    }

    FastenerFitting anchor() const
    {
        const BoltSet set = BoltSet::of(m_group, m_size);
        const double embedment = givenOr("embedment", "embedment");
        // The gap that it may cross is a bed of grout.
        FastenerFitting fitting{search(0, thickestPlyInDiameters * m_diameter)};
        for (Stack& stack : fitting.passages.stacks) {
            const std::vector<Ply> layers = stack.layers();
            auto concrete = std::ranges::find_if(layers, [&](const Ply& ply) { return ply.thickness() >= embedment; });
            // Holes alone may be in a plate whose concrete is in another model.
            if (concrete == layers.end() && (layers.size() > 1 || !m_group.flag("holesOnly")))
                concrete = std::ranges::max_element(layers, {}, &Ply::thickness);
            if (concrete != layers.end())
                stack.endIn(static_cast<std::size_t>(concrete - layers.begin()));
        }
        const double face = deepestBase(fitting.passages);
        const double needed = face + set.nutStack() + m_size.number("pitch");
        const double step = m_size.numberOr("projection step", 0);
        const double projection =
            m_group.number("projection", step > 0 ? step * std::ceil((needed - fittingTolerance) / step) : needed);
        if (projection < needed - fittingTolerance)
            fitting.faults << tr("The projection is too short: the nut needs %1 mm.").arg(formatNumber(needed, 1));

        const FastenerShape shape = fastenerShape(m_size);
        const bool isHooked = shape == FastenerShape::HookedAnchor;
        const double hookOrHead = isHooked                               ? m_diameter
                                  : shape == FastenerShape::HeadedAnchor ? m_size.number("head")
                                                                         : 0;
        fitting.length = projection + embedment;
        fitting.solids =
            anchorSolids(set, {projection - face, -face - embedment}, isHooked ? givenOr("hook", "hook") : 0);
        fitting.figures = {{"embedment", embedment}, {"projection", projection}};
        noteBreakthrough(face + embedment + hookOrHead, fitting);
        return fitting;
    }

    FastenerFitting stud() const
    {
        FastenerFitting fitting{.length = givenOr("length", "usual length")};
        fitting.solids = studSolids(m_size, fitting.length);
        for (const geometry::Vec3& point : m_layout.points)
            m_solution.reach.extend(m_site.frame * (point + fitting.length * geometry::Vec3::UnitZ()))
                .extend(m_site.frame * (point - geometry::Vec3::UnitZ()));
        Passages& passages = fitting.passages;
        passages.bodies = m_site.surroundings.pliesIn(m_solution.reach);
        passages.stacks.reserve(m_layout.points.size());
        for (const geometry::Vec3& point : m_layout.points)
            passages.stacks.push_back(aroundStud(passages.bodies, point, fitting.length));
        const std::size_t loose = m_layout.points.size() - passages.bases().size();
        if (loose > 0)
            fitting.faults << tr("%1 of %2 stand on nothing.").arg(loose).arg(m_layout.points.size());
        return fitting;
    }

    FastenerFitting driven() const
    {
        const double needed = m_size.number("penetration");
        FastenerFitting fitting{search(std::max(stockLengths(m_size).back(), m_group.number("length")), m_diameter)};
        for (Stack& stack : fitting.passages.stacks)
            if (const std::vector<Ply> layers = stack.layers(); !layers.empty())
                stack.endIn(pointSideOf(layers, needed));
        const double face = deepestBase(fitting.passages);
        fitting.length = m_group.has("length") ? m_group.number("length") : stockLengthFor(m_size, face + needed);
        fitting.solids = drivenSolids(m_size, fitting.length);
        if (fitting.passages.bases().empty())
            return fitting;
        const double penetration = std::max(0.0, fitting.length - face);
        fitting.figures = {{"penetration", penetration}};
        if (penetration < needed - fittingTolerance)
            fitting.faults << tr("The point goes %1 mm into the last member, and needs %2 mm.")
                                  .arg(formatNumber(penetration, 1), formatNumber(needed, 1));
        noteBreakthrough(fitting.length, fitting);
        return fitting;
    }

    FastenerFitting rivet() const
    {
        FastenerFitting fitting{search(m_group.number("length"), m_diameter)};
        const double grip = fitting.passages.mostGrip();
        const double needed = grip + m_size.number("allowance");
        fitting.length = m_group.has("length") ? m_group.number("length") : stockLengthFor(m_size, needed);
        fitting.solids = rivetSolids(m_size, grip > 0 ? grip : fitting.length);
        if (fitting.length < needed - fittingTolerance)
            fitting.faults << tr("The rivet is too short to close: a grip of %1 mm needs %2 mm.")
                                  .arg(formatNumber(grip, 1), formatNumber(needed, 1));
        return fitting;
    }

    FastenerFitting dowel() const
    {
        const std::vector<double> lengths = stockLengths(m_size);
        FastenerFitting fitting{search(std::max(lengths.back(), m_group.number("length")), m_diameter)};
        const double grip = fitting.passages.mostGrip();
        const auto tooLong = std::ranges::upper_bound(lengths, grip + fittingTolerance);
        fitting.length = m_group.number("length", tooLong == lengths.begin() ? lengths.front() : tooLong[-1]);
        fitting.solids = dowelSolids(m_size, fitting.length);
        if (grip > 0 && fitting.length > grip + fittingTolerance)
            fitting.faults
                << tr("The dowel stands %1 mm out of the last ply.").arg(formatNumber(fitting.length - grip, 1));
        for (const Ply& ply : fitting.passages.fullest().plies)
            if (ply.from >= fitting.length)
                fitting.faults << tr("The dowel does not reach %1.").arg(ply.body->name);
        return fitting;
    }

private:
    double givenOr(const char* key, const QString& column) const
    {
        return m_group.has(key) ? m_group.number(key) : m_size.number(column);
    }

    /// A ply as thick as `passable` is passed even when that is more than ten diameters.
    Passages search(double passable, double widestGap) const
    {
        return Passages::find(m_site, m_layout,
                              {.depth = m_group.has("depth") ? std::optional(m_group.number("depth")) : std::nullopt,
                               .widestGap = widestGap,
                               .thickestPly = std::max(thickestPlyInDiameters * m_diameter, passable),
                               .host = m_group.host,
                               .diameter = m_diameter,
                               .throughHoles = m_group.flag("existingHoles")},
                              m_solution);
    }

    /// The last layer that a given length or depth reaches. Otherwise the first after the outer one that holds the
    /// point.
    std::size_t pointSideOf(const std::vector<Ply>& layers, double penetration) const
    {
        const bool isGiven = m_group.has("length") || m_group.has("depth");
        std::size_t layer = 0;
        while (layer + 1 < layers.size() && layers[layer + 1].from < m_group.number("length", limits::length)) {
            if (layers[++layer].thickness() >= penetration && !isGiven)
                break;
        }
        return layer;
    }

    /// Its base is what it stands on, and its plies are what is cast around its head.
    Stack aroundStud(const std::vector<Body>& bodies, const geometry::Vec3& point, double length) const
    {
        constexpr double belowFace = 0.5; // mm
        Stack stack;
        for (const Body& body : bodies) {
            for (const geometry::Span& span : body.spans({m_site.frame * point, -m_site.frame.linear().col(2)})) {
                const auto holds = [&](double depth) { return span.from < depth && depth < span.to; };
                if (holds(m_size.number("head") - length))
                    stack.plies.push_back({&body, span.from, span.to});
                else if (holds(belowFace))
                    stack.base = Ply{&body, span.from, span.to};
            }
        }
        return stack;
    }

    static double deepestBase(const Passages& passages)
    {
        const std::vector<Ply> bases = passages.bases();
        return bases.empty() ? 0 : std::ranges::max(bases, {}, &Ply::from).from;
    }

    static void noteBreakthrough(double tip, FastenerFitting& fitting)
    {
        const std::vector<Ply> bases = fitting.passages.bases();
        const auto shallowest = std::ranges::min_element(bases, {}, &Ply::to);
        if (shallowest != bases.end() && tip > shallowest->to + fittingTolerance)
            fitting.faults << tr("The end comes %1 mm out of %2.")
                                  .arg(formatNumber(tip - shallowest->to, 1), shallowest->body->name);
    }

    const Component& m_group;
    const catalog::Entry& m_size;
    const Site& m_site;
    const Layout& m_layout;
    Solution& m_solution;
    double m_diameter;
};

} // namespace

FastenerFitting fittingOf(const Component& group, const catalog::Entry& size, const Site& site, const Layout& layout,
                          Solution& solution)
{
    const FastenerFitter fitter(group, size, site, layout, solution);
    const FastenerShape shape = fastenerShape(size);
    if (isAnchor(shape))
        return fitter.anchor();
    if (isDriven(shape))
        return fitter.driven();
    if (shape == FastenerShape::Stud)
        return fitter.stud();
    if (shape == FastenerShape::Rivet)
        return fitter.rivet();
    return shape == FastenerShape::Dowel ? fitter.dowel() : fitter.bolt();
}

} // namespace gusset::detailing
