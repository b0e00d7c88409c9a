#include "model/templates/recipes/steel/recipes.h"

namespace gusset::templates {

std::vector<Recipe> steelRecipes()
{
    return {steel::finPlate()};
}

} // namespace gusset::templates
