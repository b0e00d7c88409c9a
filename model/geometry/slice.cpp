#include "model/geometry/slice.h"

#include "model/geometry/planar.h"

#include <map>

namespace gusset::geometry {
namespace {

using SlicedEdge = std::pair<std::uint32_t, std::uint32_t>; // its vertex below the plane, then the one above

Loop withoutPointsInLine(const Loop& loop)
{
    constexpr double tolerance = 1e-3; // mm
    Loop kept = loop;
    for (std::size_t i = 0, unchanged = 0; kept.size() > 2 && unchanged < kept.size();) {
        const Vec2 before = kept[(i + kept.size() - 1) % kept.size()];
        const Vec2 chord = kept[(i + 1) % kept.size()] - before;
        const Vec2 offset = kept[i] - before;
        if (std::abs(perpDot(chord, offset)) <= tolerance * chord.norm()) {
            kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(i));
            unchanged = 0;
        } else {
            ++i;
            ++unchanged;
        }
        i %= kept.size();
    }
    return kept;
}

} // namespace

std::vector<Region> slice(const Mesh& mesh, const Transform& toPlane)
{
    constexpr double inPlane = 1e-5; // mm
    Mesh moved;
    moved.append(mesh, toPlane);
    const auto isAbove = [&](std::uint32_t vertex) { return moved.vertices[vertex].z() > inPlane; };

    // Each crossed triangle leads from the edge that goes down to the edge that comes up, with the solid on its left.
    std::multimap<SlicedEdge, SlicedEdge> steps;
    for (const Triangle& triangle : moved.triangles) {
        std::optional<SlicedEdge> down;
        SlicedEdge up;
        for (int corner = 0; corner < 3; ++corner) {
            const std::uint32_t from = triangle[corner];
            const std::uint32_t to = triangle[(corner + 1) % 3];
            if (isAbove(from) && !isAbove(to))
                down = {to, from};
            else if (!isAbove(from) && isAbove(to))
                up = {from, to};
        }
        if (down)
            steps.emplace(*down, up);
    }

    std::vector<Region> regions;
    std::vector<Loop> holes;
    while (!steps.empty()) {
        Loop loop;
        for (auto step = steps.begin(); step != steps.end();) {
            const Vec3& below = moved.vertices[step->first.first];
            const Vec3& above = moved.vertices[step->first.second];
            loop.emplace_back(
                (below + (above - below) * std::max(0.0, -below.z() / (above.z() - below.z()))).head<2>());
            const SlicedEdge next = step->second;
            steps.erase(step);
            step = steps.find(next);
        }
        loop = withoutPointsInLine(loop);
        if (loop.size() > 2 && signedArea(loop) > 0)
            regions.push_back({std::move(loop)});
        else if (loop.size() > 2)
            holes.push_back(std::move(loop));
    }
    std::ranges::sort(regions, {}, [](const Region& region) { return signedArea(region.outer); });
    for (Loop& hole : holes) {
        const auto holds = [&](const Region& region) {
            return signedArea(region.outer) > -signedArea(hole) && contains(region.outer, hole.front());
        };
        if (const auto smallest = std::ranges::find_if(regions, holds); smallest != regions.end())
            smallest->holes.push_back(std::move(hole));
    }
    return regions;
}

} // namespace gusset::geometry
