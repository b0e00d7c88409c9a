#include "model/geometry/hidden_lines.h"

#include "model/geometry/box_tree.h"
#include "model/geometry/creases.h"
#include "model/geometry/half_edges.h"

#include <map>
#include <set>

namespace gusset::geometry {
namespace {

constexpr double shortestStroke = 0.01; // mm
constexpr double screenOverlap = 1e-3;  // mm by which a triangle is widened, so that none leaks at its sides
constexpr double leastHidingDepth = 0.02;

bool facesTheEye(const Vec3& normal)
{
    return normal.z() > 1e-4;
}

/// Shares of an edge's length.
using Share = std::pair<double, double>;

/// The triangles that hide what lies behind them.
class Screens {
public:
    explicit Screens(std::span<const ViewedMesh> meshes)
    {
        std::vector<Box3> boxes;
        for (const auto& [mesh, isOpaque] : meshes) {
            const bool hasBackFaces = isOpaque && !mesh.isClosed();
            for (Triangle triangle : isOpaque ? std::span(mesh.triangles) : std::span<const Triangle>()) {
                if (hasBackFaces && mesh.areaVector(triangle).z() < 0)
                    std::swap(triangle[1], triangle[2]);
                const Vec3 normal = mesh.areaVector(triangle).normalized();
                if (!facesTheEye(normal))
                    continue;
                Bounds& bounds = m_bounds.emplace_back();
                Box3& box = boxes.emplace_back();
                for (std::size_t corner = 0; corner < 3; ++corner) {
                    const Vec3& start = mesh.vertices[triangle[corner]];
                    const Vec3 inward =
                        Vec3::UnitZ().cross(mesh.vertices[triangle[(corner + 1) % 3]] - start).normalized();
                    bounds[corner] = {inward, screenOverlap - inward.dot(start)};
                    box.extend(start);
                }
                bounds[3] = {-normal,
                             normal.dot(mesh.vertices[triangle[0]]) - leastHidingDepth * normal.z() - screenOverlap};
            }
        }
        m_tree = BoxTree(boxes);
    }

    /// In order, and apart from each other.
    std::vector<Share> hiddenShares(const Vec3& from, const Vec3& to) const
    {
        Box3 reach(from.cwiseMin(to) - Vec3::Constant(screenOverlap),
                   from.cwiseMax(to) + Vec3::Constant(screenOverlap));
        reach.max().z() = std::numeric_limits<double>::infinity();
        std::vector<Share> shares;
        bool isWhollyHidden = false;
        m_tree.search([&](const Box3& box) { return !isWhollyHidden && box.intersects(reach); },
                      [&](std::uint32_t screen, const Box3&) {
                          const Share share = shareWithin(m_bounds[screen], from, to);
                          if (share.first < share.second)
                              shares.push_back(share);
                          isWhollyHidden = share == Share(0, 1);
                      });
        std::ranges::sort(shares);
        const double least = shortestStroke / (to - from).head<2>().norm();
        std::vector<Share> joined;
        for (const Share& share : shares) {
            if (joined.empty() || share.first > joined.back().second + least)
                joined.push_back(share);
            joined.back().second = std::max(joined.back().second, share.second);
        }
        std::erase_if(joined, [&](const Share& share) { return share.second - share.first < least; });
        return joined;
    }

private:
    struct HalfSpace {
        Vec3 inward;
        double offset = 0;
    };
    /// Of the space behind one triangle.
    using Bounds = std::array<HalfSpace, 4>;

    static Share shareWithin(const Bounds& bounds, const Vec3& from, const Vec3& to)
    {
        Share share(0, 1);
        for (const auto& [inward, offset] : bounds) {
            const double start = inward.dot(from) + offset;
            const double end = inward.dot(to) + offset;
            if (start < 0 && end < 0)
                return {};
            if (start < 0)
                share.first = std::max(share.first, start / (start - end));
            else if (end < 0)
                share.second = std::min(share.second, start / (start - end));
        }
        return share;
    }

    std::vector<Bounds> m_bounds;
    BoxTree m_tree;
};

std::vector<std::pair<Vec3, Vec3>> drawnEdgesOf(const Mesh& mesh)
{
    const std::vector<std::uint32_t> twins = twinsOf(mesh);
    const std::vector<Vec3> normals = triangleNormals(mesh, twins);
    std::vector<std::pair<Vec3, Vec3>> edges;
    for (std::uint32_t side = 0; side < twins.size(); ++side) {
        const std::uint32_t twin = twins[side];
        if (twin == noIndex || (side < twin && (normals[side / 3].dot(normals[twin / 3]) <= creaseCosine ||
                                                facesTheEye(normals[side / 3]) != facesTheEye(normals[twin / 3]))))
            edges.emplace_back(mesh.vertices[startOf(mesh, side)], mesh.vertices[endOf(mesh, side)]);
    }
    return edges;
}

} // namespace

std::vector<Stroke> strokesOf(std::span<const ViewedMesh> meshes)
{
    const Screens screens(meshes);
    std::vector<Stroke> strokes;
    for (std::uint32_t index = 0; index < meshes.size(); ++index) {
        for (const std::pair<Vec3, Vec3>& edge : drawnEdgesOf(meshes[index].mesh)) {
            const Vec3 run = edge.second - edge.first;
            const double length = run.head<2>().norm();
            if (length < shortestStroke)
                continue;
            double done = 0;
            const auto drawTo = [&](double share, bool isHidden) {
                if ((share - done) * length < shortestStroke)
                    return;
                strokes.push_back({edge.first + done * run, edge.first + share * run, index, isHidden});
                done = share;
            };
            for (const auto& [start, end] : screens.hiddenShares(edge.first, edge.second)) {
                drawTo(start, false);
                drawTo(end, true);
            }
            drawTo(1, false);
        }
    }
    return strokes;
}

std::vector<Polyline> polylinesOf(std::span<const Stroke> strokes)
{
    using Key = std::pair<long long, long long>;
    struct Node {
        Vec2 point;
        std::set<Key> neighbours;
    };
    std::map<Key, Node> nodes;
    const auto keyOf = [&](const Vec3& point) {
        const Key key(std::llround(point.x() / shortestStroke), std::llround(point.y() / shortestStroke));
        nodes[key].point = point.head<2>();
        return key;
    };
    for (const Stroke& stroke : strokes) {
        const Key from = keyOf(stroke.from);
        const Key to = keyOf(stroke.to);
        if (from != to) {
            nodes[from].neighbours.insert(to);
            nodes[to].neighbours.insert(from);
        }
    }
    std::vector<Polyline> lines;
    for (const auto& [start, node] : nodes) {
        while (!node.neighbours.empty()) {
            Polyline& line = lines.emplace_back(Polyline{node.point});
            for (Key at = start; !nodes[at].neighbours.empty();) {
                const Key next = *nodes[at].neighbours.begin();
                nodes[at].neighbours.erase(next);
                nodes[next].neighbours.erase(at);
                line.push_back(nodes[next].point);
                at = next;
            }
        }
    }
    return lines;
}

} // namespace gusset::geometry
