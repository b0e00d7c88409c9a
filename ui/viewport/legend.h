#pragma once

#include "ui/viewport/appearance.h"
#include "ui/viewport/scene_colours.h"

#include <QHash>

namespace gusset::ui {

class Canvas;

/// The swatches of what is shown, of which the most common are listed in the view's bottom left corner.
class Legend {
public:
    /// Replaces what was noted for this key.
    void note(const QString& key, const std::optional<Swatch>& swatch);
    void draw(Canvas& canvas, const QString& title, QSizeF viewSize, const SceneColours& colours) const;

private:
    struct Entry {
        Swatch swatch;
        int count = 0;
    };

    QHash<QString, QString> m_names; // by key
    QHash<QString, Entry> m_entries; // by name
};

} // namespace gusset::ui
