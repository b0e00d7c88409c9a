#include "model/base/error.h"
#include "model/geometry/frame.h"
#include "model/templates/recipes/steel/bolted.h"
#include "model/templates/recipes/steel/pieces.h"
#include "model/templates/recipes/steel/recipes.h"

namespace gusset::templates::steel {
namespace {

/// What a column stands on.
struct Concrete {
    Body body;
    Span height; ///< along the z of the column's foot
};

/// Level, at the middle of the column's foot, with y along its web.
Transform footOf(const Member& column)
{
    constexpr double steepest = 45; // degrees
    if (const double lean = std::acos(std::min(1.0, column.axis().z())) * 180 / geometry::pi; lean > steepest + slack)
        throw Error(tr("%1 is no column: it is %2 degrees off the vertical").arg(column.body.name, mm(lean)));
    return geometry::frameFrom(column.start(), Vec3::UnitZ(), column.frame.linear().col(1));
}

/// The nearest thick and broad element under the foot. Failing that, one into which the column runs.
std::optional<Concrete> concreteUnder(const Member& column, const Transform& foot,
                                      const detailing::Surroundings& around)
{
    constexpr double farthest = 200; // mm
    constexpr double thinnest = 100; // mm
    const Vec3 reach(1, 1, farthest);
    std::optional<Concrete> best;
    const auto rank = [](const Concrete& each) {
        return std::tuple(each.height.to > 1, std::abs(each.height.to), each.body.id);
    };
    for (const Body& body : around.pliesIn({foot.translation() - reach, foot.translation() + reach})) {
        for (const Span& span : body.spans({foot.translation(), Vec3::UnitZ()})) {
            if (body.id == column.body.id || lengthOf(span) < thinnest - slack || span.to < -farthest ||
                span.from > -slack || span.to > column.length / 3 ||
                edgeDistance(body.section(shifted(foot, 0, 0, span.to - thinnest / 2)), Vec2::Zero()) < thinnest / 2)
                continue;
            if (const Concrete found{body, span}; !best || rank(found) < rank(*best))
                best = found;
        }
    }
    return best;
}

class BasePlateMaker {
public:
    BasePlateMaker(Draft& draft, Bolting& bolts, const Member& column, const Transform& foot,
                   const std::optional<Concrete>& concrete)
        : m_draft(draft), m_bolts(bolts), m_column(column), m_section(column.section), m_foot(foot),
          m_concrete(concrete), m_throat(draft.throatFor(m_section.isSolid() ? 0 : m_section.web))
    {
    }

    void make()
    {
        setLevel();
        const Vec2 spacing = fittingSpacing();
        const Vec2 covered = m_size + Vec2::Constant(2 * (legOf(m_throat) + m_draft.step()));
        const Vec2 least = covered.cwiseMax(spacing + Vec2::Constant(2 * m_bolts.edge));
        const Vec2 half = Vec2(roundedUp(least.x(), m_draft.step()), roundedUp(least.y(), m_draft.step())) / 2;
        const Piece plate = addPlate(m_draft, "plate", m_column, shifted(m_top, 0, 0, -m_thickness),
                                     rectangle(-half, half), m_thickness, "base");
        const Grid grid{2, spacing.x(), 2, spacing.y()};
        const Transform first = shifted(Transform::Identity(), -spacing.x() / 2, -spacing.y() / 2, m_thickness);
        if (m_concrete) {
            m_draft.parts.addOn("plate", "anchors", "fasteners", first,
                                {{"type", m_bolts.size.family},
                                 {"size", m_bolts.size.name},
                                 {"embedment", embedmentAt(grid.pointsFrom(-spacing / 2))},
                                 {"pattern", grid.pattern()}});
            double overhang = 0;
            for (const Vec2& corner : rectangle(-half, half))
                overhang = std::max(overhang, -edgeDistance(m_bed, corner));
            if (overhang > 1)
                m_draft.parts.notes << tr("The plate overhangs %1 by %2 mm.").arg(m_concrete->body.name, mm(overhang));
        } else {
            m_draft.parts.addOn("plate", "holes", "fasteners", first,
                                {{"type", m_bolts.size.family},
                                 {"size", m_bolts.size.name},
                                 {"holesOnly", true},
                                 {"depth", m_thickness / 2},
                                 {"pattern", grid.pattern()}});
            m_draft.parts.notes
                << tr("No concrete lies under %1, so the plate has holes and no anchors.").arg(m_column.body.name);
        }
        addWeldAllRound(m_draft, "weld", plate, m_onOutline, m_throat);
    }

private:
    /// The plate hangs under the column where there is room, and otherwise lies on its grout.
    void setLevel()
    {
        const double lowest = m_column.body.boundsIn(m_foot).min().z();
        double level = levelOfWholeSection(m_column, m_foot).value_or(lowest);
        const double usual =
            m_draft.stockPlate(std::max({0.75 * m_bolts.diameter, m_section.topFlange, m_section.web}));
        const double gap = m_concrete ? level - m_concrete->height.to : 0;
        const double filling = m_draft.stockPlate(gap);
        const bool fills =
            std::abs(filling - gap) < slack && gap > 0.7 * usual && gap < 1.5 * usual && !m_draft.values.has("grout");
        m_thickness = m_draft.take("thickness", fills ? filling : usual);
        if (m_concrete) {
            const double grout = m_draft.take("grout", std::max(0.0, gap - m_thickness));
            if (grout + m_thickness < gap - widestWeldGap())
                throw Error(tr("grout: %1 stands %2 mm above %3, which leaves %4 mm under the plate")
                                .arg(m_column.body.name, mm(gap), m_concrete->body.name, mm(gap - m_thickness)));
            constexpr double thickestGrout = 8; // diameters
            if (grout > thickestGrout * m_bolts.diameter)
                throw Error(tr("%1 stands %2 mm above %3: %4 mm more than anchors bridge")
                                .arg(m_column.body.name, mm(gap), m_concrete->body.name,
                                     mm(grout - thickestGrout * m_bolts.diameter)));
            level = m_concrete->height.to + grout + m_thickness;
            noteCutBack(m_draft, m_column, (level - lowest) / m_column.axis().z(), grout + m_thickness,
                        m_concrete->body.name);
        } else if (level - lowest > widestWeldGap()) {
            m_draft.parts.notes << tr("The foot of %1 must be cut level, which takes %2 mm.")
                                       .arg(m_column.body.name, mm(level - lowest));
        }
        const Vec3 axis = m_foot.linear().transpose() * m_column.axis();
        m_top = m_foot * Eigen::Translation3d(level / axis.z() * axis);
        geometry::Box2 box;
        for (const geometry::Region& region : m_section.regions) {
            for (const Vec2& corner : region.outer) {
                const Vec3 point =
                    m_foot.linear().transpose() * m_column.frame.linear() * Vec3(0, corner.x(), corner.y());
                m_onOutline = (point - point.z() / axis.z() * axis).head<2>();
                box.extend(m_onOutline);
            }
        }
        m_size = 2 * box.max().cwiseMax(-box.min());
        if (m_concrete)
            m_bed = m_concrete->body.section(shifted(m_top, 0, 0, m_concrete->height.to - level - 1));
    }

    /// How much nearer to the concrete's edge the anchors are than they should be.
    double lackOfConcrete(const Vec2& spacing) const
    {
        double lack = 0;
        if (m_concrete)
            for (const Vec2& point : rectangle(-spacing / 2, spacing / 2))
                lack = std::max(lack, m_draft.practice("anchor edge") * m_bolts.diameter - edgeDistance(m_bed, point));
        return lack;
    }

    bool clearsColumn(const Vec2& spacing) const
    {
        return std::ranges::all_of(rectangle(-spacing / 2, spacing / 2), [&](const Vec2& point) {
            const geometry::Ray up{m_top * Vec3(point.x(), point.y(), 0), Vec3::UnitZ()};
            const bool isInside = m_section.isHollow() && (2 * point.cwiseAbs() - m_size).maxCoeff() < 0 &&
                                  point.norm() < m_size.maxCoeff() / 2;
            return !isInside && leavesFree(m_column.body, up, clearance(), {1, m_bolts.tailHeight()});
        });
    }

    double clearance() const { return m_bolts.clearOf(legOf(m_throat)); }

    /// Beyond the flanges, or else beside the section, or between the flanges where the concrete is narrow.
    Vec2 fittingSpacing()
    {
        const double lean = std::tan(std::acos(std::min(1.0, m_column.axis().z()))) * m_bolts.tailHeight();
        const auto tidy = [&](double length) { return roundedUp(std::max(length, m_bolts.leastPitch), m_bolts.step); };
        const auto beyond = [&](double size) { return tidy(size + 2 * (clearance() + lean)); };
        const auto within = [&](double size) { return tidy(size - m_bolts.edge); };
        std::vector<Vec2> layouts{{within(m_size.x()), beyond(m_size.y())}, {beyond(m_size.x()), within(m_size.y())}};
        if (m_section.shape == Shape::I) {
            const Span flat = flatOfWeb(m_section);
            const double pitch = roundedDown(lengthOf(flat) - 2 * clearance(), m_bolts.step);
            if (pitch >= m_bolts.leastPitch)
                layouts.emplace_back(std::max(beyond(m_section.web), tidy(m_size.x() / 2)), pitch);
        }
        std::optional<double> lack;
        for (const Vec2& usual : layouts) {
            const Vec2 spacing(m_draft.values.number("gauge", usual.x()), m_draft.values.number("pitch", usual.y()));
            if (!clearsColumn(spacing))
                continue;
            lack = std::min(lackOfConcrete(spacing), lack.value_or(std::numeric_limits<double>::max()));
            const bool isGiven = m_draft.values.has("gauge") && m_draft.values.has("pitch");
            if (isGiven && *lack > slack)
                m_draft.parts.notes << tr("The anchors are %1 mm nearer to the edge of %2 than is usual.")
                                           .arg(mm(*lack), m_concrete->body.name);
            if (isGiven || *lack <= slack) {
                m_bolts.pitch = spacing.y();
                return {m_draft.take("gauge", spacing.x()), spacing.y()};
            }
        }
        if (!lack)
            throw Error(
                tr("the anchors need %1 mm free around them, beside %2").arg(mm(clearance()), m_column.body.name));
        throw Error(tr("%1 anchors should be %2 mm from the edge of %3, and are %4 mm too near. A pitch and a gauge "
                       "that are given are kept")
                        .arg(m_bolts.size.name, mm(m_draft.practice("anchor edge") * m_bolts.diameter),
                             m_concrete->body.name, mm(*lack)));
    }

    double embedmentAt(const std::vector<Vec2>& points)
    {
        double depth = lengthOf(m_concrete->height);
        const double face = (m_top.inverse() * m_foot * Vec3(0, 0, m_concrete->height.to)).z();
        for (const Vec2& point : points)
            for (const Span& span : m_concrete->body.spans({m_top * Vec3(point.x(), point.y(), face), -Vec3::UnitZ()}))
                if (span.from < 2 && span.to > 2)
                    depth = std::min(depth, span.to);
        const double most = roundedDown(depth - m_draft.practice("anchor cover") - m_bolts.diameter, m_bolts.step);
        const double least = m_draft.practice("least embedment") * m_bolts.diameter;
        if (!m_draft.values.has("embedment") && most < least - slack)
            throw Error(tr("%1 is %2 mm thick: %3 mm too thin for %4 anchors")
                            .arg(m_concrete->body.name, mm(depth), mm(least - most), m_bolts.size.name));
        return m_draft.take("embedment", std::min(most, m_bolts.size.number("embedment")));
    }

    Draft& m_draft;
    Bolting& m_bolts;
    const Member& m_column;
    const detailing::Section& m_section;
    const Transform& m_foot;
    const std::optional<Concrete>& m_concrete;
    double m_throat;
    double m_thickness = 0;
    Transform m_top = Transform::Identity(); ///< of the plate, on the column's axis
    Vec2 m_size = Vec2::Zero();              ///< of the column there
    Vec2 m_onOutline = Vec2::Zero();
    Regions m_bed; ///< the concrete's top
};

} // namespace

Recipe basePlate()
{
    return {
        .parameters = {.key = "base-plate",
                       .label = tr("Base plate"),
                       .properties = boltedParameters(
                           {automaticLength("gauge", tr("Gauge")).withHint(tr("Across the web. The pitch is along it")),
                            automaticLength("embedment", tr("Embedment")),
                            automaticLength("thickness", tr("Thickness")), automaticLength("grout", tr("Grout"), 0),
                            throatParameter()},
                           Fixing::Anchors)},
        .description = tr("A plate welded under a column, with four anchors in the concrete beneath"),
        .picks = {tr("the column")},
        .make = [](const Joint& joint, const detailing::Component& values, const catalog::RuleSet& rules) {
            const Member& column = joint.members[0];
            requireSteel(column);
            const Transform foot = footOf(column);
            const std::optional<Concrete> concrete = concreteUnder(column, foot, joint.surroundings);
            return withBolts(
                joint, values, rules, std::max(column.section.depth, column.section.width),
                [&](Draft& draft, Bolting& bolts) { BasePlateMaker(draft, bolts, column, foot, concrete).make(); },
                Fixing::Anchors);
        }};
}

} // namespace gusset::templates::steel
