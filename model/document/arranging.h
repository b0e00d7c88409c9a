#pragma once

#include "model/base/length_display.h"
#include "model/document/bundle.h"

/// Builds the edits that copy, move, mirror and repeat. None of these changes the document, and each throws why not.
namespace gusset::document {

struct Arrangement {
    detailing::Edit edit;
    QStringList ids;   ///< what to select afterwards
    QStringList notes; ///< what the user should know of it
};

/// Adds each bundle with new ids and free names, free of any template or link.
/// With `joinsSource`, a copy goes into the detail of its original, unless that has a seat.
Arrangement addCopies(const Document& document, const std::vector<Bundle>& bundles, bool joinsSource = false);
/// Puts the design's components where the bundle has them. Their ids and names stay.
Arrangement moveTo(const Document& document, const Bundle& bundle);

/// The bundle as a details file.
QByteArray clipboardText(const Document& document, const Bundle& bundle);
/// Reads any details file that lists its components.
Bundle bundleFromText(const QString& text);

enum class Mirror { OtherSide, OtherEnd, OwnX, OwnY };
enum class Original { Keep, Move };

/// In the world, with z square to the mirror, and its origin near the bundle.
geometry::Transform mirrorFrame(const Document& document, const Bundle& bundle, Mirror mirror);
Arrangement mirrored(const Document& document, const Bundle& bundle, Mirror mirror, Original original);

constexpr int mostCopies = 1000;

/// Copies along the member. The gaps run towards its farther end, unless `backward`.
Arrangement repeatedAt(const Document& document, const Bundle& bundle, const std::vector<double>& gaps, bool backward,
                       Units units = Units::Metric);
/// The equal gaps of `count` in all, of which the last is as far from its end of the member as the original is.
std::vector<double> gapsToSpread(const Document& document, const Bundle& bundle, int count);

} // namespace gusset::document
