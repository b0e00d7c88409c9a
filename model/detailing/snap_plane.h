#pragma once

#include "model/detailing/member.h"

#include <optional>

namespace gusset::detailing {

/// How strongly a point is drawn to things. With none of either, it stays where it is.
struct Pull {
    double reach = 0;
    double step = 0; ///< to which distances are rounded when nothing is in reach
};

/// What a point was drawn to.
struct Snap {
    enum class Type { None, Corner, Midpoint, Centre, Edge, Line, Crossing };

    Type type = Type::None;
    QString name;
    geometry::Vec2 point = geometry::Vec2::Zero();     ///< where it now is, in the plane
    geometry::Vec3 marker = geometry::Vec3::Zero();    ///< what met the target, in the world
    std::vector<std::array<geometry::Vec3, 2>> guides; ///< the lines that it is on, in the world
};

/// The points and lines of one plane to which the cursor is drawn.
class SnapPlane {
public:
    struct Query {
        geometry::Vec2 point;
        Pull pull;
        geometry::Vec2 stepsFrom = geometry::Vec2::Zero();
        /// What moves with the point, relative to it. Its corners and its centre are drawn to things too.
        geometry::Box2 carried{geometry::Vec2::Zero()};
        std::optional<int> axis; ///< the only one along which it may move
    };

    explicit SnapPlane(const geometry::Transform& toWorld);

    const geometry::Transform& toWorld() const { return m_toWorld; }
    geometry::Vec2 flat(const geometry::Vec3& inWorld) const { return (m_toPlane * inWorld).head<2>(); }
    /// The box round the face. Empty when there is none.
    const geometry::Box2& face() const { return m_face; }

    /// Corners, edges, midpoints, the centres of holes, and the face's centre lines.
    void addFace(const std::vector<geometry::Loop>& loops);
    /// Its centre line and gauge lines, when it runs along the plane.
    void addMember(const Member& member);
    void addPoint(const geometry::Vec2& point, Snap::Type type, const QString& name);
    /// The lines along x and y through a point.
    void addLinesThrough(const geometry::Vec2& point, const QString& name);

    Snap snap(const Query& query) const;

private:
    struct Point {
        geometry::Vec2 at;
        Snap::Type type;
        QString name;
    };
    struct Line {
        geometry::Vec2 from;
        geometry::Vec2 direction;
        double length; ///< of what is drawn. Only an edge ends there
        Snap::Type type;
        QString name;
    };
    /// A line in reach of a probe, and the shift along its normal that brings the probe onto it.
    struct Catch {
        const Line* line;
        geometry::Vec2 probe;
        geometry::Vec2 normal;
        double shift;
    };

    void addLoop(const geometry::Loop& loop);
    void addLine(const geometry::Vec2& from, const geometry::Vec2& to, Snap::Type type, const QString& name);
    std::optional<Snap> snapToPoint(const Query& query, const std::vector<geometry::Vec2>& probes) const;
    /// The nearest whose normal is not square to `free`.
    std::optional<Catch> nearestLine(const Query& query, const std::vector<geometry::Vec2>& probes,
                                     const std::optional<geometry::Vec2>& free) const;
    geometry::Vec3 inWorld(const geometry::Vec2& point) const;

    geometry::Transform m_toWorld;
    geometry::Transform m_toPlane;
    geometry::Box2 m_face;
    std::vector<Point> m_points;
    std::vector<Line> m_lines;
};

} // namespace gusset::detailing
