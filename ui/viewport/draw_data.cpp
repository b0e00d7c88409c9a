#include "ui/viewport/draw_data.h"

#include <algorithm>

namespace gusset::ui {

using geometry::Transform;
using geometry::Vec3;

namespace {

std::array<float, 3> asFloats(const Vec3& vector)
{
    return {static_cast<float>(vector.x()), static_cast<float>(vector.y()), static_cast<float>(vector.z())};
}

std::int8_t asSignedByte(double share)
{
    return static_cast<std::int8_t>(std::lround(127 * share));
}

std::uint8_t asByte(float share)
{
    return static_cast<std::uint8_t>(std::lround(255 * std::clamp(share, 0.0F, 1.0F)));
}

std::array<std::uint8_t, 4> asPaint(geometry::Colour colour)
{
    constexpr float faintest = 0.15F; // what can be picked must be visible
    return {asByte(colour.red), asByte(colour.green), asByte(colour.blue), asByte(std::max(colour.alpha, faintest))};
}

/// The middle one of a part's three dimensions: a thin bar is small however long it is, and a thin plate is not.
double breadthOf(const geometry::Mesh& mesh, const Transform& toWorld)
{
    Vec3 sizes = mesh.bounds().sizes().cwiseProduct(toWorld.linear().colwise().norm().transpose());
    std::sort(sizes.begin(), sizes.end());
    return sizes[1];
}

} // namespace

geometry::Colour Finish::on(geometry::Colour own) const
{
    geometry::Colour shown = colour.value_or(own);
    shown.alpha = std::min(own.alpha, opacity);
    return shown;
}

void Finish::repaint(std::span<Vertex> vertices) const
{
    const std::array paint = asPaint(on({}));
    for (Vertex& vertex : vertices) {
        const std::uint8_t alpha = std::min(vertex.colour[3], paint[3]);
        if (colour)
            vertex.colour = paint;
        vertex.colour[3] = alpha;
    }
}

void DrawData::add(const geometry::ShadedMesh& shaded, const Transform& toWorld, geometry::Colour colour)
{
    if (shaded.mesh.empty())
        return;
    const auto first = static_cast<std::uint32_t>(vertices.size());
    const Transform toLocal = Eigen::Translation3d(-origin) * toWorld;
    const Eigen::Matrix3d turnNormal = toWorld.linear().inverse().transpose();
    const std::int8_t size = asSignedByte(std::clamp(std::log2(breadthOf(shaded.mesh, toWorld) + 1) / 32, 0.0, 1.0));
    const std::array paint = asPaint(colour);

    for (std::size_t index = 0; index < shaded.mesh.vertices.size(); ++index) {
        const Vec3 normal = (turnNormal * shaded.normals[index]).normalized();
        vertices.push_back({asFloats(toLocal * shaded.mesh.vertices[index]),
                            {asSignedByte(normal.x()), asSignedByte(normal.y()), asSignedByte(normal.z()), size},
                            paint});
    }
    const bool mirrored = toWorld.linear().determinant() < 0;
    auto& faces = indices[paint[3] < 255 ? ClearFaces : OpaqueFaces];
    for (const auto& [a, b, c] : shaded.mesh.triangles)
        faces.insert(faces.end(), {first + a, first + (mirrored ? c : b), first + (mirrored ? b : c)});
    for (const auto& [from, to] : shaded.edges)
        indices[Edges].insert(indices[Edges].end(), {first + from, first + to});
}

void DrawData::add(const shapes::ElementShape& element, std::span<const shapes::Part> parts, const Finish& finish)
{
    for (const shapes::Part& part : parts)
        add(geometry::shade(*part.mesh), element.placement * part.toElement, finish.on(part.colour));
}

void DrawData::addStroke(std::span<const Vec3> points, const Transform& toWorld, geometry::Colour colour)
{
    for (std::size_t index = 0; index < points.size(); ++index) {
        const auto vertex = static_cast<std::uint32_t>(vertices.size());
        if (index > 0)
            indices[Strokes].insert(indices[Strokes].end(), {vertex - 1, vertex});
        vertices.push_back({asFloats(toWorld * points[index] - origin), {}, asPaint(colour)});
    }
}

std::vector<DrawData> drawDataOf(const detailing::Solution& solution, const Finish& finish)
{
    std::vector<DrawData> sets;
    for (const detailing::PieceSet& set : solution.pieces) {
        DrawData& data = sets.emplace_back();
        data.origin = solution.placement.translation();
        data.add(geometry::shade(*set.type.mesh), solution.placement, finish.on(set.type.colour));
        data.offsets.clear();
        for (const Vec3& point : set.points)
            data.offsets.push_back(asFloats(solution.placement.linear() * point));
    }
    return sets;
}

std::vector<DrawData> drawDataOf(std::span<const detailing::Solution> solutions)
{
    std::vector<DrawData> data;
    for (const detailing::Solution& solution : solutions)
        std::ranges::move(drawDataOf(solution), std::back_inserter(data));
    return data;
}

DrawData drawDataOf(const geometry::Mesh& meshInWorld)
{
    DrawData data;
    data.origin = meshInWorld.bounds().center();
    data.add(geometry::shade(meshInWorld), Transform::Identity(), {});
    return data;
}

} // namespace gusset::ui
