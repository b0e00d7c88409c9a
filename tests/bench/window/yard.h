#pragma once

#include "model/document/document.h"

namespace gusset::bench {

/// A model of beams on four levels. Every fifth is concrete, and the others are steel.
QByteArray yardModel(int beams);
/// Gives each beam of such a model 50 pieces: bolts through the web, or links. Gives the number of pieces.
std::size_t detailYard(document::Document& document, const QString& scratchFile);

} // namespace gusset::bench
