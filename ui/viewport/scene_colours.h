#pragma once

#include "ui/viewport/overlay.h"

#include <QColor>

class QPalette;

namespace gusset::ui {

/// The colours of all that is not the model. The default ones are for a light palette.
struct SceneColours {
    static SceneColours of(const QPalette& palette);

    QColor of(Overlay::Tone tone) const;

    QColor sky{0xcb, 0xd5, 0xe1};    ///< the top of the backdrop
    QColor ground{0xf6, 0xf7, 0xf9}; ///< its bottom
    QColor ink{0x24, 0x2a, 0x33};
    QColor paper{Qt::white};
    QColor accent{0x1f, 0x74, 0xe0};
    QColor active{0xd9, 0x62, 0x00};
    QColor warning{0xc0, 0x28, 0x1c};
    float edgeLift = 0; ///< grey that is added to the edges of clear parts, to show on a dark backdrop
};

/// `share` of the way from one colour to another.
QColor blend(const QColor& from, const QColor& to, float share);
QColor withOpacity(QColor colour, float opacity);

} // namespace gusset::ui
