#include "model/schedules/shells.h"

#include "model/geometry/shells.h"

namespace gusset::schedules {

std::vector<geometry::Mesh> shellsOf(const shapes::Part& part)
{
    geometry::Mesh whole;
    whole.append(*part.mesh, part.toElement);
    whole.dropUnusedVertices();
    return geometry::shellsOf(whole);
}

} // namespace gusset::schedules
