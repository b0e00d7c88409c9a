#pragma once

#include "model/exchange/block.h"

/// A received element that is split into layers must have no body of its own, or viewers would show both. Saving
/// therefore swaps one reference in its IfcProductDefinitionShape: the body for an outline. A type without occurrences
/// keeps the body, and opening swaps the two back.
namespace gusset::exchange {

/// A stretch of a model's text, and what takes its place.
using Replacement = std::pair<std::string_view, std::string>;

/// Throws when the body cannot be set aside, because other elements would lose theirs too.
void requireOwnShape(ifc::Entity host);

/// Writes the outline, a closed curve in the host's coordinates, and the keeper. Throws when the body cannot be taken.
Replacement setBodyAside(Block& block, ifc::Entity host, const std::vector<geometry::Vec3>& outline);

/// Whether a type holds a received body that has not been swapped back.
bool keepsABody(ifc::Entity type);

/// The model's text with the bodies back that editable layers stand in for. Nothing when there are none.
std::optional<QByteArray> withBodiesBack(const ifc::Model& model);

} // namespace gusset::exchange
