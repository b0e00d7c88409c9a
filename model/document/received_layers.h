#pragma once

#include "model/detailing/site.h"
#include "model/ifc/material_layers.h"

namespace gusset::document {

using MaterialLayer = ifc::MaterialLayers::Layer;

/// By how much layers may miss the thickness of their host.
inline constexpr double layerTolerance = 1; // mm

/// The layers that a file gives an element, inward from a face that is the xy plane of `face`, in the element's
/// coordinates. None for a null element, or when they do not add up to the thickness.
std::vector<MaterialLayer> receivedLayers(ifc::Entity element, const detailing::Body& body,
                                          const geometry::Transform& face);

} // namespace gusset::document
