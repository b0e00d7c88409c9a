#include "model/detailing/kinds/reinforcement/cover.h"

#include "model/base/error.h"
#include "model/base/quantity.h"

namespace gusset::detailing {
namespace {

using geometry::Vec3;

using AxisChord = std::pair<Vec3, Vec3>;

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

std::vector<geometry::Facet> facetsOfHost(const Body& host, const geometry::Transform& fromWorld)
{
    std::vector<geometry::Facet> facets;
    for (const Body::Part& part : host.parts) {
        const geometry::Transform move = fromWorld * part.toWorld;
        const std::vector<Vec3>& at = part.mesh->vertices;
        for (const geometry::Triangle& corners : part.mesh->triangles)
            facets.push_back({{move * at[corners[0]], move * at[corners[1]], move * at[corners[2]]}});
    }
    return facets;
}

std::vector<geometry::Box3> boxesOfFacets(const std::vector<geometry::Facet>& facets)
{
    std::vector<geometry::Box3> boxes;
    boxes.reserve(facets.size());
    for (const geometry::Facet& facet : facets)
        boxes.push_back(facet.box());
    return boxes;
}

} // namespace

HostSkin::HostSkin(const Body& host, const geometry::Transform& toWorld)
    : m_host(host), m_toWorld(toWorld), m_facets(facetsOfHost(host, toWorld.inverse())), m_tree(boxesOfFacets(m_facets))
{
}

void HostSkin::forEachFacetNear(const geometry::Segment& chord, double reach,
                                const std::function<void(const geometry::Facet&)>& visit) const
{
    m_tree.forEachOverlapping(chord.box(reach), [&](std::uint32_t position) {
        const geometry::Facet& facet = m_facets[position];
        const Vec3 normal = facet.normal();
        const double from = (chord.from - facet.corners[0]).dot(normal);
        const double to = (chord.to - facet.corners[0]).dot(normal);
        if (!normal.isZero() && std::min(from, to) < reach && std::max(from, to) > -reach)
            visit(facet);
    });
}

bool HostSkin::isFreeAt(const geometry::Facet& facet, const Vec3& point) const
{
    const Vec3 offEdges = point + (facet.centre() - point).normalized() * 0.1;
    const geometry::Ray ray{m_toWorld * offEdges, m_toWorld.linear() * facet.normal()};
    return std::ranges::none_of(m_host.spans(ray),
                                [](const geometry::Span& span) { return span.from < -1 && span.to > 1; });
}

double HostSkin::distance(const Vec3& from, const Vec3& to, double limit) const
{
    forEachFacetNear({from, to}, limit, [&](const geometry::Facet& facet) {
        if (const geometry::Segment way = geometry::shortestWay({from, to}, facet);
            way.length() < limit - 0.01 && isFreeAt(facet, way.to))
            limit = way.length();
    });
    return limit;
}

bool HostSkin::isClear(const Vec3& from, const Vec3& to, double most,
                       const std::function<double(const Vec3&)>& needed) const
{
    bool isClear = true;
    forEachFacetNear({from, to}, most, [&](const geometry::Facet& facet) {
        const geometry::Segment way = geometry::shortestWay({from, to}, facet);
        isClear = isClear && (way.length() >= needed(facet.normal()) - 1e-4 || !isFreeAt(facet, way.to));
    });
    return isClear;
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
