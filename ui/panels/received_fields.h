#pragma once

#include "model/detailing/fields.h"
#include "model/document/document.h"
#include "model/ifc/definitions.h"

/// What the inspector shows of a received product.
namespace gusset::ui {

/// All read-only: what it is, its shape, and its property sets.
std::vector<detailing::Field> receivedFields(const document::Document& document, const ifc::Definitions& definitions,
                                             ifc::Entity product);
/// The measured section of a beam, a column or the like. Its text is empty for anything else.
detailing::Field sectionField(const document::Document& document, ifc::Entity product);

} // namespace gusset::ui
