#pragma once

#include "model/document/document.h"

/// Repeats a detail on every joint or member that is like its own.
namespace gusset::document {

/// A place with the same sections and arrangement.
struct SimilarPlace {
    QString label;          ///< the names of its members
    geometry::Vec3 point;   ///< in the world
    detailing::Detail copy; ///< with no components where it cannot fit
    QString problem;        ///< why it cannot fit, or that it is detailed already
};

/// In the order of the file, without the detail's own place. Throws for a detail that cannot be repeated.
std::vector<SimilarPlace> similarPlaces(const Document& document, const detailing::Detail& detail);
/// Adds the copies, and links them to the detail and to each other.
detailing::Edit addLinkedCopies(const Document& document, const detailing::Detail& detail,
                                std::vector<detailing::Detail> copies);

} // namespace gusset::document
