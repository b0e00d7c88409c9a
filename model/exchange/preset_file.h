#pragma once

#include "model/detailing/component.h"

/// Named values for a tool: one JSON file for each, named after it.
namespace gusset::exchange {

struct Preset {
    QString kind;
    QJsonObject values; ///< for newComponent. A starting value that the preset does without is null
};

/// $GUSSET_PRESETS, or a folder in the user's data folder.
QString presetFolder();
QStringList presetNames();

/// Throws with the file and the place.
Preset readPreset(const QString& name);
/// Writes atomically. Throws for a name that cannot be a file's.
void writePreset(const QString& name, const detailing::Component& component);
void removePreset(const QString& name);

} // namespace gusset::exchange
