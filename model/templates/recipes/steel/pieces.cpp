#include "model/templates/recipes/steel/pieces.h"

#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/geometry/frame.h"

namespace gusset::templates::steel {

Piece addPlate(Draft& draft, const QString& slot, const Member& host, const Transform& frame,
               const geometry::Loop& outline, double thickness, const QString& use)
{
    QJsonArray corners;
    for (const Vec2& corner : outline)
        corners.append(QJsonArray{tidied(corner.x()), tidied(corner.y())});
    draft.parts.add(slot, "plate", host, frame,
                    {{"outline", corners},
                     {"thickness", thickness},
                     {"use", use},
                     {"material", draft.take("material", draft.practice().text("steel"))}});
    draft.spaces.push_back({shifted(frame, 0, 0, thickness / 2), {{outline}}});
    return {slot, frame, thickness};
}

QJsonObject Grid::pattern() const
{
    const auto gaps = [](int count, double gap) {
        return (count > 2 ? QString::number(count - 1) + '*' : QString()) + formatNumber(gap, 4);
    };
    QJsonObject lists;
    if (columns > 1)
        lists["x"] = gaps(columns, alongX);
    if (rows > 1)
        lists["y"] = gaps(rows, alongY);
    return lists;
}

std::vector<Vec2> Grid::pointsFrom(const Vec2& first) const
{
    std::vector<Vec2> points;
    for (int row = 0; row < rows; ++row)
        for (int column = 0; column < columns; ++column)
            points.emplace_back(first + Vec2(column * alongX, row * alongY));
    return points;
}

void addBolts(Draft& draft, const QString& slot, const Piece& host, const Transform& frame, const Bolting& bolts,
              const Grid& grid, double depth)
{
    draft.parts.addOn(host.slot, slot, "fasteners", host.frame.inverse() * frame,
                      {{"type", bolts.size.family},
                       {"size", bolts.size.name},
                       {"depth", tidied(depth)},
                       {"pattern", grid.pattern()}});
    Regions ends;
    for (const Vec2& point : grid.pointsFrom(Vec2::Zero()))
        ends.push_back({rectangle(point - Vec2::Constant(bolts.diameter), point + Vec2::Constant(bolts.diameter))});
    for (const double level : {bolts.diameter / 2, -depth - bolts.diameter})
        draft.spaces.push_back({shifted(frame, 0, 0, level), ends});
}

void addEdgeWeld(Draft& draft, const QString& slot, const Piece& plate, bool isUpper, const Vec2& from, const Vec2& to,
                 double throat)
{
    const Vec2 start = isUpper ? from : to;
    const Vec2 along = (isUpper ? to : from) - start;
    draft.parts.addOn(plate.slot, slot, "weld",
                      geometry::frameFrom({tidied(start.x()), tidied(start.y()), isUpper ? plate.thickness : 0},
                                          {0, 0, isUpper ? 1.0 : -1.0}, {along.x(), along.y(), 0}),
                      {{"throat", throat}, {"length", tidied(along.norm())}});
}

void addTeeWelds(Draft& draft, const QString& slot, const Piece& plate, const Vec2& from, const Vec2& to, double throat)
{
    addEdgeWeld(draft, slot + " 1", plate, true, from, to, throat);
    addEdgeWeld(draft, slot + " 2", plate, false, from, to, throat);
}

void addWeldAllRound(Draft& draft, const QString& slot, const Piece& plate, const Vec2& near, double throat)
{
    draft.parts.addOn(plate.slot, slot, "weld",
                      shifted(Transform::Identity(), tidied(near.x()), tidied(near.y()), plate.thickness),
                      {{"throat", throat}, {"allRound", true}});
}

double widestWeldGap()
{
    return catalog::Lookup().get("welds", "EN 1993-1-8", "fillet").number("widest gap");
}

void noteCutBack(Draft& draft, const Member& member, double by, double gap, const QString& from)
{
    constexpr double noticeable = 0.05; // mm
    if (by > noticeable)
        draft.parts.notes
            << tr("%1 must be cut back by %2 mm, to end %3 mm from %4.").arg(member.body.name, mm(by), mm(gap), from);
}

Transform turnedOver(const Transform& frame)
{
    Transform over = frame;
    over.linear() = frame.linear() * Vec3(1, -1, -1).asDiagonal();
    return over;
}

} // namespace gusset::templates::steel
