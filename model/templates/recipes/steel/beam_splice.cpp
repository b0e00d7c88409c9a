#include "model/base/error.h"
#include "model/geometry/frame.h"
#include "model/templates/recipes/steel/bolted.h"
#include "model/templates/recipes/steel/pieces.h"
#include "model/templates/recipes/steel/recipes.h"

namespace gusset::templates::steel {
namespace {

/// Between the ends of two beams in line. Negative when they overlap. Throws when plates would not lie flat on both.
double gapToSplice(const Member& first, const Member& second)
{
    constexpr double flush = 0.5;  // mm
    constexpr double widest = 100; // mm
    const QString one = first.body.name;
    const QString other = second.body.name;
    const Transform relative = first.frame.inverse() * second.frame;
    const auto degreesOf = [](double cosine) { return std::acos(std::min(1.0, cosine)) * 180 / geometry::pi; };
    if (const double angle = degreesOf(std::abs(relative(0, 0))); angle > 0.1)
        throw Error(tr("%1 and %2 are not in line: they meet at %3 degrees").arg(one, other, mm(angle)));
    if (const double turn = degreesOf(std::abs(relative(2, 2))); turn > 0.2)
        throw Error(tr("%1 is turned by %2 degrees against %3").arg(other, mm(turn), one));
    const detailing::Section& section = first.section;
    if (!section.matches(second.section) || std::abs(section.web - second.section.web) > 2 * flush)
        throw Error(tr("the sections differ: %1 is %2, and %3 is %4")
                        .arg(one, section.description(), other, second.section.description()));
    const Vec3 web = relative * Vec3(0, second.section.webCentre, 0);
    if (const double offset = std::hypot(web.y() - section.webCentre, web.z()); offset > flush)
        throw Error(tr("%1 and %2 are not in line: their webs are %3 mm apart").arg(one, other, mm(offset)));
    if (relative(0, 0) > 0 || -web.x() < -section.depth)
        throw Error(tr("%1 and %2 overlap, and do not meet end to end").arg(one, other));
    if (-web.x() > widest)
        throw Error(tr("%1 and %2 are %3 mm apart: %4 mm more than a splice bridges")
                        .arg(one, other, mm(-web.x()), mm(-web.x() - widest)));
    return -web.x();
}

class SpliceMaker {
public:
    SpliceMaker(Draft& draft, Bolting& bolts, const Joint& joint, double gap)
        : m_draft(draft), m_bolts(bolts), m_beams(joint.members), m_section(joint.members[0].section),
          m_gap(std::max(0.0, gap)),
          m_middle(shifted(m_beams[0].frame, gap < 0 ? -gap : -gap / 2, m_section.webCentre, 0))
    {
        noteCutBack(draft, m_beams[0], -gap, 0, m_beams[1].body.name);
    }

    void make()
    {
        const double webPlate =
            m_draft.take("webThickness", m_draft.stockPlate(std::max(0.6 * m_section.web, 0.4 * m_bolts.diameter)));
        const double flange = std::max(m_section.topFlange, m_section.bottomFlange);
        m_bolts.limitPitch(m_draft, std::min(webPlate, flange));
        Span room = flatOfWeb(m_section);
        if (m_draft.values.flag("flanges")) {
            const double line = spliceFlanges(flange);
            // The flanges' nuts hang beside the web's plates and bolts.
            const double beside = line - m_section.web / 2 - webPlate;
            const double byPlate = beside < m_bolts.spanner ? m_bolts.tailHeight() : 0;
            const double byBolts = m_bolts.tailHeight() + (m_bolts.isLastResort ? m_bolts.washer : m_bolts.spanner);
            const double taken = std::max(byPlate, beside < byBolts ? byBolts - m_bolts.edge : 0);
            const double inner = m_section.depth / 2 - flange - taken;
            room = {m_section.bottomFlange > 0 ? std::max(room.from, -inner) : room.from,
                    m_section.topFlange > 0 ? std::min(room.to, inner) : room.to};
        }
        spliceWeb(room, webPlate);
    }

private:
    /// From the middle to the first bolts, so that they have their end distance in both beams' real outlines.
    /// `plane` cuts the ply, with x along the first beam.
    double startOf(const Transform& plane, const Grid& grid, double firstY) const
    {
        const std::array outlines{m_beams[0].body.section(plane), m_beams[1].body.section(plane)};
        const double least = roundedUp(m_gap / 2 + m_bolts.edge, m_draft.practice("fine step"));
        for (double x = least; x < least + m_section.depth; x += m_bolts.step) {
            if (std::ranges::all_of(grid.pointsFrom({x, firstY}), [&](const Vec2& point) {
                    return std::min(edgeDistance(outlines[0], point),
                                    edgeDistance(outlines[1], {-point.x(), point.y()})) >= m_bolts.leastEdge - slack;
                }))
                return x;
        }
        throw Error(tr("near their ends, %1 and %2 have no place where %3 bolts are %4 mm from an edge")
                        .arg(m_beams[0].body.name, m_beams[1].body.name, m_bolts.size.name, mm(m_bolts.leastEdge)));
    }

    void boltBoth(const QString& slot, const Piece& plate, const Grid& grid, const Vec2& first, double grip)
    {
        const double far = -first.x() - (grid.columns - 1) * grid.alongX;
        addBolts(m_draft, slot + " 1", plate, shifted(plate.frame, first.x(), first.y(), plate.thickness), m_bolts,
                 grid, grip);
        addBolts(m_draft, slot + " 2", plate, shifted(plate.frame, far, first.y(), plate.thickness), m_bolts, grid,
                 grip);
    }

    geometry::Loop outlineFor(const Grid& grid, double start, const Span& across) const
    {
        const double half = start + (grid.columns - 1) * grid.alongX + m_bolts.edge;
        return rectangle({-half, across.from}, {half, across.to});
    }

    /// From the web's middle to the flanges' bolts.
    double lineInFlange(double thinner)
    {
        const bool isCentred = std::abs(m_section.webCentre) < m_section.web;
        const double outward = m_section.webCentre > 0 ? -1 : 1;
        const double toe = m_section.width / 2 + std::abs(m_section.webCentre);
        const double side = m_section.topFlange > 0 ? 1 : -1;
        const auto hasRoom = [&](double line) {
            const Vec3 up = side * m_middle.linear().col(2);
            const Vec3 above = m_beams[0].frame * Vec3(m_beams[0].length / 2, m_section.webCentre + outward * line, 0);
            const std::optional<FacePoint> seat = faceAhead(m_beams[0].body, {above, up});
            return !seat || leavesRoom(m_beams[0].body, {seat->point, -up}, m_bolts, m_bolts.tailHeight());
        };
        const double fine = m_draft.practice("fine step") / 2;
        double least =
            roundedUp(std::max(m_section.web / 2 + m_bolts.spanner, isCentred ? m_bolts.leastPitch / 2 : 0), fine);
        while (least < toe && !hasRoom(least))
            least += fine;
        if (least >= toe)
            throw Error(tr("the flanges of %1 have no flat seat for the nuts of %2. The web can be spliced alone")
                            .arg(m_beams[0].body.name, m_bolts.size.name));
        if (least > toe - m_bolts.leastEdge + slack)
            throw Error(tr("the flanges of %1 are %2 mm too narrow for %3. The web can be spliced alone")
                            .arg(m_beams[0].body.name, mm((isCentred ? 2 : 1) * (least - toe + m_bolts.leastEdge)),
                                 m_bolts.size.name));
        const double most =
            isCentred ? std::min(toe - m_bolts.edge, m_bolts.mostSpacing(thinner) / 2) : toe - m_bolts.edge;
        return std::max(least, roundedDown(most, m_bolts.step / 2));
    }

    double spliceFlanges(double flange)
    {
        constexpr double depthPerBolt = 150; // mm
        const double thickness = m_draft.take("flangeThickness", m_draft.stockPlate(flange));
        const int count = m_draft.count(
            "flangeBolts", std::clamp(static_cast<int>(std::ceil(m_section.depth / depthPerBolt - slack)), 2, 6));
        const double line = lineInFlange(std::min(thickness, flange));
        const bool isCentred = std::abs(m_section.webCentre) < m_section.web;
        for (const double side : {1.0, -1.0}) {
            const double ply = side > 0 ? m_section.topFlange : m_section.bottomFlange;
            if (ply == 0)
                continue;
            const Transform face = shifted(side > 0 ? m_middle : turnedOver(m_middle), 0, 0, m_section.depth / 2);
            const double centre = -side * m_section.webCentre;
            const double firstY = isCentred || centre < 0 ? -line : line;
            const Grid grid{count, m_bolts.pitch, isCentred ? 2 : 1, 2 * line};
            const double start = startOf(shifted(face, 0, 0, -1), grid, firstY);
            const QString slot = side > 0 ? "top" : "bottom";
            const Piece plate =
                addPlate(m_draft, slot + " plate", m_beams[0], face,
                         outlineFor(grid, start, {centre - m_section.width / 2, centre + m_section.width / 2}),
                         thickness, "flange");
            boltBoth(slot + " bolts", plate, grid, {start, firstY}, thickness + ply);
        }
        return line;
    }

    void spliceWeb(const Span& room, double thickness)
    {
        const int rows =
            m_draft.count("rows", std::max(m_bolts.isLastResort ? 1 : 2, m_bolts.countWithin(lengthOf(room))));
        const double height = m_bolts.lengthOf(rows);
        if (height > lengthOf(room) + slack)
            throw Error(tr("a line of %1 needs %2 mm, but the web of %3 leaves %4 mm: %5 mm too little")
                            .arg(m_bolts.nameOf(rows), mm(height), m_beams[0].body.name, mm(lengthOf(room)),
                                 mm(height - lengthOf(room))));
        const Grid grid{m_draft.count("columns", rows < 3 ? 2 : 1), m_bolts.pitch, rows, m_bolts.pitch};
        const Transform web =
            geometry::frameFrom(m_middle.translation(), -m_middle.linear().col(1), m_middle.linear().col(0));
        const Span across{middleOf(room) - height / 2, middleOf(room) + height / 2};
        const Vec2 first(startOf(web, grid, across.from + m_bolts.edge), across.from + m_bolts.edge);
        const geometry::Loop outline = outlineFor(grid, first.x(), across);
        const Piece plate = addPlate(m_draft, "web plate 1", m_beams[0], shifted(web, 0, 0, m_section.web / 2), outline,
                                     thickness, "web");
        addPlate(m_draft, "web plate 2", m_beams[0], shifted(web, 0, 0, -m_section.web / 2 - thickness), outline,
                 thickness, "web");
        boltBoth("web bolts", plate, grid, first, m_section.web + 2 * thickness);
    }

    Draft& m_draft;
    Bolting& m_bolts;
    const std::vector<Member>& m_beams;
    const detailing::Section& m_section;
    double m_gap;
    Transform m_middle; ///< between the ends, on the web, with the first beam's axes
};

} // namespace

Recipe beamSplice()
{
    const auto withFlanges = [](const detailing::Scope& scope) { return scope.component.flag("flanges"); };
    return {.parameters = {.key = "beam-splice",
                           .label = tr("Beam splice"),
                           .properties = boltedParameters(
                               {automaticCount("rows", tr("Rows in the web")),
                                automaticCount("columns", tr("Columns in the web")).withHint(tr("In each beam")),
                                automaticLength("webThickness", tr("Web plates")),
                                detailing::flagProperty("flanges", tr("Splice the flanges"), true),
                                automaticCount("flangeBolts", tr("Bolts along a flange"))
                                    .withHint(tr("In each beam"))
                                    .when(withFlanges),
                                automaticLength("flangeThickness", tr("Flange plates")).when(withFlanges)})},
            .description = tr("Plates on the web and the flanges, bolted to two beams in line"),
            .picks = {tr("the beam"), tr("the beam that continues it")},
            .make = [](const Joint& joint, const detailing::Component& values, const catalog::RuleSet& rules) {
                std::ranges::for_each(joint.members, requireWeb);
                const double gap = gapToSplice(joint.members[0], joint.members[1]);
                return withBolts(joint, values, rules, joint.members[0].section.depth,
                                 [&](Draft& draft, Bolting& bolts) { SpliceMaker(draft, bolts, joint, gap).make(); });
            }};
}

} // namespace gusset::templates::steel
