#pragma once

#include "model/document/document.h"

namespace gusset::document {

/// Throws when a picture, a sheet, a list or an extract would be written over the model that it is made from.
void requireOtherFile(const QString& path, const QString& modelPath);
/// The same for a document's model and its reference models.
void requireNoInputAt(const QString& path, const Document& document);

} // namespace gusset::document
