#pragma once

#include <QColor>
#include <QString>

#include <functional>
#include <optional>

namespace gusset::ui {

/// A colour, and what it stands for in the legend.
struct Swatch {
    QString name;
    QColor colour;
};

/// Takes the key of a received element or a component's id. What gets no swatch turns grey.
using SwatchOf = std::function<std::optional<Swatch>(const QString& key)>;

/// Colours that take the place of the model's own.
struct Colouring {
    QString title;     ///< of the legend
    SwatchOf swatchOf; ///< when empty, everything has its own colour
};

} // namespace gusset::ui
