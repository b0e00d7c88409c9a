#include "model/templates/recipe.h"

namespace gusset::templates {

std::vector<Recipe> steelRecipes()
{
    return {};
}

} // namespace gusset::templates
