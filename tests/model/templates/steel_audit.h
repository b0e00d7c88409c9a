#pragma once

#include "model/detailing/bolt_limits.h"
#include "model/document/document.h"
#include "model/geometry/boolean.h"
#include "model/geometry/frame.h"
#include "model/templates/recipes/steel/probing.h"

namespace gusset::test {

/// Looks at a finished connection's solids, and knows nothing of how its template chose them.
class SteelAudit {
public:
    SteelAudit(const document::Document& document, const detailing::Detail& detail) : m_document(document)
    {
        for (const QString& id : detail.seat.members)
            m_plies.push_back(document.body(id));
        for (const detailing::Body& member : m_plies)
            m_solids.push_back({member.name, meshOf(member), Solid::Member});
        for (const detailing::Component& part : detail.components) {
            for (const QString& note : document.solution(part.id)->notes)
                faults << part.slot + ": " + note;
            if (part.kind == "plate" || part.kind == "cleat") {
                m_plies.push_back(document.body(part.id));
                m_solids.push_back({part.slot, meshOf(m_plies.back()), Solid::Plate});
            }
        }
        for (const detailing::Component& part : detail.components) {
            if (part.kind == "fasteners" && !part.flag("holesOnly"))
                checkFasteners(part);
            else if (part.kind == "weld" && !part.flag("allRound"))
                m_solids.push_back({part.slot, piecesOf(*document.solution(part.id)), Solid::Plate});
        }
    }

    /// Adds each pair of solids that share more than a sliver.
    void checkClashes()
    {
        for (std::size_t i = 0; i < m_solids.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                const Solid& one = m_solids[i];
                const Solid& other = m_solids[j];
                if (one.role == Solid::Member ||
                    one.mesh.bounds().intersection(other.mesh.bounds()).sizes().minCoeff() < 0.02)
                    continue;
                if (const double shared = geometry::intersect(one.mesh, other.mesh).volume(); shared > 5)
                    faults << QString("%1 and %2 share %3 mm3").arg(one.name, other.name).arg(shared);
            }
        }
    }

    QStringList faults;

private:
    struct Solid {
        enum Role { Member, Plate, BoltEnd };
        QString name;
        geometry::Mesh mesh;
        Role role;
    };

    static geometry::Mesh meshOf(const detailing::Body& body)
    {
        geometry::Mesh mesh;
        for (const detailing::Body::Part& part : body.parts)
            mesh.append(*part.mesh, part.toWorld);
        return mesh;
    }

    static geometry::Mesh piecesOf(const detailing::Solution& solution)
    {
        geometry::Mesh mesh;
        for (const geometry::Vec3& point : solution.pieces[0].points)
            mesh.append(*solution.pieces[0].type.mesh, solution.placement * Eigen::Translation3d(point));
        return mesh;
    }

    void checkFasteners(const detailing::Component& group)
    {
        const auto solution = m_document.solution(group.id);
        const catalog::Entry size = catalog::Lookup().get("fasteners", group.text("type"), group.text("size"));
        if (!size.has("hole"))
            return;
        const bool isAnchor = group.has("embedment");
        const double grip = solution->derived["grip"].toDouble();
        const std::vector<geometry::Vec3>& points = solution->pieces[0].points;
        static const std::array ruleSets{catalog::RuleSet::named("en"), catalog::RuleSet::named("us")};
        double edge = 0;
        double spacing = 0;
        for (const catalog::RuleSet& rules : ruleSets) {
            const detailing::BoltLimits limits(rules, size.number("diameter"), size.number("hole"));
            edge = std::max({edge, limits.end().value, limits.edge().value});
            spacing = std::max({spacing, limits.pitch().value, limits.gauge().value});
        }
        for (const geometry::Vec3& point : points) {
            const geometry::Transform at = solution->placement * Eigen::Translation3d(point);
            int plies = 0;
            for (const detailing::Body& ply : m_plies) {
                for (const geometry::Span& span : ply.spans({at.translation(), -at.linear().col(2)})) {
                    if (span.to < 0.1 || span.from > grip - 0.1)
                        continue;
                    ++plies;
                    const auto outline = ply.section(at * Eigen::Translation3d(0, 0, -(span.from + span.to) / 2));
                    if (const double found = templates::steel::edgeDistance(outline, {0, 0}); found < edge - 0.02)
                        faults << QString("%1: %2 mm from the edge of %3").arg(group.slot).arg(found).arg(ply.name);
                }
            }
            if (plies < (isAnchor ? 1 : 2))
                faults << group.slot + ": too few plies";
            for (const geometry::Vec3& other : points)
                if (&other != &point && (other - point).norm() < spacing - 0.02)
                    faults << group.slot + ": too close together";
            if (&point != &points.front() && &point != &points.back())
                continue;
            geometry::Mesh bolt;
            bolt.append(*solution->pieces[0].type.mesh, at);
            const geometry::Vec3 out = at.linear().col(2);
            m_solids.push_back(
                {group.slot + " head", geometry::clip(bolt, at.translation() + 0.05 * out, -out), Solid::BoltEnd});
            if (!isAnchor)
                m_solids.push_back({group.slot + " nut",
                                    geometry::clip(bolt, at.translation() - (grip + 0.05) * out, out), Solid::BoltEnd});
        }
    }

    const document::Document& m_document;
    std::vector<detailing::Body> m_plies;
    std::vector<Solid> m_solids;
};

} // namespace gusset::test
