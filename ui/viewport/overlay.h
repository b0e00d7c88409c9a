#pragma once

#include "model/geometry/types.h"

#include <QPointF>
#include <QRectF>
#include <QString>

#include <optional>

namespace gusset::ui {

/// Lines, markers and labels that are drawn over the model, at one size on the screen. Points are in the world.
struct Overlay {
    /// The view chooses the colours, from its theme.
    enum class Tone { Plain, Accent, Active, Warning };

    struct Line {
        geometry::Vec3 from;
        geometry::Vec3 to;
        Tone tone = Tone::Plain;
        bool dashed = false;
    };
    struct Marker {
        enum class Form { Dot, Square, Diamond, Triangle, Ring, Cross, Plus, Turn };
        static constexpr double size = 13; // pixels

        geometry::Vec3 point;
        Form form = Form::Dot;
        Tone tone = Tone::Accent;
    };
    /// Plain text on a small plate, centred `offset` pixels from its point.
    struct Label {
        geometry::Vec3 point;
        QString text;
        Tone tone = Tone::Plain;
        QPointF offset;
    };

    std::vector<Line> lines;
    std::vector<Marker> markers;
    std::vector<Label> labels;
    std::optional<QRectF> band; ///< a selection box, in pixels
};

/// The size of a label's plate in pixels, which is also where it can be clicked.
QSizeF labelSize(const QString& text);

} // namespace gusset::ui
