#include "model/detailing/kinds/plates/outline_sketch.h"

#include "model/detailing/kind.h"
#include "model/detailing/kinds/plates/plate_outline.h"

namespace gusset::detailing {

using geometry::Vec2;

OutlineSketch::OutlineSketch(Component plate, const FacePoint& face) : m_plate(std::move(plate))
{
    m_plate.host = face.host;
    m_plate.frame = Frame::from(frameOn(face));
    // These belong to another outline.
    for (const char* key : {"chamfer", "radius", "cutouts"})
        m_plate.values.remove(key);
}

bool OutlineSketch::closesAt(const Vec2& point) const
{
    return m_corners.size() > 2 && point.norm() < leastPlateSize;
}

void OutlineSketch::add(const Vec2& point)
{
    constexpr double stepsPerMm = 1e3;
    if (std::ranges::none_of(m_corners, [&](const Vec2& corner) { return (corner - point).norm() < leastPlateSize; }))
        m_corners.emplace_back((point * stepsPerMm).array().round() / stepsPerMm + 0.0);
}

void OutlineSketch::removeLast()
{
    if (m_corners.size() > 1)
        m_corners.pop_back();
}

Component OutlineSketch::plate() const
{
    QJsonArray outline;
    for (const Vec2& corner : m_corners)
        outline.append(QJsonArray{corner.x(), corner.y()});
    Component drawn = m_plate;
    drawn.values["outline"] = outline;
    return checkedAfterEdit(std::move(drawn), "outline");
}

} // namespace gusset::detailing
