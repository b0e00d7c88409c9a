#include "model/templates/recipes/concrete/bar_sizing.h"

namespace gusset::templates {

std::vector<Recipe> concreteRecipes()
{
    return {beamCage(), columnCage(), slabMat(), footingMat()};
}

} // namespace gusset::templates
