#include "model/geometry/boolean/operand.h"

#include "model/geometry/boolean/pinches.h"
#include "model/geometry/disjoint_sets.h"
#include "model/geometry/half_edges.h"
#include "model/geometry/repair.h"
#include "model/geometry/shells.h"

#include <algorithm>

namespace gusset::geometry {
namespace {

/// Far beyond any building, and far below where products of coordinates overflow.
bool isUsablePoint(const Vec3& point)
{
    constexpr double farthest = 1e15;
    return point.squaredNorm() < farthest * farthest;
}

/// Closes each connected border with a fan from one of its vertices.
void coverGaps(Mesh& mesh)
{
    std::vector<std::array<std::uint32_t, 2>> missing;
    DisjointSets borders(mesh.vertices.size());
    EdgeTable(mesh).forEachEdge([&](std::span<const EdgeTable::Use> uses) {
        const int excess = imbalance(uses);
        for (int i = 0; i < std::abs(excess); ++i) {
            missing.push_back(excess > 0 ? std::array{uses[0].high, uses[0].low}
                                         : std::array{uses[0].low, uses[0].high});
            borders.join(uses[0].low, uses[0].high);
        }
    });
    for (const auto& [from, to] : missing)
        if (const std::uint32_t hub = borders.find(from); hub != from && hub != to)
            mesh.triangles.push_back({hub, from, to});
}

} // namespace

Operand::Operand(const Mesh& mesh, Role role)
{
    if (std::ranges::all_of(mesh.vertices, isUsablePoint) && mesh.isClosed() && mesh.volume() >= 0)
        m_sound = &mesh;
    else
        mend(mesh, role);
    if (role != Role::Tool)
        return;
    if (std::optional<Mesh> parted = withoutPinches(this->mesh())) {
        m_mended = std::move(*parted);
        m_sound = nullptr;
    }
}

void Operand::mend(const Mesh& mesh, Role role)
{
    m_mended = mesh;
    std::erase_if(m_mended.triangles, [&](const Triangle& triangle) {
        return !std::ranges::all_of(triangle, [&](std::uint32_t i) { return isUsablePoint(mesh.vertices[i]); });
    });
    m_mended.dropUnusedVertices();
    if (!m_mended.isClosed()) {
        constexpr double widestCrack = 0.01;
        weld(m_mended);
        closeCracks(m_mended, widestCrack);
    }
    orientOutward(m_mended);
    m_isClosed = m_mended.isClosed();
    if (m_isClosed)
        return;

    constexpr double largestFlaw = 0.01; // of the area: a solid that lacks more was meant as a surface
    Mesh covered = m_mended;
    coverGaps(covered);
    if (role == Role::Tool || covered.area() <= (1 + largestFlaw) * m_mended.area()) {
        m_mended = std::move(covered);
        orientOutward(m_mended);
        m_isClosed = true;
    }
}

std::vector<Mesh> Operand::separateSolids() const
{
    std::vector<Mesh> solids = m_isClosed ? shellsIfSeveral(mesh()) : std::vector<Mesh>();
    // A void means nothing without the solid around it.
    if (std::ranges::any_of(solids, [](const Mesh& solid) { return solid.volume() < 0; }))
        return {};
    return solids;
}

} // namespace gusset::geometry
