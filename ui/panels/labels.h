#pragma once

#include <QLabel>

namespace gusset::ui {

/// What a label is for. The theme's style sheet gives each its look.
enum class Tone { Plain, Banner, Title, Heading, Quiet, Warning, Error };

/// A label that never reads its text as markup, which names from a file could hold.
QLabel* newLabel(const QString& text, Tone tone = Tone::Plain);
void setTone(QLabel& label, Tone tone);

/// Tool tips have no plain form, so this escapes the text.
QString plainToolTip(const QString& text);

} // namespace gusset::ui
