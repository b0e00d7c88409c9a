#include "model/geometry/curved_face.h"

#include "model/geometry/planar.h"
#include "model/geometry/sweep.h"
#include "model/geometry/triangulation.h"

#include <algorithm>
#include <map>
#include <optional>

namespace gusset::geometry {
namespace {

/// Triangles in the plane of a surface's parameters, scaled so that a chord is about one unit long either way.
class SurfaceNet {
public:
    SurfaceNet(Mesh& mesh, const Surface& surface, Vec2 scale, std::vector<SurfaceNode> nodes)
        : m_mesh(mesh), m_surface(surface), m_scale(std::move(scale)), m_nodes(std::move(nodes))
    {
    }

    Vec2 placeOf(std::uint32_t node) const { return m_nodes[node].parameters.cwiseProduct(m_scale); }
    double areaOf(std::uint32_t a, std::uint32_t b, std::uint32_t c) const
    {
        return perpDot(placeOf(b) - placeOf(a), placeOf(c) - placeOf(a)) / 2;
    }

    void add(std::uint32_t a, std::uint32_t b, std::uint32_t c)
    {
        m_apexes[{a, b}] = c;
        m_apexes[{b, c}] = a;
        m_apexes[{c, a}] = b;
        m_unchecked.insert(m_unchecked.end(), {{a, b}, {b, c}, {c, a}});
    }

    /// Keeps the triangles well shaped, and splits inner edges until they lie near the surface.
    void refine()
    {
        constexpr int mostRounds = 12;
        constexpr std::size_t mostInnerNodes = 12'000;
        constexpr std::size_t flipsPerNode = 16;
        const std::size_t mostNodes = m_nodes.size() + mostInnerNodes;
        m_flipsLeft = flipsPerNode * mostNodes;
        flipToDelaunay();
        for (int round = 0; round < mostRounds; ++round) {
            std::vector<std::pair<double, Side>> straying;
            for (const auto& [side, apex] : m_apexes)
                if (side.first < side.second && strays(side))
                    straying.emplace_back((placeOf(side.first) - placeOf(side.second)).norm(), side);
            if (straying.empty())
                return;
            std::ranges::sort(straying, std::greater());
            for (const auto& [length, side] : straying) {
                if (m_nodes.size() == mostNodes)
                    return;
                split(side);
                flipToDelaunay();
            }
        }
    }

    void write(bool turnedOver) const
    {
        for (const auto& [side, apex] : m_apexes) {
            const std::uint32_t a = m_nodes[side.first].vertex;
            const std::uint32_t b = m_nodes[side.second].vertex;
            const std::uint32_t c = m_nodes[apex].vertex;
            if (side.first < side.second && side.first < apex && a != b && b != c && c != a)
                m_mesh.triangles.push_back(turnedOver ? Triangle{a, c, b} : Triangle{a, b, c});
        }
    }

private:
    using Side = std::pair<std::uint32_t, std::uint32_t>;

    /// The apexes to the left and the right. None at the border.
    std::optional<Side> apexesBeside(Side side) const
    {
        const auto left = m_apexes.find(side);
        const auto right = m_apexes.find({side.second, side.first});
        if (left == m_apexes.end() || right == m_apexes.end())
            return {};
        return Side(left->second, right->second);
    }

    void remove(Side side)
    {
        m_apexes.erase(side);
        m_apexes.erase({side.second, side.first});
    }

    void flipToDelaunay()
    {
        while (!m_unchecked.empty() && m_flipsLeft > 0) {
            const auto [a, b] = m_unchecked.back();
            m_unchecked.pop_back();
            const std::optional<Side> apexes = apexesBeside({a, b});
            if (!apexes)
                continue;
            const auto [c, d] = *apexes;
            const auto lifted = [&, origin = placeOf(d)](std::uint32_t node) {
                return (placeOf(node) - origin).squaredNorm();
            };
            const double inCircle =
                lifted(a) * areaOf(d, b, c) + lifted(b) * areaOf(d, c, a) + lifted(c) * areaOf(d, a, b);
            if (inCircle < 1e-9 || areaOf(a, d, c) < 1e-9 || areaOf(d, b, c) < 1e-9 || m_apexes.contains({c, d}))
                continue;
            remove({a, b});
            add(a, d, c);
            add(d, b, c);
            --m_flipsLeft;
        }
    }

    Vec2 middleOf(Side side) const { return (m_nodes[side.first].parameters + m_nodes[side.second].parameters) / 2; }

    bool strays(Side side) const
    {
        if ((placeOf(side.first) - placeOf(side.second)).lpNorm<Eigen::Infinity>() < 1.2 || !apexesBeside(side))
            return false;
        const Vec3& from = m_mesh.vertices[m_nodes[side.first].vertex];
        const Vec3 chord = m_mesh.vertices[m_nodes[side.second].vertex] - from;
        const Vec3 offset = m_surface.at(middleOf(side)) - from;
        const double sag = chord.norm() > 1e-6 ? offset.cross(chord).norm() / chord.norm() : offset.norm();
        const double turn =
            1 -
            m_surface.normalAt(m_nodes[side.first].parameters).dot(m_surface.normalAt(m_nodes[side.second].parameters));
        return sag > chordSag || (sag > 0.01 && turn > 0.1);
    }

    void split(Side side)
    {
        const std::optional<Side> apexes = apexesBeside(side);
        const auto [a, b] = side;
        // Beside a long border edge, which must stay whole, splitting would never end.
        if (!apexes || std::min(areaOf(a, b, apexes->first), areaOf(b, a, apexes->second)) < 0.1)
            return;
        const auto middle = static_cast<std::uint32_t>(m_nodes.size());
        m_nodes.push_back({middleOf(side), static_cast<std::uint32_t>(m_mesh.vertices.size())});
        m_mesh.vertices.push_back(m_surface.at(m_nodes.back().parameters));
        remove(side);
        add(a, middle, apexes->first);
        add(middle, b, apexes->first);
        add(b, middle, apexes->second);
        add(middle, a, apexes->second);
    }

    Mesh& m_mesh;
    const Surface& m_surface;
    Vec2 m_scale;
    std::vector<SurfaceNode> m_nodes;
    std::map<Side, std::uint32_t> m_apexes; ///< of the triangle to the left of each side
    std::vector<Side> m_unchecked;
    std::size_t m_flipsLeft = 0;
};

} // namespace

bool fillRings(Mesh& mesh, const Surface& surface, const std::vector<SurfaceRing>& rings)
{
    Box2 window;
    for (const SurfaceNode& node : rings.front())
        window.extend(node.parameters);
    if (!(window.sizes().minCoeff() > 1e-12))
        return false;
    const Vec2 scale =
        Vec2(surface.chordsAcross(window, 0), surface.chordsAcross(window, 1)).cwiseQuotient(window.sizes());

    Region region;
    std::vector<SurfaceNode> nodes;
    for (const SurfaceRing& ring : rings) {
        Loop& loop = nodes.empty() ? region.outer : region.holes.emplace_back();
        for (const SurfaceNode& node : ring) {
            loop.emplace_back(node.parameters.cwiseProduct(scale));
            nodes.push_back(node);
        }
    }
    SurfaceNet net(mesh, surface, scale, std::move(nodes));
    double covered = 0;
    for (const auto& [a, b, c] : triangulate(region)) {
        net.add(a, b, c);
        covered += std::abs(net.areaOf(a, b, c));
    }
    // Rings that cross each other give triangles that overlap.
    if (!(covered < 1.02 * area(region)))
        return false;
    net.refine();
    net.write(signedArea(region.outer) < 0);
    return true;
}

} // namespace gusset::geometry
