#include "model/detailing/solver.h"

#include "model/base/limits.h"
#include "model/detailing/drilling.h"
#include "model/detailing/kind.h"
#include "model/geometry/frame.h"

namespace gusset::detailing {
namespace {

Kind::Role roleOf(const Component& component)
{
    return kindNamed(component.kind).role;
}

bool carries(const Component& component)
{
    return kindNamed(component.kind).carries();
}

Body bodyOfPly(const Component& component, const Solution& blank, const geometry::Box3& within)
{
    Body body{component.id, component.name, blank.frame};
    for (const PieceSet& set : blank.pieces) {
        const geometry::Box3 bounds = set.type.mesh->bounds();
        for (const geometry::Vec3& point : set.points) {
            const geometry::Transform toWorld = blank.placement * Eigen::Translation3d(point);
            if (geometry::transformed(bounds, toWorld).intersects(within))
                body.parts.push_back({set.type.mesh, toWorld});
        }
    }
    return body;
}

/// What the solutions make holes in. Some may be null.
QSet<QString> targetsOf(const QList<std::shared_ptr<const Solution>>& solutions)
{
    QSet<QString> targets;
    for (const auto& solution : solutions)
        for (const Holes& holes : solution ? std::span(solution->holes) : std::span<const Holes>())
            targets.insert(holes.target);
    return targets;
}

/// A file has each placement relative to another, and the two could be too far apart to be read again.
void requireNearHost(const Site& site)
{
    constexpr double farthest = limits::length / 10;
    if (site.host.parts.empty() || site.host.parts.front().mesh->vertices.empty())
        return;
    const Body::Part& part = site.host.parts.front();
    if ((part.toWorld * part.mesh->vertices.front() - site.frame.translation()).norm() > farthest)
        throw Error(tr("it lies past the limit of %1 km from its host").arg(farthest / 1e6));
}

void addMeshesAndFigures(Solution& solution)
{
    constexpr double stepsPerKg = 1e4;
    for (PieceSet& set : solution.pieces) {
        if (!set.type.mesh)
            set.type.build();
        geometry::Box3 piece; // with the world's axes, so that it is tight however the pieces are turned
        for (const geometry::Vec3& vertex : set.type.mesh->vertices)
            piece.extend(solution.placement.linear() * vertex);
        for (const geometry::Vec3& point : set.points)
            solution.box.extend(piece.translated(solution.placement * point));
    }
    solution.derived["count"] = static_cast<qint64>(solution.count());
    if (solution.mass() > 0)
        solution.derived["mass"] = std::round(solution.mass() * stepsPerKg) / stepsPerKg;
}

} // namespace

/// One round of solving. Its results stay apart from the solver's until all have succeeded.
class Solver::Pass : public Surroundings {
public:
    explicit Pass(const Solver& solver) : m_solver(solver) {}

    /// Null for a component that was removed.
    Solutions results;

    Body host(const QString& id) const override
    {
        if (id.isEmpty())
            return {};
        const Component* ply = m_solver.m_design.component(id);
        if (!ply)
            return m_solver.m_received.host(id);
        if (!carries(*ply))
            throw Error(tr("host: %1 cannot carry other components").arg(ply->name));
        return bodyOfPly(*ply, *blank(id), blank(id)->box);
    }

    std::vector<Body> pliesIn(const geometry::Box3& box) const override
    {
        std::vector<Body> bodies = m_solver.m_received.pliesIn(box);
        std::erase_if(bodies, [this](const Body& body) { return m_solver.m_design.takenOver().contains(body.id); });
        QStringList plies = m_solver.m_boxes.overlapping(box);
        plies.removeIf([this](const QString& id) { return results.contains(id) || !m_solver.m_plies.contains(id); });
        for (const QString& id : plies + m_newPlies.overlapping(box))
            if (const Component* ply = m_solver.m_design.component(id))
                bodies.push_back(bodyOfPly(*ply, *blank(id), box));
        std::erase_if(bodies, [this](const Body& body) { return isLayered(body.id); });
        std::ranges::sort(bodies, {}, &Body::id); // hashes have no order, and results must not depend on one
        return bodies;
    }

    Solution solve(const Component& component) const
    {
        if (component.host.isEmpty() && (roleOf(component) == Kind::Role::Layer || component.has("cover")))
            throw Error(tr("host: it needs one to take its shape from"));
        const Body body = host(component.host);
        const catalog::Lookup lookup(component.catalog);
        const Site site{*this, lookup, body, body.placement * component.frame.transform()};
        requireNearHost(site);
        Solution solution{.frame = site.frame, .placement = site.frame};
        kindNamed(component.kind).solve(component, site, solution);
        if (component.host.isEmpty() && roleOf(component) != Kind::Role::Member)
            solution.notes << tr("It has no host, so its position is in the world's coordinates.");
        addMeshesAndFigures(solution);
        return solution;
    }

    /// Solves hosts before what stands on them, and all plies before any fastener.
    void solveAll(const QSet<QString>& ids)
    {
        const Design& design = m_solver.m_design;
        std::vector<std::tuple<bool, int, QString>> order;
        for (const QString& id : ids) {
            const Component* component = design.component(id);
            if (!component) {
                results.insert(id, nullptr);
                continue;
            }
            int depth = 0;
            for (const Component* below = component; below; below = design.component(below->host))
                if (++depth > limits::referenceDepth)
                    throw Failure(*component, Error(tr("host: its hosts form a ring, or are stacked too high")));
            order.emplace_back(!carries(*component), depth, id);
        }
        std::ranges::sort(order);
        for (const auto& [isCarried, depth, id] : order) {
            try {
                results.insert(id, std::make_shared<const Solution>(solve(*design.component(id))));
                countPieces(id);
                if (!isCarried)
                    m_newPlies.set(id, results[id]->box);
            } catch (const Error& error) {
                throw Failure(*design.component(id), error);
            }
        }
    }

private:
    std::shared_ptr<const Solution> blank(const QString& id) const
    {
        return results.value(id, m_solver.m_blanks.value(id));
    }

    /// The design looks through all that stands on a host, so it is asked once.
    bool isLayered(const QString& id) const
    {
        const auto known = m_layered.constFind(id);
        return known != m_layered.cend() ? *known : *m_layered.insert(id, m_solver.m_design.isLayered(id));
    }

    void countPieces(const QString& id)
    {
        const auto before = m_solver.m_blanks.value(id);
        m_addedPieces += static_cast<qint64>(results[id]->count()) - static_cast<qint64>(before ? before->count() : 0);
        if (m_solver.m_pieces + m_addedPieces > limits::piecesPerModel)
            throw Error(tr("the model would have more than the limit of %1 pieces").arg(limits::piecesPerModel));
    }

    const Solver& m_solver;
    BoxIndex m_newPlies;
    mutable QHash<QString, bool> m_layered;
    qint64 m_addedPieces = 0;
};

Solution Solver::preview(const Component& component) const
{
    return Pass(*this).solve(component);
}

Body Solver::body(const QString& id) const
{
    return Pass(*this).host(id);
}

std::unique_ptr<Surroundings> Solver::surroundings() const
{
    return std::make_unique<Pass>(*this);
}

QStringList Solver::componentsIn(const geometry::Box3& box) const
{
    QStringList ids = m_boxes.overlapping(box);
    ids.sort();
    return ids;
}

Solver::Outcome Solver::update(const QStringList& componentIds)
{
    QSet<QString> stale;
    for (QStringList pending = componentIds; !pending.isEmpty();) {
        const QString id = pending.takeLast();
        if (!stale.contains(id))
            pending += m_design.hostedBy(id);
        stale.insert(id);
    }
    Pass pass(*this);
    pass.solveAll(stale);

    std::vector<geometry::Box3> movedPlies;
    for (const QString& id : std::as_const(stale)) {
        if (m_plies.contains(id))
            movedPlies.push_back(m_blanks[id]->box);
        if (const Component* component = m_design.component(id); component && carries(*component))
            movedPlies.push_back(pass.results[id]->box);
    }
    QSet<QString> neighbours;
    for (const geometry::Box3& box : movedPlies)
        for (const QString& id : m_reaches.overlapping(box))
            if (!stale.contains(id))
                neighbours.insert(id);
    pass.solveAll(neighbours);
    return commit(pass.results);
}

Solver::Outcome Solver::commit(const Solutions& changed)
{
    const Solutions replaced = exchangeBlanks(changed);
    Outcome outcome;
    for (const QString& target : targetsOf(replaced.values() + changed.values())) {
        if (m_blanks.contains(target))
            outcome.solved.insert(target);
        else if (!changed.contains(target))
            outcome.drilled.insert(target);
    }
    for (const auto& [id, blank] : changed.asKeyValueRange())
        if (blank)
            outcome.solved.insert(id);
    Solutions finished;
    try {
        for (const QString& id : std::as_const(outcome.solved))
            finished.insert(id, withHolesMade(id));
    } catch (...) {
        exchangeBlanks(replaced);
        throw;
    }
    for (const auto& [id, blank] : changed.asKeyValueRange()) {
        m_solutions.remove(id);
        m_plies.remove(id);
        m_boxes.remove(id);
        m_reaches.remove(id);
        if (!blank)
            continue;
        m_boxes.set(id, blank->box);
        m_reaches.set(id, blank->reach);
        if (carries(*m_design.component(id)))
            m_plies.insert(id);
    }
    m_solutions.insert(finished);
    return outcome;
}

Solver::Solutions Solver::exchangeBlanks(const Solutions& blanks)
{
    Solutions replaced;
    for (const auto& [id, after] : blanks.asKeyValueRange()) {
        if (const auto before = *replaced.insert(id, m_blanks.take(id))) {
            m_pieces -= static_cast<qint64>(before->count());
            for (const Holes& holes : before->holes)
                m_drillers.remove(holes.target, id);
        }
        if (after) {
            m_pieces += static_cast<qint64>(after->count());
            for (const Holes& holes : after->holes)
                m_drillers.insert(holes.target, id);
            m_blanks.insert(id, after);
        }
    }
    return replaced;
}

std::shared_ptr<const Solution> Solver::withHolesMade(const QString& id) const
{
    if (!m_drillers.contains(id))
        return m_blanks[id];
    Solution holed = *m_blanks[id];
    const bool hasProfiles = roleOf(*m_design.component(id)) == Kind::Role::Ply;
    holed.pieces = (hasProfiles ? drilled : shownDrilled)(holed.pieces, cutsIn(id, holed.placement));
    addMeshesAndFigures(holed);
    return std::make_shared<const Solution>(std::move(holed));
}

std::vector<Extrusion> Solver::cutsIn(const QString& target, const geometry::Transform& coordinates) const
{
    QStringList drillers = m_drillers.values(target);
    drillers.sort();
    std::vector<Extrusion> cuts;
    for (const QString& id : std::as_const(drillers)) {
        const Solution& driller = *m_blanks[id];
        const geometry::Transform toTarget = coordinates.inverse() * driller.placement;
        for (Extrusion cut : std::ranges::find(driller.holes, target, &Holes::target)->cuts) {
            cut.frame = toTarget * cut.frame;
            cuts.push_back(std::move(cut));
        }
    }
    return cuts;
}

QStringList Solver::drilledElements() const
{
    QStringList targets = m_drillers.uniqueKeys();
    targets.removeIf([this](const QString& target) { return m_blanks.contains(target); });
    return targets;
}

} // namespace gusset::detailing
