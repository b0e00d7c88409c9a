#pragma once

#include "model/base/length_display.h"
#include "model/review/finding.h"
#include "ui/viewport/viewport.h"

/// What the 3D view shows of a finding, and of a detail under review.
namespace gusset::ui {

/// The offending dimension with its values, and a ring at each piece concerned.
Overlay overlayOf(const document::Document& document, const review::Finding& finding, Units units);
void frameFinding(Viewport& viewport, const document::Document& document, const review::Finding& finding);

/// Shows only the detail, what it stands on and joins, and `others`.
void isolateDetail(Viewport& viewport, const document::Document& document, const detailing::Detail& detail,
                   const QSet<QString>& others);
void frameDetail(Viewport& viewport, const document::Document& document, const detailing::Detail& detail);

/// All that a review changes in the view.
struct SavedView {
    Camera camera;
    document::Visibility visibility;
    Colouring colouring;

    void restore(Viewport& viewport) const;
};

} // namespace gusset::ui
