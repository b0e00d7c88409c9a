#pragma once

#include "model/templates/prototype.h"

/// The office's own templates: one JSON file for each, named after it.
namespace gusset::exchange {

/// $GUSSET_TEMPLATES, or a folder in the user's data folder.
QString officeTemplateFolder();
QStringList officeTemplateNames();
/// Throws for a name that cannot be a file's, or is that of a built-in template.
QString officeTemplatePath(const QString& name);

/// Takes one of those names, or the path of a file. Throws with the file and the place.
templates::Prototype readTemplate(const QString& name);
/// Writes atomically.
void writeTemplate(const templates::Prototype& prototype, const QString& path);

} // namespace gusset::exchange
