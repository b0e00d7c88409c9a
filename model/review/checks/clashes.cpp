#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/detailing/kind.h"
#include "model/detailing/kinds/fasteners/fastener_size.h"
#include "model/geometry/boolean.h"
#include "model/geometry/frame.h"
#include "model/geometry/overlap.h"
#include "model/review/checks.h"
#include "model/review/checks/bar_axes.h"
#include "model/review/checks/embedding.h"

#include <set>

namespace gusset::review {
namespace {

using detailing::Component;
using detailing::FastenerShape;
using detailing::Solution;
using geometry::PlacedMesh;

std::vector<PlacedMesh> solidsOf(const Solution& solution)
{
    std::vector<PlacedMesh> solids;
    for (const detailing::PieceSet& set : solution.pieces) {
        const geometry::Box3 bounds = set.type.mesh->bounds();
        for (const geometry::Vec3& point : set.points)
            solids.push_back({set.type.mesh.get(), bounds, solution.placement * Eigen::Translation3d(point)});
    }
    return solids;
}

std::vector<PlacedMesh> solidsOf(const detailing::Body& body)
{
    std::vector<PlacedMesh> solids;
    for (const detailing::Body::Part& part : body.parts) {
        const bool repeats = !solids.empty() && solids.back().mesh == part.mesh.get();
        solids.push_back({part.mesh.get(), repeats ? solids.back().bounds : part.mesh->bounds(), part.toWorld});
    }
    return solids;
}

/// Solids that can be found by place.
struct SolidGroup {
    explicit SolidGroup(std::vector<PlacedMesh> all) : solids(std::move(all))
    {
        std::vector<geometry::Box3> boxes;
        for (const PlacedMesh& solid : solids)
            boxes.push_back(geometry::transformed(solid.bounds, solid.placement));
        tree = geometry::BoxTree(boxes);
    }

    std::vector<PlacedMesh> solids;
    geometry::BoxTree tree;
};

std::optional<FastenerShape> shapeOfFasteners(const Solution& solution)
{
    const QJsonValue shape = solution.pieces.front().type.facts["shape"];
    return shape.isDouble() ? std::optional(static_cast<FastenerShape>(shape.toInt())) : std::nullopt;
}

/// A finding in the making.
struct Clash {
    explicit Clash(Finding start) : finding(std::move(start)) {}

    void add(std::uint32_t piece, double depth, const Finding::Dimension& dimension)
    {
        ++overlaps;
        addPiece(finding, piece);
        if (withoutNoise(depth) <= finding.measured.value_or(0))
            return;
        finding.measured = withoutNoise(depth);
        finding.dimension = dimension;
    }

    /// In a heap each piece meets all others. After many overlaps, one that is known to clash is not measured again.
    bool passesOver(std::uint32_t piece)
    {
        const bool isKnown = overlaps >= manyOverlaps && std::ranges::binary_search(finding.pieces, piece);
        isCutShort = isCutShort || isKnown;
        return isKnown;
    }

    /// Nor is the thickest place of each further overlap sought.
    geometry::Probing probing()
    {
        isCutShort = isCutShort || overlaps >= manyOverlaps;
        return isCutShort ? geometry::Probing::First : geometry::Probing::Thickest;
    }

    static constexpr int manyOverlaps = 32;
    Finding finding;
    int overlaps = 0;
    bool isCutShort = false;
};

class ClashCheck {
public:
    ClashCheck(const Subject& subject, const catalog::RuleSet& rules)
        : m_subject(subject), m_component(subject.component), m_solution(*subject.solution),
          m_rule(rules.get("tolerances", "clash")), m_tolerance(std::max(0.01, m_rule.numberOr("length", 0))),
          m_own(solidsOf(m_solution))
    {
    }

    std::vector<Finding> run()
    {
        if (!m_component.flag("holesOnly")) {
            if (isReinforcement(m_component))
                checkBars();
            else
                checkOwnPieces();
            checkNeighbours();
            checkElements();
        }
        checkMembers();
        return std::move(m_findings);
    }

private:
    Clash clashWith(const QString& id) const
    {
        return Clash({.rule = "clash", .required = 0, .clause = m_rule.text("standard"), .otherId = id});
    }

    /// Without a name, it is between the component's own pieces.
    void report(Clash clash, const QString& otherName = {})
    {
        Finding& finding = clash.finding;
        if (!finding.measured)
            return;
        const QString depth =
            (clash.isCutShort ? tr("%1 mm or more") : tr("%1 mm")).arg(formatNumber(*finding.measured, 1));
        finding.message = finding.otherId.isEmpty() ? tr("Its pieces overlap one another by %1.").arg(depth)
                                                    : tr("It overlaps %1 by %2.").arg(otherName, depth);
        m_findings.push_back(std::move(finding));
    }

    /// The holes that components of ours make in an element, which its body lacks.
    std::vector<geometry::Mesh> holesIn(const QString& id, const geometry::Transform& coordinates) const
    {
        std::vector<geometry::Mesh> tools;
        for (const Subject::Neighbour& neighbour : m_subject.neighbours)
            for (const detailing::Holes& holes : neighbour.solution->holes)
                if (holes.target == id)
                    for (const detailing::Extrusion& cut : holes.cuts)
                        tools.emplace_back().append(detailing::meshOf(cut),
                                                    coordinates.inverse() * neighbour.solution->placement);
        return tools;
    }

    /// An overlap no longer than `corner` is none.
    Clash compare(const SolidGroup& group, const std::vector<PlacedMesh>& others, const QString& id, double corner = 0)
    {
        Clash clash = clashWith(id);
        bool isUncertain = false;
        for (const PlacedMesh& other : others) {
            std::optional<geometry::Mesh> drilled;
            group.tree.forEachOverlapping(
                geometry::transformed(other.bounds, other.placement), [&](std::uint32_t piece) {
                    if (clash.passesOver(piece))
                        return;
                    // The length of a corner's overlap must be that of the thickest place.
                    const geometry::Probing probing = corner > 0 ? geometry::Probing::Thickest : clash.probing();
                    geometry::Meeting meeting = geometry::meetingOf(group.solids[piece], other, m_tolerance, probing);
                    if (meeting.overlap && !drilled)
                        if (const std::vector<geometry::Mesh> holes = holesIn(id, other.placement); !holes.empty())
                            drilled = geometry::subtract(*other.mesh, holes);
                    if (meeting.overlap && drilled)
                        meeting = geometry::meetingOf(group.solids[piece], {&*drilled, other.bounds, other.placement},
                                                      m_tolerance, probing);
                    isUncertain = isUncertain || meeting.isUncertain;
                    if (!meeting.overlap || meeting.overlap->length <= corner)
                        return;
                    clash.add(piece, meeting.overlap->depth.length(),
                              {meeting.overlap->depth.from, meeting.overlap->depth.to});
                });
        }
        if (isUncertain && !clash.finding.measured)
            m_findings.push_back({.rule = "clash",
                                  .severity = Finding::Severity::NotChecked,
                                  .message = tr("It meets a body that is not closed, so no depth can be measured."),
                                  .otherId = id,
                                  .aspect = "open body"});
        return clash;
    }

    void checkBars()
    {
        const BarAxes axes(m_solution);
        const auto check = [&](const Solution& other, const QString& id, const QString& name) {
            // Bars of one component that lie side by side have their clear gap checked.
            std::set<std::pair<std::uint32_t, std::uint32_t>> sideBySide;
            if (id.isEmpty() && m_component.kind != "mesh")
                axes.forEachPair(other, -m_tolerance, [&](const BarPair& pair) {
                    if (pair.sharedLength() > 0)
                        sideBySide.emplace(pair.own.piece, pair.other.piece);
                });
            Clash clash = clashWith(id);
            clash.isCutShort = !axes.forEachPair(other, -m_tolerance - 1e-6, [&](const BarPair& pair) {
                if (sideBySide.contains({pair.own.piece, pair.other.piece}))
                    return;
                if (id.isEmpty())
                    addPiece(clash.finding, pair.other.piece);
                clash.add(pair.own.piece, -pair.gap(), axes.dimensionOf(pair));
            });
            if (clash.isCutShort)
                m_findings.push_back(tooManyPairs("clash", id));
            report(std::move(clash), name);
        };
        check(m_solution, {}, {});
        for (const auto& [other, solution] : m_subject.neighbours)
            if (isReinforcement(other) && speaksFor(m_component, other))
                check(*solution, other.id, other.name);
    }

    void checkOwnPieces()
    {
        if (shapeOfFasteners(m_solution) == FastenerShape::Bolt)
            return; // their spacing is checked
        Clash clash = clashWith({});
        for (std::uint32_t piece = 0; piece < m_own.solids.size(); ++piece) {
            const PlacedMesh& solid = m_own.solids[piece];
            const geometry::Box3 box = geometry::transformed(solid.bounds, solid.placement);
            m_own.tree.search(
                [&](const geometry::Box3& bounds) { return bounds.intersects(box) && !clash.passesOver(piece); },
                [&](std::uint32_t other, const geometry::Box3&) {
                    // An earlier piece has met this one already, unless it was passed over.
                    if (other == piece || (other < piece && !clash.isCutShort))
                        return;
                    if (const auto overlap =
                            geometry::meetingOf(solid, m_own.solids[other], m_tolerance, clash.probing()).overlap) {
                        addPiece(clash.finding, other);
                        clash.add(piece, overlap->depth.length(), {overlap->depth.from, overlap->depth.to});
                    }
                });
        }
        report(std::move(clash));
    }

    /// Plies and members are among the elements.
    void checkNeighbours()
    {
        const auto weldSize = [](const Solution& weld) { return weld.pieces.front().type.facts["size"].toDouble(); };
        for (const auto& [other, solution] : m_subject.neighbours) {
            if (!solution->box.intersects(m_solution.box) || other.flag("holesOnly") ||
                detailing::kindNamed(other.kind).role != detailing::Kind::Role::Fastener ||
                !speaksFor(m_component, other))
                continue;
            const bool areWelds = m_component.kind == "weld" && other.kind == "weld";
            const double corner = areWelds ? 3 * std::max(weldSize(m_solution), weldSize(*solution)) : 0;
            report(compare(m_own, solidsOf(*solution), other.id, corner), other.name);
        }
    }

    bool joins(const QString& id) const
    {
        return (id == m_component.host && detailing::kindNamed(m_component.kind).role != detailing::Kind::Role::Ply) ||
               std::ranges::count(m_solution.holes, id, &detailing::Holes::target) > 0 ||
               std::ranges::any_of(m_solution.joints,
                                   [&](const auto& joint) { return joint.first == id || joint.second == id; });
    }

    bool isCastIn(const Subject::Element& element) const
    {
        const std::optional<FastenerShape> shape = shapeOfFasteners(m_solution);
        const bool isMadeForIt = isReinforcement(m_component) || m_component.kind == "cast-in plate" ||
                                 (shape && (*shape == FastenerShape::Stud || detailing::isAnchor(*shape)));
        if (m_component.kind == "cast-in plate" && element.body.id == m_component.host)
            return true;
        return (isMadeForIt || element.body.id == m_subject.baseHost) && isConcrete(element);
    }

    void checkElements()
    {
        for (const Subject::Element& element : m_subject.elements) {
            const QString& id = element.body.id;
            const auto ours = std::ranges::find(m_subject.neighbours, id,
                                                [](const Subject::Neighbour& each) { return each.component.id; });
            if (ours != m_subject.neighbours.end() &&
                (!ours->solution->box.intersects(m_solution.box) || !speaksFor(m_component, ours->component)))
                continue;
            if (!joins(id) && !isCastIn(element))
                report(compare(m_own, solidsOf(element.body), id), element.body.name);
        }
        for (const Subject::Element& element : m_subject.references)
            if (!isCastIn(element))
                report(compare(m_own, solidsOf(element.body), element.body.id), element.body.name);
    }

    /// A template lays out its parts for a member that is cut back, whether or not it has been.
    void checkMembers()
    {
        const QStringList& members = m_subject.seat.members;
        const Subject::Element* first = members.size() > 1 ? m_subject.element(members.front()) : nullptr;
        if (!first || !m_subject.leadsDetail)
            return;
        const SolidGroup group(solidsOf(first->body));
        for (const QString& id : members.mid(1)) {
            const Subject::Element* other = m_subject.element(id);
            Finding finding = other ? compare(group, solidsOf(other->body), id).finding : Finding();
            if (!finding.measured || isConcrete(*other))
                continue;
            finding.aspect = "members";
            finding.pieces.clear();
            finding.message = tr("The members that it joins overlap: %1 runs into %2 by %3 mm or more.")
                                  .arg(first->body.name, other->body.name, formatNumber(*finding.measured, 1));
            m_findings.push_back(std::move(finding));
        }
    }

    const Subject& m_subject;
    const Component& m_component;
    const Solution& m_solution;
    catalog::Entry m_rule;
    double m_tolerance;
    SolidGroup m_own;
    std::vector<Finding> m_findings;
};

} // namespace

std::vector<Finding> clashFindings(const Subject& subject, const catalog::RuleSet& rules)
{
    return subject.solution->pieces.empty() ? std::vector<Finding>() : ClashCheck(subject, rules).run();
}

} // namespace gusset::review
