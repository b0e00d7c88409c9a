#include "model/exchange/facet_writer.h"

#include "model/geometry/polygons.h"
#include "model/geometry/repair.h"
#include "model/geometry/shells.h"

namespace gusset::exchange {
namespace {

using geometry::Mesh;

Reference writeShell(Block& block, const Mesh& shell, ifc::Name className)
{
    std::vector<Reference> points;
    std::ranges::transform(shell.vertices, std::back_inserter(points),
                           [&](const geometry::Vec3& vertex) { return block.point(vertex); });
    std::vector<Reference> faces;
    for (const geometry::Polygon& polygon : geometry::polygonsOf(shell)) {
        std::vector<Reference> bounds;
        for (const std::vector<std::uint32_t>& loop : polygon) {
            std::vector<Reference> corners;
            std::ranges::transform(loop, std::back_inserter(corners), [&](std::uint32_t at) { return points[at]; });
            const ifc::Name bound = bounds.empty() ? ifc::Name("IfcFaceOuterBound") : ifc::Name("IfcFaceBound");
            bounds.push_back(
                block.writer.add(bound, {{"Bound", block.writer.add("IfcPolyLoop", {{"Polygon", corners}})},
                                         {"Orientation", Argument::flag(true)}}));
        }
        faces.push_back(block.writer.add("IfcFace", {{"Bounds", bounds}}));
    }
    return block.writer.add(className, {{"CfsFaces", faces}});
}

/// The outer shell comes first. Any others face inward, and are its voids.
std::vector<Reference> writeShells(Block& block, const Mesh& mesh, ifc::Name className)
{
    std::vector<Mesh> shells = geometry::shellsOf(mesh);
    std::ranges::stable_sort(shells, std::greater<>(), &Mesh::volume);
    std::vector<Reference> written;
    std::ranges::transform(shells, std::back_inserter(written),
                           [&](const Mesh& shell) { return writeShell(block, shell, className); });
    return written;
}

Reference writeBrep(Block& block, const Mesh& mesh)
{
    const std::vector<Reference> shells = writeShells(block, mesh, "IfcClosedShell");
    if (shells.size() == 1)
        return block.writer.add("IfcFacetedBrep", {{"Outer", shells.front()}});
    return block.writer.add("IfcFacetedBrepWithVoids",
                            {{"Outer", shells.front()}, {"Voids", std::vector(shells.begin() + 1, shells.end())}});
}

Reference writeTriangles(Block& block, const Mesh& mesh)
{
    std::vector<Argument> points;
    std::ranges::transform(mesh.vertices, std::back_inserter(points),
                           [&](const geometry::Vec3& vertex) { return block.coordinates(vertex); });
    std::vector<Argument> triangles;
    triangles.reserve(mesh.triangles.size());
    for (const auto& [a, b, c] : mesh.triangles)
        triangles.emplace_back(
            std::vector{Argument::integer(a + 1), Argument::integer(b + 1), Argument::integer(c + 1)});
    return block.writer.add("IfcTriangulatedFaceSet",
                            {{"Coordinates", block.writer.add("IfcCartesianPointList3D", {{"CoordList", points}})},
                             {"Closed", Argument::flag(mesh.isClosed())},
                             {"CoordIndex", triangles}});
}

} // namespace

Reference writeFaceted(Block& block, Mesh mesh, BodyForm form)
{
    geometry::weld(mesh);
    if (form == BodyForm::Brep)
        return writeBrep(block, mesh);
    if (form == BodyForm::Surface)
        return block.writer.add("IfcShellBasedSurfaceModel",
                                {{"SbsmBoundary", writeShells(block, mesh, "IfcClosedShell")}});
    if (form == BodyForm::FaceSurface)
        return block.writer.add("IfcFaceBasedSurfaceModel",
                                {{"FbsmFaces", writeShells(block, mesh, "IfcConnectedFaceSet")}});
    return writeTriangles(block, mesh);
}

const char* facetedTypeOf(BodyForm form)
{
    return form == BodyForm::Brep ? "Brep" : form == BodyForm::Tessellated ? "Tessellation" : "SurfaceModel";
}

} // namespace gusset::exchange
