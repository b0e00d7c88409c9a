#pragma once

#include "model/document/document.h"
#include "ui/viewport/appearance.h"

/// The built-in colourings. Each must not outlive its document.
namespace gusset::ui {

/// The IFC class of a received element, or the kind of a component.
SwatchOf swatchesByClass(const document::Document& document);
/// A component is on the storey of the received element that carries it.
SwatchOf swatchesByStorey(const document::Document& document);
/// Equal parts share a colour.
SwatchOf swatchesByMark(const document::Document& document);

} // namespace gusset::ui
