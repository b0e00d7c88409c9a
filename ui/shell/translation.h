#pragma once

#include <QLocale>

namespace gusset::ui {

/// Loads gusset_LANGUAGE.qm from the user's data folder or beside the program, and Qt's own texts with it.
/// Call it before any text is made. The translators go when `owner` does.
void installTranslations(const QLocale& locale, QObject& owner);

} // namespace gusset::ui
