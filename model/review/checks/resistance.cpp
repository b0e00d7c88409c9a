#include "model/review/resistance.h"

#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/detailing/kinds/fasteners/bolt_set.h"
#include "model/review/checks.h"
#include "model/review/checks/bolt_code.h"
#include "model/review/checks/bolt_forces.h"

namespace gusset::review {
namespace {

using geometry::Vec2;

/// Stands for the utilisation of what has no resistance, so that every figure can be written.
constexpr double hopelessUtilisation = 999;
constexpr double leastBoltForce = 1e-6; // kN

double boltUtilisation(double force, double resistance)
{
    return force < leastBoltForce                      ? 0
           : force >= hopelessUtilisation * resistance ? hopelessUtilisation
                                                       : force / resistance;
}

BearingPlace bearingPlaceOf(const BoltGroup& group, const BoltedPly& ply, std::uint32_t bolt, int axis)
{
    constexpr double endless = std::numeric_limits<double>::infinity();
    constexpr double lineWidth = 1.2; // hole diameters, as between staggered lines
    constexpr double farEdge = 4;     // hole diameters, beyond which no edge lessens bearing
    const Vec2& point = group.points[bolt];
    const auto toEdge = [&](int along) {
        return std::min(ply.outline.edgeAlong(point, Vec2::Unit(along)),
                        ply.outline.edgeAlong(point, -Vec2::Unit(along)));
    };
    BearingPlace place{.ply = ply, .end = toEdge(axis), .edge = toEdge(1 - axis), .pitch = endless, .gauge = endless};
    // A skew edge or a corner counts both along the force and across it.
    for (const PlaneGap& gap : ply.outline.edgesNear({point, point}, farEdge * ply.hole.width)) {
        if ((gap.to - gap.from).cwiseAbs().minCoeff() > gap.length() / 100) {
            place.end = std::min(place.end, gap.length());
            place.edge = std::min(place.edge, gap.length());
        }
    }
    const auto addHole = [&](const Vec2& centre) {
        const Vec2 apart = (centre - point).cwiseAbs();
        if (apart.norm() < 1)
            return;
        double& spacing = apart[1 - axis] < lineWidth * ply.hole.width - boltSlack ? place.pitch : place.gauge;
        spacing = std::min(spacing, apart.norm());
    };
    std::ranges::for_each(group.points, addHole);
    std::ranges::for_each(ply.otherHoles, addHole, &BoltedPly::OtherHole::centre);
    const double slot = ply.hole.length - ply.hole.width; // it lies across the force
    place.edge -= slot / 2;
    place.gauge -= slot;
    return place;
}

/// Writes out the steps, and keeps what stood in the way of others.
class BoltWorking {
public:
    BoltWorking(const BoltGroup& group, const catalog::RuleSet& rules)
        : m_group(group), m_shared(group), m_stack(group.passages.fullest().plies)
    {
        attempt(tr("The bolts"), [&] { workOut(rules); });
    }

    std::vector<Resistance::Step> steps;
    QStringList obstacles;

private:
    void workOut(const catalog::RuleSet& rules)
    {
        const auto isLikeFullest = [&](const detailing::Stack& stack) {
            return std::ranges::equal(stack.plies, m_stack, {}, &detailing::Ply::body, &detailing::Ply::body);
        };
        if (m_stack.size() < 2 || !std::ranges::all_of(m_group.passages.stacks, isLikeFullest))
            throw Error(tr("they must all pass through the same two or more plies"));
        m_code = BoltCode::of(m_group, rules);
        if (m_shared.dropsMoment)
            steps.push_back({tr("Moment"), "n > 1", tr("One bolt cannot carry a moment."), {}, hopelessUtilisation});

        double inShear = 0;
        if (m_shared.greatest > leastBoltForce) {
            steps.push_back(m_shared.step);
            steps.back().clause = rules.get("bolt_resistance", "bolts").text("sharing clause");
            inShear = addShear();
            for (std::size_t position = 0; position < m_stack.size(); ++position)
                attempt(tr("Bearing in %1").arg(m_stack[position].body->name), [&] { addBearing(position); });
        }
        const double tension = m_group.component.number("forceTension") / static_cast<double>(m_group.points.size());
        if (tension < leastBoltForce)
            return;
        if (detailing::BoltSet::of(m_group.component, m_group.size).nuts == 0)
            throw Error(tr("without nuts, their hold in tension is not known"));
        const double inTension = compare(tr("Tension in each bolt"), m_code->tension(), tension);
        for (const detailing::Ply& ply : {m_stack.front(), m_stack.back()}) {
            const QString title = tr("Punching through %1").arg(ply.body->name);
            attempt(title, [&] {
                if (m_code->punching(1, 1))
                    compare(title, *m_code->punching(ply.thickness(), steelOf(ply).second), tension);
            });
        }
        if (inShear > 0)
            addRatio(tr("Shear with tension"), m_code->interaction(inShear, inTension));
    }

    /// Three plies are in double shear when plates hold a member between them, or members a plate.
    int shearPlanes() const
    {
        const auto isPlate = [this](std::size_t position) { return m_group.isPlate(*m_stack[position].body); };
        const bool isDouble = m_stack.size() == 3 && isPlate(0) == isPlate(2) && isPlate(0) != isPlate(1);
        const int planes = static_cast<int>(m_group.component.number("forcePlanes", isDouble ? 2 : 1));
        if (planes >= std::ssize(m_stack))
            throw Error(tr("%1 plies cannot have %2 shear planes").arg(m_stack.size()).arg(planes));
        return planes;
    }

    double addShear()
    {
        const detailing::Component& component = m_group.component;
        const double grip = m_group.passages.mostGrip();
        const double farthestPlane = component.flag("flip") ? grip - m_stack.front().to : m_stack.back().from;
        const double plain = detailing::BoltSet::of(component, m_group.size).plainDepth(m_group.length).value_or(0);
        const bool isAskedPlain = component.text("forceThreads") == "excluded";
        const bool isThreaded = !isAskedPlain || plain < farthestPlane;
        const QString title =
            !isThreaded    ? tr("Shear in each plane of %1, through the plain shank")
            : isAskedPlain ? tr("Shear in each plane of %1, through the thread, since the plain shank is too short")
                           : tr("Shear in each plane of %1, through the thread");
        const int planes = shearPlanes();
        return compare(title.arg(planes), m_code->shear(isThreaded, m_shared.jointLength), m_shared.greatest / planes);
    }

    std::pair<QString, double> steelOf(const detailing::Ply& ply) const
    {
        const catalog::Lookup lookup(m_group.component.catalog);
        const QString& own = m_group.subject.element(ply.body->id)->material;
        for (const QString& material : {own, m_group.component.text("forceSteel")})
            if (const auto steel = steelStrength(material, ply.thickness(), lookup))
                return *steel;
        throw Error(
            own.isEmpty()
                ? tr("its steel is not named. Give it under Design forces")
                : tr("the strength of '%1' is not known at this thickness. Give a steel under Design forces").arg(own));
    }

    /// Of the bolt that is worst off in one ply of the stack.
    void addBearing(std::size_t position)
    {
        const bool isOuter = position == 0 || position + 1 == m_stack.size();
        const double share = std::min(1.0, (isOuter ? 1.0 : 2.0) / shearPlanes());
        struct Worst {
            double utilisation = -1;
            std::uint32_t bolt = 0;
            Vec2 force = Vec2::Zero();
            std::array<BoltFormula, 2> resistances;
            QString steel;
        } worst;
        for (const BoltedPly& ply : m_group.plies) {
            const detailing::Ply& placed = m_group.passages.stacks[ply.bolts.front()].plies[position];
            if (placed.body != ply.ply.body || placed.from != ply.ply.from)
                continue;
            if (!ply.isClosed)
                throw Error(tr("its surface is not closed"));
            if (ply.hole.form.isEmpty())
                throw Error(tr("the group makes no holes in it"));
            const auto [steel, strength] = steelOf(ply.ply);
            for (const std::uint32_t bolt : ply.bolts) {
                const std::array resistances{bearingOf(ply, strength, bolt, 0), bearingOf(ply, strength, bolt, 1)};
                for (const Vec2& whole : m_shared.onBolts[bolt]) {
                    const Vec2 force = share * whole.cwiseAbs();
                    const double utilisation = std::hypot(boltUtilisation(force.x(), resistances[0].value),
                                                          boltUtilisation(force.y(), resistances[1].value));
                    if (utilisation > worst.utilisation + 1e-9)
                        worst = {utilisation, bolt, force, resistances, steel};
                }
            }
        }
        const QString title = tr("Bearing in %1 (%2) at bolt %3")
                                  .arg(m_stack[position].body->name, worst.steel, QString::number(worst.bolt + 1));
        Vec2 parts = Vec2::Zero();
        for (const int axis : {0, 1})
            if (worst.force[axis] >= leastBoltForce)
                parts[axis] = compare(tr("%1, along %2").arg(title, axis == 0 ? "x" : "y"), worst.resistances[axis],
                                      worst.force[axis]);
        if (parts.minCoeff() > 0)
            addRatio(title, {worst.utilisation, "√(ux² + uy²)",
                             QString("√(%1² + %2²)").arg(formatNumber(parts.x()), formatNumber(parts.y())),
                             steps.back().clause});
    }

    /// Nothing for a direction without force.
    BoltFormula bearingOf(const BoltedPly& ply, double strength, std::uint32_t bolt, int axis) const
    {
        if (std::ranges::all_of(m_shared.onBolts[bolt],
                                [&](const Vec2& force) { return std::abs(force[axis]) < leastBoltForce; }))
            return {};
        if (ply.isSlotted() && ply.hole.alongY == (axis == 1))
            throw Error(tr("a force runs along its slots, where only friction holds"));
        BearingPlace place = bearingPlaceOf(m_group, ply, bolt, axis);
        place.strength = strength;
        place.isSingleLapRow = shearPlanes() == 1 && std::ranges::all_of(m_group.points, [&](const Vec2& point) {
                                   return std::abs(point[axis] - m_group.points[bolt][axis]) < ply.hole.width;
                               });
        return m_code->bearing(place);
    }

    double compare(const QString& title, const BoltFormula& resistance, double force)
    {
        const double utilisation = boltUtilisation(force, resistance.value);
        steps.push_back({title, resistance.symbols,
                         QString("%1 = %2 kN; %3 / %2 = %4")
                             .arg(resistance.numbers, formatNumber(resistance.value, 1), formatNumber(force, 1),
                                  formatNumber(utilisation)),
                         resistance.clause, utilisation});
        return utilisation;
    }

    void addRatio(const QString& title, const BoltFormula& ratio)
    {
        steps.push_back(
            {title, ratio.symbols, ratio.numbers + " = " + formatNumber(ratio.value), ratio.clause, ratio.value});
    }

    void attempt(const QString& what, const std::function<void()>& work)
    {
        try {
            work();
        } catch (const Error& error) {
            obstacles << what + ": " + error.message();
        }
    }

    const BoltGroup& m_group;
    SharedShear m_shared;
    const std::vector<detailing::Ply>& m_stack;
    std::unique_ptr<BoltCode> m_code;
};

const Resistance::Step* governingStep(const std::vector<Resistance::Step>& steps)
{
    const auto found =
        std::ranges::max_element(steps, {}, [](const Resistance::Step& step) { return step.utilisation.value_or(-1); });
    return found != steps.end() && found->utilisation ? &*found : nullptr;
}

} // namespace

std::optional<Resistance> resistanceOf(const Subject& subject, const catalog::RuleSet& rules)
{
    const QString forces = designForcesOf(subject.component);
    if (forces.isEmpty() || subject.component.flag("holesOnly"))
        return {};
    const BoltGroup group(subject);
    const BoltWorking working(group, rules);
    Resistance resistance{forces, working.steps, {}, working.obstacles};
    if (const Resistance::Step* governing = governingStep(working.steps); governing && working.obstacles.isEmpty())
        resistance.utilisation = governing->utilisation;
    resistance.notChecked << tr("members and net sections") << tr("plates in bending") << tr("block tearing")
                          << tr("welds") << tr("prying") << tr("packings") << tr("slip and fatigue");
    return resistance;
}

std::vector<Finding> resistanceFindings(const Subject& subject, const catalog::RuleSet& rules)
{
    if (designForcesOf(subject.component).isEmpty() || subject.component.flag("holesOnly"))
        return {};
    const BoltGroup group(subject);
    const BoltWorking working(group, rules);
    std::vector<Finding> findings;
    if (const Resistance::Step* governing = governingStep(working.steps);
        governing && *governing->utilisation > 1 + 1e-9)
        findings.push_back(
            {.rule = "resistance",
             .message = tr("The design forces exceed the resistance. What governs: %1.").arg(governing->title),
             .measured = governing->utilisation,
             .required = 1,
             .unit = {},
             .clause = governing->clause,
             .pieces = group.allBolts()});
    if (!working.obstacles.isEmpty())
        findings.push_back({.rule = "resistance",
                            .severity = Finding::Severity::NotChecked,
                            .message = working.obstacles.join(". ") + '.',
                            .aspect = "incomplete"});
    return findings;
}

} // namespace gusset::review
