#include "model/document/clipping.h"

#include <algorithm>
#include <limits>

namespace gusset::document {

std::optional<geometry::Span> spanInBox(const geometry::Ray& ray, const geometry::Box3& box)
{
    geometry::Span span{0, std::numeric_limits<double>::infinity()};
    for (int axis = 0; axis < 3; ++axis) {
        const double low = box.min()[axis] - ray.origin[axis];
        const double high = box.max()[axis] - ray.origin[axis];
        const double pace = ray.direction[axis];
        if (pace != 0) {
            span.from = std::max(span.from, std::min(low / pace, high / pace));
            span.to = std::min(span.to, std::max(low / pace, high / pace));
        } else if (low > 0 || high < 0) {
            return std::nullopt;
        }
    }
    return !box.isEmpty() && span.from <= span.to ? std::optional(span) : std::nullopt;
}

bool isHost(ifc::Entity element)
{
    return !element.is("IfcElementComponent") && !element.is("IfcReinforcingElement");
}

} // namespace gusset::document
