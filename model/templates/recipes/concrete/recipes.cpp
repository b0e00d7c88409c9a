#include "model/templates/recipe.h"

namespace gusset::templates {

std::vector<Recipe> concreteRecipes()
{
    return {};
}

} // namespace gusset::templates
