#include "ui/viewport/subjects.h"

#include <algorithm>

namespace gusset::ui {

using detailing::PieceSet;
using detailing::Solution;
using geometry::Box3;
using geometry::Transform;
using geometry::Vec3;

namespace {

constexpr double usualGrain = 20; // mm: a bolt, its hole or a bar
constexpr int gridMetres = 12;    // each way from the origin

/// A line that stands for a slender piece.
std::vector<Vec3> strokeOf(const detailing::PieceType& type)
{
    if (const auto* rod = type.solids.size() == 1 ? std::get_if<detailing::Rod>(&type.solids.front()) : nullptr) {
        // Hooks are too small to see from where a stroke is drawn.
        const double hook = 16 * rod->radius;
        std::vector<Vec3> corners = rod->corners;
        for (int end = 0; end < 2; ++end) {
            while (corners.size() > 2 && (corners.back() - corners[corners.size() - 2]).norm() < hook)
                corners.pop_back();
            std::ranges::reverse(corners);
        }
        return corners;
    }
    const Box3 bounds = type.mesh->bounds();
    int longest = 0;
    bounds.sizes().maxCoeff(&longest);
    const Vec3 half = Vec3::Unit(longest) * bounds.sizes()[longest] / 2;
    return {bounds.center() - half, bounds.center() + half};
}

void addCoarsePieces(DrawData& data, const Solution& solution, bool slender, const Finish& finish)
{
    for (const PieceSet& set : solution.pieces) {
        const geometry::Colour colour = finish.on(set.type.colour);
        const std::vector<Vec3> stroke = slender ? strokeOf(set.type) : std::vector<Vec3>();
        geometry::ShadedMesh block;
        if (!slender) {
            const Box3 bounds = set.type.mesh->bounds();
            geometry::Mesh mesh;
            for (int corner = 0; corner < 8; ++corner)
                mesh.vertices.push_back(bounds.corner(static_cast<Box3::CornerType>(corner)));
            mesh.triangles = {{0, 2, 3}, {0, 3, 1}, {4, 5, 7}, {4, 7, 6}, {0, 1, 5}, {0, 5, 4},
                              {2, 6, 7}, {2, 7, 3}, {0, 4, 6}, {0, 6, 2}, {1, 3, 7}, {1, 7, 5}};
            block = geometry::shade(mesh);
        }
        for (const Vec3& point : set.points) {
            const Transform toWorld = solution.placement * Eigen::Translation3d(point);
            slender ? data.addStroke(stroke, toWorld, colour) : data.add(block, toWorld, colour);
        }
    }
}

void addRowCurves(DrawData& data, const Solution& solution, geometry::Colour colour, bool withCrosses)
{
    constexpr double arm = 8; // mm
    for (const PieceSet& set : solution.pieces) {
        for (const std::vector<std::uint32_t>& row : set.rows) {
            std::vector<Vec3> curve;
            curve.reserve(row.size() + 1);
            for (const std::uint32_t position : row)
                curve.push_back(set.points[position]);
            if (set.ring)
                curve.push_back(curve.front());
            data.addStroke(curve, solution.placement, colour);
        }
        for (const Vec3& point : set.points)
            for (int axis = 0; axis < 3 && (withCrosses || set.rows.empty()); ++axis)
                data.addStroke(std::array<Vec3, 2>{point - arm * Vec3::Unit(axis), point + arm * Vec3::Unit(axis)},
                               solution.placement, colour);
    }
}

} // namespace

Subject subjectOf(const std::shared_ptr<const Solution>& solution, detailing::Kind::Role role, const Finish& finish)
{
    using Role = detailing::Kind::Role;
    std::size_t triangles = 0;
    for (const PieceSet& set : solution->pieces)
        triangles += set.points.size() * set.type.mesh->triangles.size();
    // A box is a poor likeness of a member, so members are the last to turn coarse.
    return {solution->box, role < Role::Ply ? solution->box.diagonal().norm() : usualGrain, triangles,
            [=] { return drawDataOf(*solution, finish); },
            [=](DrawData& data) { addCoarsePieces(data, *solution, role >= Role::Fastener, finish); }};
}

Subject rowCurvesOf(const std::shared_ptr<const Solution>& solution, const Finish& finish)
{
    const geometry::Colour colour = finish.on({0.95F, 0.2F, 0.55F});
    return {solution->box, usualGrain, 8 * solution->count(),
            [=] {
                DrawData data;
                data.origin = solution->placement.translation();
                addRowCurves(data, *solution, colour, true);
                return std::vector{data};
            },
            [=](DrawData& data) { addRowCurves(data, *solution, colour, false); }};
}

Subject subjectOf(const document::Document& document, const shapes::ElementShape& shape, std::size_t holes,
                  const Finish& finish)
{
    constexpr std::size_t trianglesPerHole = 100;
    return {shape.box, usualGrain, shape.triangles + holes * trianglesPerHole,
            [&document, &shape, finish] {
                std::vector<DrawData> data(1);
                data.front().origin = shape.box.center();
                data.front().add(shape, document.drilledParts(shape), finish);
                return data;
            },
            [&shape, finish](DrawData& data) { data.add(shape, shape.parts, finish); }};
}

Box3 groundGridBox()
{
    const Vec3 reach(gridMetres * 1000, gridMetres * 1000, 0);
    return {-reach, reach};
}

DrawData groundGrid()
{
    DrawData data;
    for (int axis = 0; axis < 2; ++axis) {
        for (int line = -gridMetres; line <= gridMetres; ++line) {
            const Vec3 middle = Vec3::Unit(1 - axis) * line * 1000;
            const Vec3 half = Vec3::Unit(axis) * gridMetres * 1000;
            constexpr std::array<geometry::Colour, 2> ofAxes{{{0.85F, 0.3F, 0.28F, 0.8F}, {0.3F, 0.7F, 0.35F, 0.8F}}};
            data.addStroke(std::array<Vec3, 2>{middle - half, middle + half}, Transform::Identity(),
                           line == 0 ? ofAxes[axis]
                                     : geometry::Colour{0.55F, 0.6F, 0.67F, line % 5 == 0 ? 0.7F : 0.3F});
        }
    }
    return data;
}

} // namespace gusset::ui
