#pragma once

#include "model/document/picking.h"
#include "ui/viewport/draw_data.h"

/// What selected items amount to in the scene.
namespace gusset::ui {

/// The boxes of the items and of all that they contain. Pieces give their corners, which fit them however they turn.
std::vector<geometry::Box3> boxesOf(const document::Document& document, std::span<const document::Item> items);

/// The keys of the elements and components that these stand for: all that they contain, and what stands on that.
QSet<QString> keysWithin(const document::Document& document, const QStringList& keys);

/// The shapes of the items and their parts. A site or a storey has none: it would mark everything in sight.
std::vector<DrawData> drawDataOf(const document::Document& document, std::span<const document::Item> items,
                                 const document::Visibility& visibility);

} // namespace gusset::ui
