#pragma once

#include "model/detailing/kind.h"

/// What plates, stiffeners and accessories share.
namespace gusset::detailing {

/// The key "material".
Property steelProperty();
Layout patternOf(const Component& component);
/// "PL10x140x240"
QString plateName(double thickness, const geometry::Vec2& size);
/// In kg/m³. For a material that the catalogue lacks it is 0, and `notes` says so.
double listedDensity(const QString& material, const Site& site, QStringList& notes);
PieceType steelPiece(const Component& component, const Site& site, const QString& name,
                     const std::vector<Extrusion>& solids, QStringList& notes);

/// Anticlockwise, from the least corner.
geometry::Loop cornersOfBox(const geometry::Box2& box);
/// An extrusion along an axis (0 for x), whose profile is drawn in the next two axes in the order x, y, z, x, y.
Extrusion prismAlong(int axis, Contour outline, double from, double to);
/// A box between two opposite corners, extruded through its thickness along `axis`, so that fasteners can hole it.
Extrusion leafAlong(int axis, const geometry::Vec3& corner, const geometry::Vec3& opposite);

/// The flat parts of one piece. Their order must not depend on their sizes.
using Leaves = std::vector<Extrusion> (*)(const Component&);
/// For Kind::carry: what stands on a face of a leaf stays on that face.
decltype(Kind::carry) carryOnLeaves(Leaves leaves);

/// For Kind::fit: turns the frame in quarter turns until its y points most nearly up.
void standUpright(Component& component, const FaceOutline& face);

} // namespace gusset::detailing
