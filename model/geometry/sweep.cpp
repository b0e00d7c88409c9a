#include "model/geometry/sweep.h"

#include "model/geometry/planar.h"
#include "model/geometry/triangulation.h"

#include <algorithm>

namespace gusset::geometry {
namespace {

constexpr double shortestStep = 1e-4; // mm
constexpr double fewestChords = 16;   // in a full circle
constexpr double mostChords = 720;

/// Walls from each section to the next. They face outward where the sections advance along their own normal.
void addWalls(Mesh& mesh, const Region& shape, std::uint32_t steps)
{
    const auto size = static_cast<std::uint32_t>(pointCount(shape));
    const auto total = static_cast<std::uint32_t>(mesh.vertices.size());
    mesh.triangles.reserve(std::size_t{2} * (steps + 1) * size + 4 * shape.holes.size());
    std::uint32_t start = 0;
    const auto addLoop = [&](const Loop& loop, bool isHole) {
        const auto count = static_cast<std::uint32_t>(loop.size());
        const bool reversed = (signedArea(loop) < 0) != isHole;
        for (std::uint32_t step = 0; step < steps; ++step) {
            const std::uint32_t low = step * size + start;
            const std::uint32_t high = (low + size) % total;
            for (std::uint32_t previous = count - 1, point = 0; point < count; previous = point++) {
                const std::uint32_t from = reversed ? point : previous;
                const std::uint32_t to = reversed ? previous : point;
                mesh.triangles.push_back({low + from, low + to, high + to});
                mesh.triangles.push_back({low + from, high + to, high + from});
            }
        }
        start += count;
    };
    addLoop(shape.outer, false);
    for (const Loop& hole : shape.holes)
        addLoop(hole, true);
}

Mesh cappedWalls(const Region& first, const Region& last, std::vector<Vec3> sections)
{
    const auto size = static_cast<std::uint32_t>(pointCount(first));
    if (first.outer.size() < 3 || sections.size() < std::size_t{2} * size)
        return {};
    Mesh mesh{std::move(sections), {}};
    const auto end = static_cast<std::uint32_t>(mesh.vertices.size()) - size;
    addWalls(mesh, first, end / size);
    std::vector<Triangle> cap = triangulate(first);
    for (const auto& [a, b, c] : cap)
        mesh.triangles.push_back({a, c, b});
    if (&first != &last)
        cap = triangulate(last);
    for (const auto& [a, b, c] : cap)
        mesh.triangles.push_back({end + a, end + b, end + c});
    return mesh;
}

/// Points on the axis of a revolution stay where they are, so all sections share them.
void joinOnAxis(Mesh& mesh, std::uint32_t size)
{
    const auto onAxis = [&](std::uint32_t point) {
        return (mesh.vertices[point] - mesh.vertices[point + size]).norm() < 1e-2 * shortestStep;
    };
    for (Triangle& triangle : mesh.triangles)
        for (std::uint32_t& corner : triangle)
            if (onAxis(corner % size))
                corner %= size;
    mesh.dropCollapsedTriangles();
}

Loop diskOutline(double radius, int sides)
{
    Loop loop(sides);
    for (int side = 0; side < sides; ++side)
        loop[side] = radius * Vec2(std::cos(2 * pi * side / sides), std::sin(2 * pi * side / sides));
    return loop;
}

/// The positions in `path` of the points that differ from the one before.
std::vector<std::size_t> distinctStations(std::span<const Vec3> path)
{
    std::vector<std::size_t> stations;
    stations.reserve(path.size());
    for (std::size_t point = 0; point < path.size(); ++point)
        if (stations.empty() || (path[point] - path[stations.back()]).norm() > shortestStep)
            stations.push_back(point);
    return stations;
}

/// The section in the plane that halves a corner, for a bar that arrives along `in` with `y` upward.
Transform mitreFrame(const Vec3& corner, const Vec3& in, const Vec3& out, const Vec3& y)
{
    Transform frame = Transform::Identity();
    frame.linear() << y.cross(in), y, in;
    frame.translation() = corner;
    const Vec3 bisector = in + out;
    // A path that doubles back would make the mitre endless.
    const double slant = std::max(bisector.dot(in), 0.05);
    frame.linear() -= in * (bisector.transpose() * frame.linear()) / slant;
    return frame;
}

Vec3 squareTo(const Vec3& direction, const Vec3& wanted, const Vec3& otherwise)
{
    const Vec3 square = wanted - direction * direction.dot(wanted);
    return square.squaredNorm() > 1e-12 ? square.normalized() : otherwise;
}

/// Turns `y`, which is square to `from`, by the least rotation that takes `from` to `to`.
Vec3 carried(const Vec3& y, const Vec3& from, const Vec3& to)
{
    const double agreement = 1 + from.dot(to);
    return agreement > 1e-9 ? Vec3(y - (from + to) * y.dot(to) / agreement).normalized() : y;
}

} // namespace

int chordCount(double radius, double angle)
{
    const double wanted = pi * std::sqrt(std::abs(radius) / (2 * chordSag));
    const double perCircle = wanted > fewestChords ? 4 * std::ceil(std::min(wanted, mostChords) / 4) : fewestChords;
    const double chords = std::ceil(perCircle * std::abs(angle) / (2 * pi) - 1e-4);
    return chords > 1 ? static_cast<int>(std::min(chords, mostChords)) : 1;
}

std::size_t pointCount(const Region& region)
{
    std::size_t count = region.outer.size();
    for (const Loop& hole : region.holes)
        count += hole.size();
    return count;
}

void appendSection(std::vector<Vec3>& sections, const Region& region, const Transform& frame)
{
    const Vec3 x = frame.linear().col(0);
    const Vec3 y = frame.linear().col(1);
    const Vec3 origin = frame.translation();
    const auto append = [&](const Loop& loop) {
        for (const Vec2& point : loop)
            sections.emplace_back(origin + point.x() * x + point.y() * y);
    };
    append(region.outer);
    std::ranges::for_each(region.holes, append);
}

Mesh loft(const Region& first, const Region& last, std::vector<Vec3> sections)
{
    Mesh mesh = cappedWalls(first, last, std::move(sections));
    if (mesh.volume() < 0)
        mesh.flip();
    return mesh;
}

Mesh extrude(const Region& region, const Vec3& vector)
{
    std::vector<Vec3> sections;
    sections.reserve(2 * pointCount(region));
    appendSection(sections, region, Transform::Identity());
    appendSection(sections, region, Transform(Eigen::Translation3d(vector)));
    Mesh mesh = cappedWalls(region, region, std::move(sections));
    if (vector.z() < 0)
        mesh.flip();
    return mesh;
}

Mesh revolve(const Region& region, const Vec3& axisPoint, const Vec3& axisDirection, double angle)
{
    if (region.outer.size() < 3)
        return {};
    const Vec3 axis = axisDirection.normalized();
    double radius = 0;
    for (const Vec2& point : region.outer)
        radius = std::max(radius, axis.cross(Vec3(point.x(), point.y(), 0) - axisPoint).norm());
    const bool full = std::abs(angle) > 2 * pi - 1e-5;
    const double turn = full ? 2 * pi : angle;
    const int steps = chordCount(radius, turn);

    Mesh mesh;
    for (int step = 0; step < (full ? steps : steps + 1); ++step)
        appendSection(mesh.vertices, region,
                      Eigen::Translation3d(axisPoint) * Eigen::AngleAxisd(turn * step / steps, axis) *
                          Eigen::Translation3d(-axisPoint));
    if (full)
        addWalls(mesh, region, steps);
    else
        mesh = cappedWalls(region, region, std::move(mesh.vertices));
    joinOnAxis(mesh, static_cast<std::uint32_t>(pointCount(region)));
    if (mesh.volume() < 0)
        mesh.flip();
    return mesh;
}

Mesh sweepDisk(std::span<const Vec3> path, double radius, double innerRadius, int sides)
{
    if (sides == 0)
        sides = chordCount(radius, 2 * pi);
    Region disk{diskOutline(radius, sides), {}};
    if (innerRadius > 0)
        disk.holes.push_back(diskOutline(innerRadius, sides));
    return sweepAlong(disk, {path});
}

Mesh sweepAlong(const Region& region, const Route& route)
{
    const std::vector<std::size_t> stations = distinctStations(route.points);
    if (stations.size() < 2)
        return {};
    const std::size_t last = stations.size() - 1;
    const auto heading = [&](std::size_t step) -> Vec3 {
        step = std::min(step, last - 1);
        return (route.points[stations[step + 1]] - route.points[stations[step]]).normalized();
    };
    const auto trueEnd = [&](const Vec3& tangent, std::size_t step) -> Vec3 {
        return tangent.dot(heading(step)) > 0.9 ? tangent : heading(step);
    };
    std::vector<Vec3> sections;
    sections.reserve(stations.size() * pointCount(region));
    Vec3 direction = heading(0);
    // Starting square to the first bend keeps the box of a flat bar exact.
    Vec3 y = squareTo(direction, direction.cross(heading(1)), direction.unitOrthogonal());
    for (std::size_t step = 0; step <= last; ++step) {
        Vec3 in = trueEnd(step == 0 ? route.startTangent : route.endTangent, step);
        Vec3 out = in;
        if (step > 0 && step < last) {
            in = heading(step - 1);
            out = heading(step);
        }
        y = carried(y, direction, in);
        direction = in;
        if (!route.up.empty()) {
            const Vec3 tangent = (in + out).squaredNorm() > 1e-12 ? (in + out).normalized() : in;
            y = carried(squareTo(tangent, route.up[stations[step]], carried(y, in, tangent)), tangent, in);
        }
        appendSection(sections, region, mitreFrame(route.points[stations[step]], in, out, y));
    }
    return cappedWalls(region, region, std::move(sections));
}

} // namespace gusset::geometry
