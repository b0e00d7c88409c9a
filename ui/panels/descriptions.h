#pragma once

#include "model/document/picking.h"

#include <QItemSelection>

/// How the panels put an item into words.
namespace gusset::ui {

class Editor;

QStringList keysOfSelection(const Editor& editor);

/// What it is, beyond its name: "IPE240", "4 × ISO 4017 M20x50 8.8". May be empty.
QString summaryOf(const document::Document& document, const document::Item& item);
/// Says how many details an edit of it changes. Empty unless it has linked copies.
QString linkNoteOf(const document::Document& document, const document::Item& item);
/// The caption, icon or tool tip of its row in a tree or a list.
QVariant rowDataOf(const document::Document& document, const document::Item& item, int role);
/// Joins the row to the last range where it can, because views are slow with many ranges.
void appendRow(QItemSelection& rows, const QModelIndex& row);
/// What the detailer should know about it, such as why it has no shape.
QStringList notesOf(const document::Document& document, const document::Item& item);

} // namespace gusset::ui
