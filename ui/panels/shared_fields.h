#pragma once

#include "model/detailing/fields.h"
#include "ui/tools/editor.h"

/// The fields of our details and components, and editing them in several at once.
namespace gusset::ui {

/// In millimetres, like all here.
std::vector<detailing::Field> fieldsOf(const document::Document& document, const QString& id);

/// The fields that every list has. One whose values differ has no text, and says so in its placeholder.
std::vector<detailing::Field> sharedFields(const std::vector<std::vector<detailing::Field>>& lists);

/// The one edit that typing into a field of all these asks for; empty when it changes nothing. Throws an explanation.
detailing::Edit editOfField(const document::Document& document, const QStringList& ids, const QString& key,
                            const QString& text);

} // namespace gusset::ui
