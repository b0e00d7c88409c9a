#pragma once

#include "model/detailing/fields.h"
#include "model/document/picking.h"

/// How the panels put an item into words.
namespace gusset::ui {

/// What it is, beyond its name: "IPE240", "4 × ISO 4017 M20x50 8.8". May be empty.
QString summaryOf(const document::Document& document, const document::Item& item);
/// Says how many details an edit of it changes. Empty unless it has linked copies.
QString linkNoteOf(const document::Document& document, const document::Item& item);
/// Its name and its summary, on one line.
QString captionOf(const document::Document& document, const document::Item& item);
QString iconNameOf(const document::Document& document, const document::Item& item);

/// The inspector's lines. Those of a received product are read-only.
std::vector<detailing::Field> fieldsOf(const document::Document& document, const document::Item& item);
/// The edit that typing into one of those lines asks for; empty when it changes nothing. Throws an explanation.
detailing::Edit editOfField(const document::Document& document, const document::Item& item, const QString& key,
                            const QString& text);
/// What the detailer should know about it, such as why it has no shape.
QStringList notesOf(const document::Document& document, const document::Item& item);

} // namespace gusset::ui
