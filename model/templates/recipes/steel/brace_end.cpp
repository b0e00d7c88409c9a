#include "model/templates/recipes/steel/brace_end.h"

#include "model/base/error.h"
#include "model/geometry/frame.h"

namespace gusset::templates::steel {
namespace {

/// The section of a brace with x along the y of a plane, and y along its z.
Regions sectionAcross(const Member& brace, const Transform& plane)
{
    const Transform toPlane = plane.inverse() * brace.frame;
    Regions regions = brace.section.regions;
    for (geometry::Region& region : regions) {
        region.holes.clear();
        for (Vec2& corner : region.outer)
            corner = (toPlane * Vec3(0, corner.x(), corner.y())).tail<2>();
    }
    return regions;
}

Span flatSideOn(const Member& brace, const Transform& plane)
{
    Regions turned = sectionAcross(brace, plane);
    for (geometry::Region& region : turned)
        for (Vec2& corner : region.outer)
            corner = corner.reverse().eval();
    const double reach = brace.section.width + brace.section.depth;
    return stripWithin(turned, 0.1, 0.2, {-reach, reach});
}

} // namespace

BraceEnd::BraceEnd(const Joint& given) : joint(given), brace(given.members[0])
{
    const Member& main = joint.members[1];
    requireSteel(brace);
    requireSteel(main);
    constexpr double flattest = 10; // degrees
    const Vec3 normal = brace.axis().cross(main.axis());
    if (const double angle = std::asin(std::min(1.0, normal.norm())) * 180 / geometry::pi; angle < flattest)
        throw Error(tr("%1 meets %2 at %3 degrees, and the least is %4")
                        .arg(brace.body.name, main.body.name, mm(angle), mm(flattest)));
    if (hasTongue()) {
        plane = geometry::frameFrom(brace.start(), normal, brace.axis());
        const geometry::Box3 box = brace.body.boundsIn(plane);
        back = {box.min().y(), box.max().y()};
        return;
    }
    const Vec3 inBrace = brace.frame.linear().transpose() * normal.normalized();
    const int axis = std::abs(inBrace.y()) > std::abs(inBrace.z()) ? 1 : 2;
    constexpr double mostTwist = 10; // degrees
    if (const double twist = std::acos(std::min(1.0, std::abs(inBrace[axis]))) * 180 / geometry::pi; twist > mostTwist)
        throw Error(tr("%1 is turned by %2 degrees out of the plane that it shares with %3")
                        .arg(brace.body.name, mm(twist), main.body.name));
    const double half = (axis == 1 ? brace.section.width : brace.section.depth) / 2;
    // Of two equal sides, the one nearer to the middle of the other member is taken.
    const Vec3 direction = brace.frame.linear().col(axis);
    const Vec3 usual = (main.start() - brace.start()).dot(direction) > 1 ? Vec3(-direction) : direction;
    for (const Vec3& inward : {usual, Vec3(-usual)}) {
        const Transform side = geometry::frameFrom(brace.start() - half * inward, inward, brace.axis());
        if (const Span flat = flatSideOn(brace, side); lengthOf(flat) > lengthOf(back) + 1) {
            plane = side;
            back = flat;
        }
    }
    const double across = axis == 1 ? brace.section.depth : brace.section.width;
    if (lengthOf(back) < across / 2)
        throw Error(tr("%1 has no flat side in the plane that it shares with %2: its section is %3")
                        .arg(brace.body.name, main.body.name, brace.section.description()));
}

std::optional<GussetSide> BraceEnd::sideOf(const Member& member, const Span& levels) const
{
    const Vec2 axis = (plane.linear().transpose() * member.axis()).head<2>().normalized();
    GussetSide side{member, axis.y() > 0 ? Vec2(axis.y(), -axis.x()) : Vec2(-axis.y(), axis.x())};
    const Transform turned =
        plane * geometry::frameFrom(Vec3::Zero(), Vec3::UnitZ(), {side.outward.x(), side.outward.y(), 0});
    geometry::Box2 box;
    for (const double level : {levels.from + slack, middleOf(levels), levels.to - slack})
        for (const geometry::Region& region : member.body.section(shifted(turned, 0, 0, level)))
            for (const Vec2& corner : region.outer)
                box.extend(corner);
    if (box.isEmpty())
        return {};
    side.face = box.max().x();
    side.extreme = member.body.boundsIn(turned).max().x();
    side.extent = {box.min().y(), box.max().y()};
    return side;
}

std::optional<GussetSide> BraceEnd::cornerWith(const GussetSide& main, const Span& levels, double reach) const
{
    const Vec2 meeting = main.foot(Vec2::Zero(), Vec2::UnitX());
    const Vec3 centre = plane * Vec3(meeting.x(), meeting.y(), 0);
    std::optional<GussetSide> best;
    for (const Body& body :
         joint.surroundings.pliesIn({centre - Vec3::Constant(reach), centre + Vec3::Constant(reach)})) {
        if (body.id == brace.body.id || body.id == main.member.body.id ||
            body.section(shifted(plane, 0, 0, middleOf(levels))).empty())
            continue;
        std::optional<Member> solid = detailing::memberIfSolid(body);
        if (!solid)
            continue; // nothing can be welded to it
        Member& member = *solid;
        const Vec3 axis = plane.linear().transpose() * member.axis();
        if ((!member.section.hasWeb() && !member.section.isHollow()) || std::abs(axis.z()) > 0.02 ||
            std::abs(axis.head<2>().dot(main.outward)) < 0.9 || std::abs(axis.y()) < 0.17)
            continue;
        std::optional<GussetSide> side = sideOf(member, levels);
        if (!side || side->outward.y() * main.outward.y() > 0)
            continue;
        const Vec2 corner = side->foot(meeting, main.along());
        const double from = corner.dot(side->along());
        const double way = side->along().dot(main.outward) > 0 ? 1 : -1;
        const double probe = from + way * reach / 2;
        if (std::abs(corner.y()) < reach && probe > side->extent.from && probe < side->extent.to &&
            (!best || side->face > best->face + slack))
            best = std::move(side);
    }
    return best;
}

BraceLines linesInBrace(const BraceEnd& end, const Bolting& bolts, double gussetThickness)
{
    // What stands behind the ply, such as the other leg and its root, splits the side into zones.
    const Regions section = sectionAcross(end.brace, end.plane);
    const double reach = end.brace.section.width + end.brace.section.depth;
    const auto thicknessAt = [&](double y) { return stripWithin(section, y - 2 * slack, y + 2 * slack, {0, reach}); };
    const detailing::Section& shape = end.brace.section;
    const bool isOnWeb = std::abs(end.plane.linear().col(2).dot(end.brace.frame.linear().col(1))) > 0.7;
    const double ply = !shape.hasWeb() ? thicknessAt(middleOf(end.back)).to
                       : isOnWeb       ? shape.web
                                       : std::max(shape.topFlange, shape.bottomFlange);

    const auto clears = [&](double y) {
        const double height = ply + bolts.tailHeight();
        return !overlap(section, {{rectangle({y - bolts.washer, ply + 0.05}, {y + bolts.washer, height})}}, slack) &&
               !overlap(section, {{rectangle({y - bolts.spanner, ply + bolts.size.number("washer")},
                                             {y + bolts.spanner, height})}});
    };
    std::vector<Span> zones;
    const double middle = middleOf(end.back);
    const double step = bolts.step / 2;
    const int steps = static_cast<int>(std::floor((lengthOf(end.back) / 2 - bolts.leastEdge + slack) / step));
    for (int i = -steps; i <= steps; ++i) {
        const double y = middle + i * step;
        if (!clears(y))
            continue;
        if (zones.empty() || y - zones.back().to > 1.5 * step)
            zones.push_back({y, y});
        zones.back().to = y;
    }
    if (zones.empty())
        throw Error(tr("the side of %1 is %2 mm wide, and has no room for %3: it must be %4 mm from an edge, with %5 "
                       "mm free around it")
                        .arg(end.brace.body.name, mm(lengthOf(end.back)), bolts.size.name, mm(bolts.leastEdge),
                             mm(bolts.spanner)));
    const Span all{zones.front().from, zones.back().to};
    if (zones.size() > 1 && middleOf(zones.back()) - middleOf(zones.front()) >= bolts.leastPitch)
        return {2, middleOf(zones.front()), middleOf(zones.back()) - middleOf(zones.front()), ply};
    const Span usual{std::max(all.from, end.back.from + bolts.edge), std::min(all.to, end.back.to - bolts.edge)};
    if (zones.size() > 1 || lengthOf(usual) < bolts.pitch)
        return {1, middleOf(zones.front()), 0, ply};
    const double gauge =
        std::max(bolts.pitch,
                 roundedDown(std::min(lengthOf(usual), bolts.mostSpacing(std::min(ply, gussetThickness))), bolts.step));
    return {2, middleOf(usual) - gauge / 2, gauge, ply};
}

} // namespace gusset::templates::steel
