#pragma once

#include "model/templates/recipe.h"

/// One for each template. docs/steel-templates.md says how they size themselves.
namespace gusset::templates::steel {

Recipe finPlate();
Recipe endPlate();
Recipe doubleAngleCleat();
Recipe beamSplice();
Recipe basePlate();
Recipe bracingGusset();
Recipe studs();

} // namespace gusset::templates::steel
