#include "model/templates/recipes/steel/recipes.h"

namespace gusset::templates {

std::vector<Recipe> steelRecipes()
{
    return {steel::finPlate(),   steel::endPlate(),  steel::doubleAngleCleat(),
            steel::beamSplice(), steel::basePlate(), steel::bracingGusset(),
            steel::studs()};
}

} // namespace gusset::templates
