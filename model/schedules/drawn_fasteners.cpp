#include "model/schedules/drawn_fasteners.h"

#include "model/geometry/disjoint_sets.h"
#include "model/schedules/shells.h"

#include <Eigen/Eigenvalues>

#include <map>
#include <set>

namespace gusset::schedules {
namespace {

using geometry::Mesh;
using geometry::Vec3;
using Cluster = std::vector<const Mesh*>;
using Range = Eigen::AlignedBox1d;

constexpr double sameSize = 0.2; // mm

std::map<std::uint32_t, Cluster> clustersOf(const std::vector<Mesh>& shells)
{
    std::vector<std::pair<geometry::Box3, const Mesh*>> boxes;
    for (const Mesh& shell : shells) {
        const geometry::Box3 box = shell.bounds();
        boxes.emplace_back(geometry::Box3(box.min(), box.max() + Vec3::Constant(sameSize)), &shell);
    }
    std::ranges::sort(boxes, {}, [](const auto& each) { return each.first.min().x(); });
    geometry::DisjointSets touching(boxes.size());
    std::map<std::uint32_t, Cluster> clusters;
    for (std::uint32_t i = 0; i < boxes.size(); ++i)
        for (std::uint32_t j = i + 1; j < boxes.size() && boxes[j].first.min().x() <= boxes[i].first.max().x(); ++j)
            if (boxes[i].first.intersects(boxes[j].first))
                touching.join(i, j);
    for (std::uint32_t i = 0; i < boxes.size(); ++i)
        clusters[touching.find(i)].push_back(boxes[i].second);
    return clusters;
}

/// A body about the fastener's axis.
struct Turned {
    Range levels;
    Range radii;
    bool isPrism = true;
    double section = 0; ///< mean area
};

Turned turnedAbout(const geometry::Ray& axis, const Mesh& shell, std::vector<geometry::Vec2>& profile)
{
    Turned body;
    const std::size_t known = profile.size();
    for (const Vec3& vertex : shell.vertices) {
        const Vec3 offset = vertex - axis.origin;
        const double radius = offset.cross(axis.direction).norm();
        if (radius < sameSize) // the middle of a fan, or a point
            continue;
        profile.emplace_back(radius, offset.dot(axis.direction));
        body.radii.extend(profile.back().head<1>());
        body.levels.extend(profile.back().tail<1>());
    }
    for (std::size_t i = known; i < profile.size(); ++i)
        body.isPrism &=
            std::min(profile[i].y() - body.levels.min()[0], body.levels.max()[0] - profile[i].y()) < sameSize;
    body.section = body.levels.sizes()[0] > 0 ? std::abs(shell.volume()) / body.levels.sizes()[0] : 0;
    return body;
}

/// Shanks are often drawn right through solid nuts, so at each level only the widest body counts.
double envelopeVolumeOf(const std::vector<Turned>& bodies)
{
    std::set<double> levels;
    for (const Turned& body : bodies)
        levels.insert({body.levels.min()[0], body.levels.max()[0]});
    double volume = 0;
    double below = *levels.begin();
    for (const double level : levels) {
        double section = 0;
        for (const Turned& body : bodies)
            if (body.levels.min()[0] <= below && level <= body.levels.max()[0])
                section = std::max(section, body.section);
        volume += section * (level - std::exchange(below, level));
    }
    return volume;
}

DrawnFastener measuredFastener(const Cluster& cluster, const StatedSizes& stated)
{
    constexpr std::size_t mostBodies = 100;
    if (cluster.size() > mostBodies)
        return {};
    // The faces of a round or hexagonal body look equally to all sides of its axis.
    Eigen::Matrix3d facing = Eigen::Matrix3d::Zero();
    Vec3 moment = Vec3::Zero();
    for (const Mesh* shell : cluster) {
        for (const geometry::Triangle& triangle : shell->triangles) {
            const Vec3 area = shell->areaVector(triangle);
            facing += area * area.normalized().transpose();
            for (const std::uint32_t corner : triangle)
                moment += area.norm() / 3 * shell->vertices[corner];
        }
    }
    if (!(facing.trace() > 0))
        return {};
    const Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> solver(facing);
    const Vec3& shares = solver.eigenvalues();
    const int odd = shares[1] - shares[0] > shares[2] - shares[1] ? 0 : 2;
    std::vector<geometry::Vec2> profile; // radius and level
    std::vector<Turned> bodies;
    const auto arePrismsAlong = [&](int axis) {
        profile.clear();
        bodies.clear();
        for (const Mesh* shell : cluster)
            bodies.push_back(turnedAbout({moment / facing.trace(), solver.eigenvectors().col(axis)}, *shell, profile));
        return std::ranges::all_of(bodies, &Turned::isPrism);
    };
    // A slot is not round, so its axis may be any of the three. The likeliest is tried last, and so stays.
    const bool arePrisms = arePrismsAlong(odd) || arePrismsAlong(1) || arePrismsAlong(2 - odd) || arePrismsAlong(odd);
    std::erase_if(bodies, [](const Turned& body) { return body.radii.isEmpty(); });
    if (bodies.empty())
        return {};

    Range radii;
    Range levels;
    Range outerRadii;
    for (const Turned& body : bodies) {
        radii.extend(body.radii);
        levels.extend(body.levels);
        outerRadii.extend(body.radii.max());
    }
    const double diameter = 2 * radii.min()[0];
    const bool isHeadless = outerRadii.sizes()[0] < sameSize;
    constexpr double widestHole = 3; // diameters; past that, the stated one is in a wrong unit
    const bool isWider = diameter > stated.diameter + 2 * sameSize;
    if (arePrisms && (stated.holeDiameter > 0 ? isHeadless || (isWider && stated.diameter >= 1)
                                              : isHeadless && isWider && diameter < widestHole * stated.diameter))
        return {.sort = DrawnFastener::Sort::Hole};

    constexpr double roundness = 0.05;
    constexpr double widestHead = 6; // shanks
    Range shank;
    for (const geometry::Vec2& point : profile)
        if (point.x() < radii.min()[0] + sameSize)
            shank.extend(point.tail<1>());
    if (std::abs(shares[1] - shares[2 - odd]) > roundness * shares[1] || shank.sizes()[0] < diameter / 2 ||
        radii.max()[0] > widestHead * radii.min()[0])
        return {};
    std::erase_if(bodies, [&](const Turned& body) {
        return stated.holeDiameter > diameter + 2 * sameSize &&
               std::abs(2 * body.radii.min()[0] - stated.holeDiameter) < 2 * sameSize;
    });
    return {DrawnFastener::Sort::Round, diameter, shank.sizes()[0], levels.sizes()[0], envelopeVolumeOf(bodies)};
}

} // namespace

std::vector<DrawnFastener> drawnFastenersOf(const shapes::ElementShape& element, const StatedSizes& stated)
{
    std::vector<Mesh> shells;
    for (const shapes::Part& part : element.parts)
        std::ranges::move(shellsOf(part), std::back_inserter(shells));
    std::vector<DrawnFastener> fasteners;
    for (const auto& [first, cluster] : clustersOf(shells))
        fasteners.push_back(measuredFastener(cluster, stated));
    return fasteners;
}

} // namespace gusset::schedules
