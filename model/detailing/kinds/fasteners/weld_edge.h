#pragma once

#include "model/detailing/kind.h"

namespace gusset::detailing {

/// Puts a weld's frame at the start of the straight edge nearest the cursor, with the face on its +y side, and gives it
/// that edge's length. A weld all round stays where it was put, and one on the base goes to the cursor.
void fitWeldToEdge(Component& weld, const FaceOutline& face);

} // namespace gusset::detailing
