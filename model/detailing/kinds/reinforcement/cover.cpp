#include "model/detailing/kinds/reinforcement/cover.h"

#include "model/base/error.h"
#include "model/base/quantity.h"

namespace gusset::detailing {
namespace {

using geometry::Vec3;

using HostFacet = std::array<Vec3, 3>;
using AxisChord = std::pair<Vec3, Vec3>;

Vec3 normalOfFacet(const HostFacet& facet)
{
    return (facet[1] - facet[0]).cross(facet[2] - facet[0]).normalized();
}

double distanceToHostFacet(const Vec3& point, const HostFacet& facet, const Vec3& normal)
{
    bool isOver = true;
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < 3; ++i) {
        const Vec3 edge = facet[(i + 1) % 3] - facet[i];
        const Vec3 offset = point - facet[i];
        isOver = isOver && edge.cross(offset).dot(normal) >= 0;
        least = std::min(least, (offset - edge * std::clamp(offset.dot(edge) / edge.squaredNorm(), 0.0, 1.0)).norm());
    }
    return isOver ? std::abs((point - facet[0]).dot(normal)) : least;
}

/// The lesser of `limit` and the distance.
double chordDistance(const AxisChord& chord, const HostFacet& facet, double limit)
{
    const Vec3 normal = normalOfFacet(facet);
    Vec3 from = chord.first;
    Vec3 to = chord.second;
    const double fromHeight = (from - facet[0]).dot(normal);
    const double toHeight = (to - facet[0]).dot(normal);
    if (normal.isZero() || std::min(fromHeight, toHeight) >= limit || std::max(fromHeight, toHeight) <= -limit)
        return limit;
    const double atEnds = std::min(distanceToHostFacet(from, facet, normal), distanceToHostFacet(to, facet, normal));
    // Along a line, the distance to a triangle has one minimum.
    while ((to - from).norm() > 0.1) {
        const Vec3 third = (to - from) / 3;
        if (distanceToHostFacet(from + third, facet, normal) < distanceToHostFacet(to - third, facet, normal))
            to -= third;
        else
            from += third;
    }
    return std::min({limit, atEnds, distanceToHostFacet(from, facet, normal)});
}

/// The axis, short of each cut end by the radius, so that a ball rolled along it stays inside the bar.
std::vector<AxisChord> chordsOfRod(const Rod& rod)
{
    constexpr int chordsPerArc = 6;
    std::vector<AxisChord> chords;
    for (const Stretch& stretch : axisOf(rod)) {
        const double count = stretch.angle == 0 ? 1 : chordsPerArc;
        for (int i = 0; i < count; ++i)
            chords.emplace_back(stretch.at(i / count), stretch.at((i + 1) / count));
    }
    const auto shorten = [&](Vec3& end, const Vec3& other) {
        end += (other - end).normalized() * std::min(rod.radius, (other - end).norm());
    };
    shorten(chords.front().first, chords.front().second);
    shorten(chords.back().second, chords.back().first);
    return chords;
}

std::vector<HostFacet> facetsOfHost(const Body& host, const geometry::Transform& fromWorld)
{
    std::vector<HostFacet> facets;
    for (const Body::Part& part : host.parts) {
        const geometry::Transform move = fromWorld * part.toWorld;
        const std::vector<Vec3>& at = part.mesh->vertices;
        for (const geometry::Triangle& corners : part.mesh->triangles)
            facets.push_back({move * at[corners[0]], move * at[corners[1]], move * at[corners[2]]});
    }
    return facets;
}

/// False where two parts of one host touch, and there is concrete on both sides.
bool isOuterFacet(const HostFacet& facet, const Body& host, const geometry::Transform& toWorld)
{
    const Vec3 normal = normalOfFacet(facet);
    const geometry::Ray ray{toWorld * Vec3((facet[0] + facet[1] + facet[2]) / 3), toWorld.linear() * normal};
    return std::ranges::none_of(host.spans(ray),
                                [](const geometry::Span& span) { return span.from < -1 && span.to > 1; });
}

std::vector<geometry::Box3> boxesOfFacets(const std::vector<HostFacet>& facets)
{
    std::vector<geometry::Box3> boxes;
    boxes.reserve(facets.size());
    for (const HostFacet& facet : facets)
        boxes.push_back(geometry::Box3(facet[0]).extend(facet[1]).extend(facet[2]));
    return boxes;
}

geometry::Box3 boxRoundChord(const Vec3& from, const Vec3& to, double margin)
{
    return {from.cwiseMin(to) - Vec3::Constant(margin), from.cwiseMax(to) + Vec3::Constant(margin)};
}

} // namespace

HostSkin::HostSkin(const Body& host, const geometry::Transform& toWorld)
    : m_host(host), m_toWorld(toWorld), m_facets(facetsOfHost(host, toWorld.inverse())), m_tree(boxesOfFacets(m_facets))
{
}

double HostSkin::distance(const Vec3& from, const Vec3& to, double limit) const
{
    for (const std::uint32_t facet : m_tree.overlapping(boxRoundChord(from, to, limit)))
        if (const double found = chordDistance({from, to}, m_facets[facet], limit);
            found < limit - 0.01 && isOuterFacet(m_facets[facet], m_host, m_toWorld))
            limit = found;
    return limit;
}

bool HostSkin::isClear(const Vec3& from, const Vec3& to, double most,
                       const std::function<double(const Vec3&)>& needed) const
{
    return std::ranges::none_of(m_tree.overlapping(boxRoundChord(from, to, most)), [&](std::uint32_t position) {
        const HostFacet& facet = m_facets[position];
        const double limit = needed(normalOfFacet(facet)) - 1e-4;
        return limit > 0 && chordDistance({from, to}, facet, limit) < limit && isOuterFacet(facet, m_host, m_toWorld);
    });
}

double leastRetreat(double furthest, const std::function<bool(double)>& isClear)
{
    double blocked = 0;
    double clear = 0;
    while (!isClear(clear)) {
        if (clear >= furthest)
            return 0;
        blocked = std::exchange(clear, std::min(furthest, 2 * clear + 1));
    }
    while (clear - blocked > 1e-3) {
        const double middle = (blocked + clear) / 2;
        (isClear(middle) ? clear : blocked) = middle;
    }
    return clear;
}

void noteShortCover(const Component& component, const Body& host, Solution& solution)
{
    const double cover = component.number("cover");
    const double asked = std::min({cover, component.number("sideCover", cover), component.number("endCover", cover)});
    const double accepted = asked - 1 - asked / 100; // what fitting to a faceted host may lose

    const HostSkin skin(host, solution.placement);
    double least = accepted;
    for (const PieceSet& set : solution.pieces)
        for (const Solid& solid : set.type.solids)
            for (const Rod& rod = std::get<Rod>(solid); const AxisChord& chord : chordsOfRod(rod))
                for (const Vec3& point : set.points)
                    if (const double limit = least + rod.radius,
                        found = skin.distance(chord.first + point, chord.second + point, limit);
                        found < limit)
                        least = found - rod.radius;
    if (least < accepted) {
        least = std::max(0.0, std::round(least * 10) / 10);
        solution.derived["leastCover"] = least;
        solution.notes << tr("In places the cover is only %1 mm.").arg(formatNumber(least));
    }
}

} // namespace gusset::detailing
