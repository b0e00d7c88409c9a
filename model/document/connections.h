#pragma once

#include "model/detailing/fields.h"
#include "model/document/document.h"
#include "model/templates/prototype.h"

/// Details that come from templates, and details that are linked. None of these leaves the document changed.
namespace gusset::document {

/// The elements and members that a template may see: no plates of ours, so it makes the same before and after itself.
std::unique_ptr<detailing::Surroundings> membersOf(const Document& document);

/// Adds a detail from a built-in template or one of the office's. `click` is in the world, on the first member.
/// Throws, saying why, when it cannot fit.
detailing::Edit addFromTemplate(Document& document, const QString& name, const QStringList& members,
                                const QJsonObject& values = {}, const std::optional<geometry::Vec3>& click = {});

/// The edit with all that follows from it: a template is made again when its parameters or its members change, and
/// linked copies follow their edited one. Changes by hand are kept. Throws when one of them cannot fit.
detailing::Edit completed(Document& document, detailing::Edit edit);

/// The detail with a seat and slots. One that was made by hand sits on the members that it touches.
detailing::Detail seated(const Document& document, const detailing::Detail& detail);
templates::Prototype prototypeOf(const Document& document, const detailing::Detail& detail);

/// The ids of the other details that are linked to this one.
QStringList linkedCopiesOf(const detailing::Design& design, const detailing::Detail& detail);
detailing::Edit detach(const detailing::Design& design, const QStringList& detailIds);

/// A template's parameters, with what it chose for those that are left empty, and its notes.
struct TemplateSheet {
    std::vector<detailing::Field> fields;
    QJsonObject chosen;
    QStringList notes;
};
TemplateSheet sheetOf(const Document& document, const detailing::Detail& detail);
/// Sets one of those fields from what the user typed. The edit is yet to be completed.
detailing::Edit withTemplateField(const detailing::Design& design, const detailing::Detail& detail, const QString& key,
                                  const QString& text);

} // namespace gusset::document
