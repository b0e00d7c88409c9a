#include "model/base/error.h"
#include "model/geometry/frame.h"
#include "model/templates/recipes/steel/bolted.h"
#include "model/templates/recipes/steel/brace_end.h"
#include "model/templates/recipes/steel/recipes.h"

namespace gusset::templates::steel {
namespace {

class GussetMaker {
public:
    GussetMaker(Draft& draft, Bolting& bolts, const BraceEnd& end)
        : m_draft(draft), m_bolts(bolts), m_end(end), m_brace(end.brace),
          m_thickness(draft.take("thickness", draft.stockPlate(std::max(bolts.diameter / 2, end.brace.section.web)))),
          m_throat(draft.throatFor(m_thickness)),
          m_gap(draft.take("gap", roundedUp(legOf(m_throat) + draft.practice("gap"), draft.step()))),
          m_levels(end.hasTongue() ? Span{-m_thickness / 2, m_thickness / 2} : Span{-m_thickness, 0})
    {
    }

    void make()
    {
        findSides();
        m_lines = m_end.hasTongue() ? linesInTongue() : linesInBrace(m_end, m_bolts, m_thickness);
        m_bolts.limitPitch(m_draft, std::min(m_thickness, m_lines.ply));
        // A start for the engineer: the shanks have half the brace's area.
        const double shanks = m_lines.count * geometry::pi * m_bolts.diameter * m_bolts.diameter / 4;
        const int count =
            m_draft.count("bolts", std::clamp(static_cast<int>(std::ceil(m_brace.section.area / 2 / shanks)), 2, 5));
        m_grid = {count, m_bolts.pitch, m_lines.count, m_lines.gauge};
        m_across = {std::min(m_end.back.from, m_lines.first - m_bolts.edge),
                    std::max(m_end.back.to, m_lines.first + m_lines.gauge + m_bolts.edge)};
        const double first = m_end.hasTongue() ? placeTongue() : placeBrace();
        constexpr double farthest = 800; // mm
        if (const double spare = first - m_bolts.edge - clearOf(m_across); spare > farthest)
            throw Error(tr("%1 stops %2 mm short of %3")
                            .arg(m_brace.body.name, mm(spare + m_gap), m_sides[0].member.body.name));
        const Piece gusset = addGusset(first - m_bolts.edge + m_bolts.lengthOf(count));
        if (m_end.hasTongue())
            addTongue(first - m_bolts.edge);
        addBolts(m_draft, "bolts", gusset,
                 turnedOver(shifted(m_end.plane, first, m_lines.first + m_lines.gauge, m_levels.from)), m_bolts, m_grid,
                 m_thickness + m_lines.ply);
    }

private:
    void findSides()
    {
        const Member& main = m_end.joint.members[1];
        const std::optional<GussetSide> side = m_end.sideOf(main, m_levels);
        if (!side) {
            const geometry::Box3 box = main.body.boundsIn(m_end.plane);
            throw Error(tr("a gusset on %1 would pass %2 mm beside %3")
                            .arg(m_brace.body.name,
                                 mm(std::max(box.min().z() - m_levels.to, m_levels.from - box.max().z())),
                                 main.body.name));
        }
        m_sides.push_back(*side);
        if (const double beyond = side->foot(Vec2::Zero(), Vec2::UnitX()).x(); beyond > m_brace.length / 3)
            throw Error(
                tr("%1 does not end at %2: it runs on for %3 mm").arg(m_brace.body.name, main.body.name, mm(beyond)));
        constexpr double cornerReach = 400; // mm
        if (m_draft.values.flag("corner"))
            if (std::optional<GussetSide> third = m_end.cornerWith(*side, m_levels, cornerReach))
                m_sides.push_back(std::move(*third));
    }

    /// The x from which something of this width is a gap clear of the members.
    double clearOf(const Span& across) const
    {
        double x = std::numeric_limits<double>::lowest();
        for (const GussetSide& side : m_sides)
            for (const double y : {across.from, across.to})
                x = std::max(x, (side.extreme + m_gap - y * side.outward.y()) / side.outward.x());
        return x;
    }

    void noteCut(double by) const
    {
        if (by > 5 * slack)
            m_draft.parts.notes
                << tr("%1 must be cut back by %2 mm, with a square end.").arg(m_brace.body.name, mm(by));
    }

    /// Gives the x of the first bolts.
    double placeBrace()
    {
        const geometry::Box3 box = m_brace.body.boundsIn(m_end.plane);
        const bool isTooNear = std::ranges::any_of(m_sides, [&](const GussetSide& side) {
            const Transform turned =
                m_end.plane * geometry::frameFrom(Vec3::Zero(), Vec3::UnitZ(), {side.outward.x(), side.outward.y(), 0});
            return m_brace.body.boundsIn(turned).min().x() <
                   side.extreme + m_draft.values.number("gap", legOf(m_throat)) - slack;
        });
        const double cut =
            isTooNear ? roundedUp(clearOf({box.min().y(), box.max().y()}), m_draft.practice("fine step")) : 0;
        noteCut(cut);
        const Regions outline = m_brace.body.section(shifted(m_end.plane, 0, 0, 0.5));
        const auto suits = [&](const Vec2& point) {
            return edgeDistance(outline, point) >= m_bolts.leastEdge - slack &&
                   std::ranges::all_of(m_sides, [&](const GussetSide& side) {
                       return point.dot(side.outward) >=
                              side.extreme + std::max(m_bolts.leastEdge, legOf(m_throat) + m_bolts.spanner);
                   });
        };
        for (double x = cut + m_bolts.edge; x < m_brace.length / 2; x += m_bolts.step)
            if (std::ranges::all_of(m_grid.pointsFrom({x, m_lines.first}), suits))
                return x;
        throw Error(tr("%1 has no place where a line of %2 is %3 mm from its edges")
                        .arg(m_brace.body.name, m_bolts.nameOf(m_grid.columns), mm(m_bolts.leastEdge)));
    }

    BraceLines linesInTongue() const
    {
        if (lengthOf(m_end.back) < m_bolts.lengthOf(2))
            return {1, middleOf(m_end.back), 0, m_thickness};
        const double most = std::min(lengthOf(m_end.back) - 2 * m_bolts.edge, m_bolts.mostSpacing(m_thickness));
        const double gauge = std::max(m_bolts.pitch, roundedDown(most, m_bolts.step));
        return {2, middleOf(m_end.back) - gauge / 2, gauge, m_thickness};
    }

    double tongueLength() const { return m_bolts.lengthOf(m_grid.columns) + m_gap; }
    double capMargin() const { return roundedUp(legOf(m_throat) + 1, m_draft.step()); }

    double placeTongue()
    {
        const double width = roundedUp(lengthOf(m_across), m_draft.step());
        m_across = {middleOf(m_across) - width / 2, middleOf(m_across) + width / 2};
        const Transform square = geometry::frameFrom(m_brace.start(), m_brace.axis(), m_end.plane.linear().col(1));
        const double cap = std::max(clearOf(m_across) + tongueLength(),
                                    clearOf({m_across.from - capMargin(), m_across.to + capMargin()}));
        const double end = std::max(levelOfWholeSection(m_brace, square).value_or(0),
                                    roundedUp(cap + m_thickness, m_draft.practice("fine step")));
        if (end > m_brace.length / 2)
            throw Error(tr("%1 is %2 mm too short for a gusset at each end")
                            .arg(m_brace.body.name, mm(2 * end - m_brace.length)));
        noteCut(end);
        return end - m_thickness - tongueLength() + m_bolts.edge;
    }

    void addTongue(double start)
    {
        const double length = tongueLength();
        const geometry::Box3 box = m_brace.body.boundsIn(m_end.plane);
        const double half =
            roundedUp(std::max({box.max().z(), -box.min().z(), m_levels.to + m_thickness}), 1) + capMargin();
        const Transform square =
            geometry::frameFrom(m_end.plane * Vec3(start + length, 0, 0), m_brace.axis(), m_end.plane.linear().col(1));
        const Piece cap = addPlate(m_draft, "cap", m_brace, square,
                                   rectangle({m_across.from - capMargin(), -half}, {m_across.to + capMargin(), half}),
                                   m_thickness, "end");
        addWeldAllRound(m_draft, "cap weld", cap, Vec2::Zero(), m_throat);
        const Piece tongue =
            addPlate(m_draft, "tongue", m_brace, shifted(m_end.plane, start, m_across.from, m_levels.to),
                     rectangle({0, 0}, {length, lengthOf(m_across)}), m_thickness, "general");
        addTeeWelds(m_draft, "tongue weld", tongue, {length, 0}, {length, lengthOf(m_across)}, m_throat);
    }

    /// From a corner of the plate's far edge back to a member: square to it where that widens the plate, or else
    /// flared.
    static Vec2 footFrom(const Vec2& corner, double way, const GussetSide& side)
    {
        constexpr double flare = 15 * geometry::pi / 180;
        constexpr double flattest = 45 * geometry::pi / 180;
        const double square = std::atan2(-way * side.outward.y(), side.outward.x()); // how far square turns outward
        const double turn = std::max(square, std::clamp(square + geometry::pi / 2 - flattest, 0.0, flare));
        return side.foot(corner, {-std::cos(turn), way * std::sin(turn)});
    }

    Piece addGusset(double far)
    {
        // The outline runs anticlockwise, from the far edge to the member on the brace's +y side.
        const bool isMainFirst = m_sides[0].outward.y() < 0 || m_sides.size() == 1;
        const GussetSide& upper = isMainFirst ? m_sides.front() : m_sides.back();
        const GussetSide& lower = isMainFirst ? m_sides.back() : m_sides.front();
        geometry::Loop outline{{far, m_across.from}, {far, m_across.to}};
        outline.push_back(footFrom(outline[1], 1, upper));
        if (m_sides.size() > 1) {
            const Vec2 corner = lower.foot(outline[2], upper.along());
            const double snipe = 2 * m_draft.practice("gap");
            outline.push_back(corner + snipe * (outline[2] - corner).normalized());
            outline.push_back(corner + snipe * (footFrom(outline[0], -1, lower) - corner).normalized());
        }
        outline.push_back(footFrom(outline[0], -1, lower));

        // The plate's own axes follow the member, so that its size reads as it would be cut.
        const GussetSide& main = m_sides[0];
        const Vec2 origin = outline[isMainFirst ? 2 : 4];
        const Transform local = geometry::frameFrom({origin.x(), origin.y(), m_levels.from}, Vec3::UnitZ(),
                                                    {main.outward.x(), main.outward.y(), 0});
        requireSeat(main, origin, outline[isMainFirst ? 3 : 5]);
        for (Vec2& corner : outline)
            corner = (local.inverse() * Vec3(corner.x(), corner.y(), 0)).head<2>();
        Piece gusset = addPlate(m_draft, "gusset", main.member, m_end.plane * local, outline, m_thickness, "gusset");
        for (std::size_t i = 0; i < m_sides.size(); ++i)
            addTeeWelds(m_draft, (i == 0) == isMainFirst ? "weld" : "corner weld", gusset, outline[2 + 2 * i],
                        outline[3 + 2 * i], m_throat);
        if (m_sides.size() > 1) {
            m_draft.parts.notes << tr("The gusset is also welded to %1.").arg(m_sides[1].member.body.name);
        }
        return gusset;
    }

    void requireSeat(const GussetSide& side, const Vec2& from, const Vec2& to) const
    {
        const auto [low, high] = std::minmax({from.dot(side.along()), to.dot(side.along())});
        const double off = high - low - lengthOf({std::max(low, side.extent.from), std::min(high, side.extent.to)});
        if (off > (high - low) / 2)
            throw Error(tr("%1 mm of the gusset's edge of %2 mm would lie beyond the end of %3")
                            .arg(mm(off), mm(high - low), side.member.body.name));
    }

    Draft& m_draft;
    Bolting& m_bolts;
    const BraceEnd& m_end;
    const Member& m_brace;
    double m_thickness;
    double m_throat;
    double m_gap;
    Span m_levels;                   ///< of the gusset's faces
    std::vector<GussetSide> m_sides; ///< the member that was picked, then the one in the corner
    BraceLines m_lines;
    Grid m_grid;
    Span m_across; ///< the gusset's far edge
};

} // namespace

Recipe bracingGusset()
{
    return {
        .parameters = {.key = "bracing-gusset",
                       .label = tr("Bracing gusset"),
                       .properties = boltedParameters(
                           {automaticCount("bolts", tr("Bolts in line")), automaticLength("thickness", tr("Thickness")),
                            automaticLength("gap", tr("Gap"), 0)
                                .withHint(tr("Left at the members when the brace must be cut back")),
                            detailing::flagProperty("corner", tr("Fill a corner"), true)
                                .withHint(tr("The gusset is also welded to a third member beside the brace")),
                            throatParameter()})},
        .description = tr("A plate welded to a beam or a column, and bolted to a brace"),
        .picks = {tr("the brace"), tr("the column or beam that takes it")},
        .make = [](const Joint& joint, const detailing::Component& values, const catalog::RuleSet& rules) {
            const BraceEnd end(joint);
            constexpr double depthPerWidth = 2.75; // a side of 80 mm takes the bolts of a beam of 220 mm
            return withBolts(joint, values, rules, depthPerWidth * lengthOf(end.back),
                             [&](Draft& draft, Bolting& bolts) { GussetMaker(draft, bolts, end).make(); });
        }};
}

} // namespace gusset::templates::steel
