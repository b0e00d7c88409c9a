#pragma once

#include "model/geometry/types.h"

#include <QString>

#include <optional>

namespace gusset::review {

/// What a check found in one component: the worst case of one rule against one other element.
struct Finding {
    enum class Severity { Error, Warning, NotChecked };

    /// Where it is measured, in the world.
    struct Dimension {
        geometry::Vec3 from;
        geometry::Vec3 to;
    };
    /// One field of the component, and what to type into it.
    struct Remedy {
        QString label; ///< "Take bolts 55 long"
        QString field;
        QString text;
    };

    QString rule; ///< "edge-distance"
    Severity severity = Severity::Error;
    QString message; ///< one plain sentence, without the component's name
    std::optional<double> measured;
    std::optional<double> required;
    QString unit = "mm";
    QString clause;                    ///< with its standard and edition
    QString otherId;                   ///< the ply, host or neighbour concerned; may be empty
    QString aspect;                    ///< tells apart findings of one rule against one element; never translated
    std::vector<std::uint32_t> pieces; ///< from 0, through all of the solution's sets
    std::optional<Dimension> dimension;
    std::optional<Remedy> remedy;

    // findingsOf() sets these.
    QString componentId;
    QString componentName;
    QString otherName;
    std::optional<QString> waiver; ///< who waived it and why, while that holds. Set by whoever knows the review

    /// The same from run to run, and over edits.
    QString key() const { return componentId + '/' + rule + '/' + otherId + '/' + aspect; }
    bool isOpenError() const { return severity == Severity::Error && !waiver; }
};

/// "error", "warning" or "not-checked", as files and scripts have it.
QString keyOf(Finding::Severity severity);
QString labelOf(Finding::Severity severity);

} // namespace gusset::review
