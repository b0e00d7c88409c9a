#pragma once

#include "model/ifc/entity.h"
#include "model/schedules/bar_shape.h"

namespace gusset::schedules {

/// The schedule that a piece is in.
enum class Kind { Fasteners, Plates, Bars };

/// Equal pieces of one component or one received element. What is not known is absent or empty.
struct Pieces {
    Kind kind = Kind::Fasteners;
    QString componentId; ///< ours
    ifc::Entity element; ///< another tool's
    QString detail;
    QString mark;
    QString description;
    QString grade;
    QString assembly; ///< shop or site
    QString note;
    std::size_t count = 1;
    std::optional<double> diameter;
    std::optional<double> thickness;
    std::optional<double> width;
    std::optional<double> length;
    std::optional<double> mass; ///< kg, of one
    std::optional<std::size_t> holes;
    std::optional<BarShape> bar;
};

inline std::optional<double> ifPositive(double figure)
{
    return figure > 0 ? std::optional(figure) : std::nullopt;
}

} // namespace gusset::schedules
