#include "model/geometry/polygons.h"

#include "model/geometry/edge_loops.h"
#include "model/geometry/planar.h"
#include "model/geometry/projection.h"

#include <numeric>
#include <set>

namespace gusset::geometry {
namespace {

class PolygonFinder {
public:
    explicit PolygonFinder(const Mesh& mesh)
        : m_mesh(mesh), m_twins(twinsOf(mesh)), m_faceOf(mesh.triangles.size(), noIndex), m_loops(mesh.vertices.size())
    {
    }

    std::vector<Polygon> find()
    {
        // The largest triangle of a face gives its plane most exactly.
        std::vector<std::uint32_t> seeds(m_mesh.triangles.size());
        std::iota(seeds.begin(), seeds.end(), 0U);
        std::ranges::stable_sort(seeds, std::greater<>(), [this](std::uint32_t triangle) {
            return m_mesh.areaVector(m_mesh.triangles[triangle]).squaredNorm();
        });
        std::vector<Polygon> polygons;
        for (const std::uint32_t seed : seeds) {
            if (m_faceOf[seed] != noIndex)
                continue;
            const Vec3 normal = m_mesh.areaVector(m_mesh.triangles[seed]).normalized();
            const std::vector<std::uint32_t> face = grow(seed, normal);
            if (Polygon polygon = bordersOf(face, Projection(normal)); !polygon.empty()) {
                polygons.push_back(std::move(polygon));
                continue;
            }
            for (const std::uint32_t triangle : face)
                polygons.push_back({{m_mesh.triangles[triangle].begin(), m_mesh.triangles[triangle].end()}});
        }
        return polygons;
    }

private:
    std::vector<std::uint32_t> grow(std::uint32_t seed, const Vec3& normal)
    {
        constexpr double flatness = 1e-7; // mm
        const Vec3& origin = m_mesh.vertices[m_mesh.triangles[seed][0]];
        const auto isInPlane = [&](std::uint32_t vertex) {
            return std::abs(normal.dot(m_mesh.vertices[vertex] - origin)) < flatness;
        };
        std::vector<std::uint32_t> face{seed};
        m_faceOf[seed] = seed;
        for (std::size_t next = 0; next < face.size(); ++next) {
            for (std::uint32_t side = 0; side < 3; ++side) {
                const std::uint32_t twin = m_twins[3 * face[next] + side];
                if (twin == noIndex || m_faceOf[twin / 3] != noIndex ||
                    !std::ranges::all_of(m_mesh.triangles[twin / 3], isInPlane))
                    continue;
                m_faceOf[twin / 3] = seed;
                face.push_back(twin / 3);
            }
        }
        return face;
    }

    /// Empty unless the face has one outer loop, and no loop touches itself or another.
    Polygon bordersOf(const std::vector<std::uint32_t>& face, const Projection& projection)
    {
        std::vector<FaceEdge> edges;
        std::set<std::uint32_t> starts;
        for (const std::uint32_t triangle : face) {
            for (std::uint32_t halfEdge = 3 * triangle; halfEdge < 3 * triangle + 3; ++halfEdge) {
                if (m_twins[halfEdge] != noIndex && m_faceOf[m_twins[halfEdge] / 3] == m_faceOf[triangle])
                    continue;
                edges.push_back({.from = startOf(m_mesh, halfEdge), .to = endOf(m_mesh, halfEdge)});
                if (!starts.insert(edges.back().from).second)
                    return {};
            }
        }
        const auto pointOf = [&](std::uint32_t vertex) { return projection(m_mesh.vertices[vertex]); };
        Polygon polygon;
        int outerLoops = 0;
        m_loops.trace(edges, pointOf, [&](std::span<const std::uint32_t> loop) {
            Loop points;
            std::ranges::transform(loop, std::back_inserter(points), pointOf);
            const bool isOuter = signedArea(points) > 0;
            outerLoops += isOuter ? 1 : 0;
            polygon.emplace(isOuter ? polygon.begin() : polygon.end(), loop.begin(), loop.end());
        });
        return outerLoops == 1 ? polygon : Polygon();
    }

    const Mesh& m_mesh;
    std::vector<std::uint32_t> m_twins;
    std::vector<std::uint32_t> m_faceOf; // by triangle: the seed of its face
    EdgeLoops m_loops;
};

} // namespace

std::vector<Polygon> polygonsOf(const Mesh& mesh)
{
    return PolygonFinder(mesh).find();
}

} // namespace gusset::geometry
