#pragma once

#include "model/document/scenery.h"

#include <QImage>

namespace gusset::paper {

/// A shaded picture of a spot, 800 by 600. What is concerned is orange, what is in the way is see-through, and the
/// dimension is red and carries `measure`. Safe on any thread.
QImage snapshotOf(const document::Scenery& scenery, const document::Spot& spot, const QString& measure);

} // namespace gusset::paper
