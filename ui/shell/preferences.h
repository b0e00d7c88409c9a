#pragma once

#include "ui/shell/theme.h"

#include <QStringList>

class QMainWindow;

/// What the window remembers between runs. Settings of a later version are neither read nor written over.
namespace gusset::ui {

class Editor;

Theme chosenTheme();
/// Applies it too.
void chooseTheme(Theme theme);

/// The latest first. Files that are gone are left out.
QStringList recentFiles();
void noteRecentFile(const QString& path);
void forgetRecentFiles();

/// The name under which this user reviews. Empty until it is given.
QString reviewerName();
void setReviewerName(const QString& name);

/// Gives the editor the units and the rule set of last time, and keeps each change.
void rememberChoicesOf(Editor& editor);

/// The window's size, its splitters that have a name, and where its docks stand.
void saveLayout(const QMainWindow& window);
void restoreLayout(QMainWindow& window);

} // namespace gusset::ui
