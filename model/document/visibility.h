#pragma once

#include "model/geometry/types.h"

#include <QSet>
#include <QString>

#include <optional>

namespace gusset::document {

/// What a view leaves out, and picks therefore pass through. A key is that of a received element, or a component's id.
struct Visibility {
    QSet<QString> hidden;
    std::optional<QSet<QString>> isolated; ///< when set, nothing else shows
    std::optional<geometry::Box3> section; ///< in the world; nothing outside it shows
    bool seeThrough = false;               ///< hosts are clear, so the pieces in and behind them are picked first

    bool shows(const QString& key) const { return !hidden.contains(key) && (!isolated || isolated->contains(key)); }
};

} // namespace gusset::document
