#include "model/geometry/boolean/patchwork.h"

#include "model/geometry/outline.h"
#include "model/geometry/point_set.h"
#include "model/geometry/projection.h"
#include "model/geometry/triangulation.h"

#include <algorithm>
#include <numeric>

namespace gusset::geometry {

Patchwork::Patchwork(const std::vector<Vec3>& fixedVertices) : m_fixedCount(std::uint32_t(fixedVertices.size()))
{
    m_mesh.vertices.reserve(2 * fixedVertices.size() + 32);
    m_mesh.vertices = fixedVertices;
    m_mesh.triangles.reserve(3 * fixedVertices.size() + 32);
    m_edges.reserve(256);
}

std::uint32_t Patchwork::addVertex(const Vec3& point)
{
    m_mesh.vertices.push_back(point);
    return vertexCount() - 1;
}

void Patchwork::addTriangle(const Triangle& triangle, int count)
{
    for (int i = 0; i < std::abs(count); ++i)
        m_mesh.triangles.push_back(count > 0 ? triangle : Triangle{triangle[0], triangle[2], triangle[1]});
}

void Patchwork::addEdge(std::uint32_t face, std::uint32_t from, std::uint32_t to, int count)
{
    for (int i = 0; i < std::abs(count); ++i)
        m_edges.push_back(count > 0 ? FaceEdge{face, from, to} : FaceEdge{face, to, from});
}

Mesh Patchwork::stitch(double tolerance) &&
{
    EdgeLoops loops(vertexCount());
    weldVertices(tolerance);
    groupByFace();
    cancelOpposedEdges(loops);
    constexpr int mostRounds = 3;
    for (int round = 0; round < mostRounds; ++round) {
        const std::vector<Junction> junctions = findJunctions(tolerance);
        if (junctions.empty())
            break;
        splitAt(junctions);
        cancelOpposedEdges(loops);
    }
    triangulateFaces(loops);
    m_mesh.dropUnusedVertices();
    return std::move(m_mesh);
}

void Patchwork::weldVertices(double tolerance)
{
    std::vector<std::uint32_t> welded(vertexCount(), noIndex);
    for (const FaceEdge& edge : m_edges)
        welded[edge.from] = edge.from;

    PointSet places(tolerance, m_edges.size() / 2);
    std::vector<std::uint32_t> vertexAtPlace;
    vertexAtPlace.reserve(m_edges.size() / 2);
    bool anyMerged = false;
    const auto settle = [&](std::uint32_t vertex) {
        if (welded[vertex] == noIndex) {
            welded[vertex] = vertex;
            return;
        }
        const std::uint32_t place = places.findOrAdd(m_mesh.vertices[vertex]);
        if (place == vertexAtPlace.size())
            vertexAtPlace.push_back(vertex);
        if (vertex >= m_fixedCount && vertexAtPlace[place] != vertex) {
            welded[vertex] = vertexAtPlace[place];
            anyMerged = true;
        }
    };
    for (std::uint32_t vertex = 0; vertex < m_fixedCount; ++vertex)
        settle(vertex);
    for (std::uint32_t vertex = vertexCount(); vertex > m_fixedCount; --vertex)
        settle(vertex - 1);
    if (!anyMerged)
        return;

    for (FaceEdge& edge : m_edges)
        edge = {edge.face, welded[edge.from], welded[edge.to]};
    for (Triangle& triangle : m_mesh.triangles)
        triangle = {welded[triangle[0]], welded[triangle[1]], welded[triangle[2]]};
    m_mesh.dropCollapsedTriangles();
}

void Patchwork::groupByFace()
{
    std::vector<std::uint32_t> starts(m_faceCount + 1);
    for (const FaceEdge& edge : m_edges)
        ++starts[edge.face + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<FaceEdge> grouped(m_edges.size());
    for (const FaceEdge& edge : m_edges)
        grouped[starts[edge.face]++] = edge;
    m_edges = std::move(grouped);
}

void Patchwork::cancelOpposedEdges(EdgeLoops& loops)
{
    forEachFace([&](std::span<FaceEdge> face) { loops.cancelOpposed(face); });
    std::erase_if(m_edges, [](const FaceEdge& edge) { return edge.from == edge.to; });
}

void Patchwork::triangulateFaces(EdgeLoops& loops)
{
    Outline outline;
    std::size_t edgeCount = 0;
    Projection project(Vec3::UnitZ());
    const EdgeLoops::PointOf pointOf = [&](std::uint32_t vertex) { return project(m_mesh.vertices[vertex]); };
    const EdgeLoops::Visit addLoop = [&](std::span<const std::uint32_t> loop) {
        if (loop.size() == edgeCount) {
            geometry::addFace(m_mesh, loop);
            return;
        }
        for (const std::uint32_t vertex : loop)
            outline.add(project(m_mesh.vertices[vertex]), vertex);
        outline.closeRingByWinding();
    };
    forEachFace([&](std::span<FaceEdge> face) {
        Vec3 normal = Vec3::Zero();
        for (const FaceEdge& edge : face)
            normal += m_mesh.areaVector({face[0].from, edge.from, edge.to});
        project = Projection(normal);
        edgeCount = face.size();
        outline.clear();
        loops.trace(face, pointOf, addLoop);
        outline.triangulate(m_mesh.triangles);
    });
}

} // namespace gusset::geometry
