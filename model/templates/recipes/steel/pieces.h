#pragma once

#include "model/templates/recipes/steel/probing.h"

/// Adds plates, bolts and welds to a draft.
namespace gusset::templates::steel {

/// A plate or a cleat that was added.
struct Piece {
    QString slot;
    Transform frame; ///< to the world
    double thickness = 0;
};

/// The outline lies in the frame's xy plane, and the plate on its +z side.
Piece addPlate(Draft& draft, const QString& slot, const Member& host, const Transform& frame,
               const geometry::Loop& outline, double thickness, const QString& use);

struct Grid {
    int columns = 1;
    double alongX = 0;
    int rows = 1;
    double alongY = 0;

    /// The key "pattern".
    QJsonObject pattern() const;
    std::vector<Vec2> pointsFrom(const Vec2& first) const;
};

/// `frame` is in the world, at the first bolt's head. Plies that start within `depth` are joined.
void addBolts(Draft& draft, const QString& slot, const Piece& host, const Transform& frame, const Bolting& bolts,
              const Grid& grid, double depth);
/// A fillet along an edge of a plate's upper or lower face. The plate lies to the left of the edge, seen from +z.
void addEdgeWeld(Draft& draft, const QString& slot, const Piece& plate, bool isUpper, const Vec2& from, const Vec2& to,
                 double throat);
/// The same on both faces.
void addTeeWelds(Draft& draft, const QString& slot, const Piece& plate, const Vec2& from, const Vec2& to,
                 double throat);
/// A fillet round what stands on a plate's upper face near a point.
void addWeldAllRound(Draft& draft, const QString& slot, const Piece& plate, const Vec2& near, double throat);

/// The widest gap that a fillet bridges.
double widestWeldGap();

/// Notes that a member must be cut back, when `by` is more than nothing.
void noteCutBack(Draft& draft, const Member& member, double by, double gap, const QString& from);

/// The same plane from its other side: x stays, and y and z turn over.
Transform turnedOver(const Transform& frame);
inline Transform shifted(const Transform& frame, double x, double y, double z)
{
    return frame * Eigen::Translation3d(x, y, z);
}

inline double legOf(double throat)
{
    return throat * std::numbers::sqrt2;
}

} // namespace gusset::templates::steel
