#include "ui/shell/preferences.h"

#include "model/catalog/rule_set.h"
#include "ui/tools/editor.h"

#include <QDockWidget>
#include <QFileInfo>
#include <QMainWindow>
#include <QSettings>
#include <QSplitter>

namespace gusset::ui {
namespace {

constexpr int settingsVersion = 1;
constexpr int mostRecentFiles = 8;
const QStringList themeNames{"system", "light", "dark"};

bool isKnownVersion(const QSettings& settings)
{
    return settings.value("window/version").toInt() <= settingsVersion;
}

QVariant recall(const QString& key)
{
    const QSettings settings;
    return isKnownVersion(settings) ? settings.value("window/" + key) : QVariant();
}

void remember(const QString& key, const QVariant& value)
{
    QSettings settings;
    if (!isKnownVersion(settings))
        return;
    settings.setValue("window/version", settingsVersion);
    settings.setValue("window/" + key, value);
}

} // namespace

Theme chosenTheme()
{
    return static_cast<Theme>(std::max<qsizetype>(0, themeNames.indexOf(recall("theme").toString())));
}

void chooseTheme(Theme theme)
{
    remember("theme", themeNames[static_cast<int>(theme)]);
    applyTheme(theme);
}

QStringList recentFiles()
{
    QStringList paths = recall("recent").toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo(path).isFile(); });
    return paths;
}

void noteRecentFile(const QString& path)
{
    QStringList paths = QStringList{QFileInfo(path).absoluteFilePath()} + recall("recent").toStringList();
    paths.removeDuplicates();
    remember("recent", paths.mid(0, mostRecentFiles));
}

void forgetRecentFiles()
{
    remember("recent", QStringList());
}

QString reviewerName()
{
    return recall("reviewer").toString();
}

void setReviewerName(const QString& name)
{
    remember("reviewer", name);
}

void rememberChoicesOf(Editor& editor)
{
    editor.setUnits(recall("units").toString() == "feet" ? Units::FeetAndInches : Units::Metric);
    if (const QString rules = recall("rules").toString(); catalog::RuleSet::names().contains(rules))
        editor.setRules(rules);
    QObject::connect(&editor, &Editor::unitsChanged,
                     [&editor] { remember("units", editor.units() == Units::Metric ? "metric" : "feet"); });
    QObject::connect(&editor, &Editor::rulesChanged, [&editor] { remember("rules", editor.rules()); });
}

void saveLayout(const QMainWindow& window)
{
    remember("geometry", window.saveGeometry());
    remember("docks", window.saveState(settingsVersion));
    // One that never showed has no sizes yet.
    for (const QSplitter* splitter : window.findChildren<QSplitter*>())
        if (!splitter->objectName().isEmpty() && splitter->isVisible())
            remember(splitter->objectName(), splitter->saveState());
}

void restoreLayout(QMainWindow& window)
{
    window.restoreGeometry(recall("geometry").toByteArray());
    // What a closed dock held belongs to the model of last time, so it gets its place back and stays closed.
    QList<QDockWidget*> closed = window.findChildren<QDockWidget*>();
    closed.removeIf([&window](const QDockWidget* dock) { return dock->isVisibleTo(&window); });
    window.restoreState(recall("docks").toByteArray(), settingsVersion);
    std::ranges::for_each(closed, &QWidget::hide);
    for (QSplitter* splitter : window.findChildren<QSplitter*>())
        if (!splitter->objectName().isEmpty())
            splitter->restoreState(recall(splitter->objectName()).toByteArray());
}

} // namespace gusset::ui
