#pragma once

#include "model/schedules/piece.h"
#include "model/shapes/scene.h"

namespace gusset::schedules {

/// Other tools' fasteners, or their bars, meshes and tendons. The geometry decides where the file's figures differ
/// from it. Groups of holes give nothing. The scene must be meshed.
std::vector<Pieces> receivedPiecesOf(const ifc::Model& model, const shapes::Scene& scene, Kind kind);

} // namespace gusset::schedules
