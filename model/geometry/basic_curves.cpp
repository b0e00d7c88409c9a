#include "model/geometry/basic_curves.h"

#include "model/geometry/derived_curves.h"
#include "model/geometry/measures.h"
#include "model/geometry/sweep.h"

#include <algorithm>

namespace gusset::geometry {
namespace {

class LineCurve final : public Curve {
public:
    LineCurve(Vec3 origin, Vec3 step)
        : Curve({0, 1}, Extent::Endless), m_origin(std::move(origin)), m_step(std::move(step))
    {
    }

    Vec3 at(double parameter) const override { return m_origin + parameter * m_step; }
    Vec3 tangentAt(double /*parameter*/) const override { return m_step.normalized(); }
    double parameterOf(const Vec3& point) const override
    {
        return (point - m_origin).dot(m_step) / m_step.squaredNorm();
    }
    void addCorners(Interval /*interval*/, std::vector<double>& /*corners*/) const override {}

private:
    Vec3 m_origin;
    Vec3 m_step;
};

class PolylineCurve final : public Curve {
public:
    explicit PolylineCurve(std::vector<Vec3> points)
        : Curve({0, static_cast<double>(points.size() - 1)}), m_points(std::move(points))
    {
    }

    Vec3 at(double parameter) const override
    {
        const std::size_t leg = legAt(parameter);
        const double share = parameter - static_cast<double>(leg);
        return share == 1 ? m_points[leg + 1] : m_points[leg] + share * (m_points[leg + 1] - m_points[leg]);
    }
    Vec3 tangentAt(double parameter) const override
    {
        const std::size_t leg = legAt(parameter);
        return (m_points[leg + 1] - m_points[leg]).normalized();
    }
    void addCorners(Interval interval, std::vector<double>& corners) const override
    {
        for (std::size_t corner = legAt(interval.from) + 1; corner <= legAt(interval.to); ++corner)
            if (static_cast<double>(corner) < interval.to)
                corners.push_back(static_cast<double>(corner));
    }

private:
    std::size_t legAt(double parameter) const
    {
        return parameter > 0 ? static_cast<std::size_t>(std::min(parameter, range().to - 1)) : 0;
    }

    std::vector<Vec3> m_points;
};

class EllipseCurve final : public Curve {
public:
    EllipseCurve(Vec3 centre, Vec3 x, Vec3 y, double angleUnit)
        : Curve({0, 2 * pi / angleUnit}, Extent::Periodic), m_centre(std::move(centre)), m_x(std::move(x)),
          m_y(std::move(y)), m_angleUnit(angleUnit)
    {
    }

    Vec3 at(double parameter) const override
    {
        return m_centre + std::cos(parameter * m_angleUnit) * m_x + std::sin(parameter * m_angleUnit) * m_y;
    }
    Vec3 tangentAt(double parameter) const override
    {
        return (std::cos(parameter * m_angleUnit) * m_y - std::sin(parameter * m_angleUnit) * m_x).normalized();
    }
    double parameterOf(const Vec3& point) const override
    {
        const Vec3 offset = point - m_centre;
        return std::atan2(offset.dot(m_y) / m_y.squaredNorm(), offset.dot(m_x) / m_x.squaredNorm()) / m_angleUnit;
    }
    void addCorners(Interval interval, std::vector<double>& corners) const override
    {
        // Arcs of one circle share their corners, so a cut along it leaves no sliver.
        const double step = range().size() / chordCount(std::max(m_x.norm(), m_y.norm()), 2 * pi);
        const double first = std::ceil(interval.from / step + 0.1);
        const double count = std::min(interval.to / step - 0.1 - first, 2 * range().size() / step);
        for (int corner = 0; corner <= count; ++corner)
            corners.push_back((first + corner) * step);
        if (count < 0 && interval.size() > step / 2)
            corners.push_back(interval.at(0.5));
    }

private:
    Vec3 m_centre;
    Vec3 m_x;
    Vec3 m_y;
    double m_angleUnit;
};

class PolynomialCurve final : public Curve {
public:
    explicit PolynomialCurve(std::vector<Vec3> coefficients)
        : Curve({0, 1}, Extent::Endless), m_coefficients(std::move(coefficients))
    {
    }

    Vec3 at(double parameter) const override
    {
        Vec3 sum = Vec3::Zero();
        for (std::size_t power = m_coefficients.size(); power > 0; --power)
            sum = sum * parameter + m_coefficients[power - 1];
        return sum;
    }
    Vec3 tangentAt(double parameter) const override
    {
        Vec3 sum = Vec3::Zero();
        for (std::size_t power = m_coefficients.size(); power > 1; --power)
            sum = sum * parameter + static_cast<double>(power - 1) * m_coefficients[power - 1];
        return sum.normalized();
    }

private:
    std::vector<Vec3> m_coefficients;
};

class SpiralCurve final : public Curve {
public:
    explicit SpiralCurve(std::function<double(double)> heading)
        : Curve({0, 1}, Extent::Endless), m_heading(std::move(heading))
    {
    }

    /// Three-point Gauss quadrature of the tangent.
    Vec3 at(double distance) const override
    {
        constexpr int panels = 16;
        const double width = distance / panels;
        const double reach = std::sqrt(0.15) * width;
        Vec3 sum = Vec3::Zero();
        for (int panel = 0; panel < panels; ++panel) {
            const double middle = (panel + 0.5) * width;
            sum += 5 * tangentAt(middle - reach) + 8 * tangentAt(middle) + 5 * tangentAt(middle + reach);
        }
        return sum * width / 18;
    }
    Vec3 tangentAt(double distance) const override
    {
        const double angle = m_heading(distance);
        return {std::cos(angle), std::sin(angle), 0};
    }

private:
    std::function<double(double)> m_heading;
};

} // namespace

CurvePointer line(const Vec3& origin, const Vec3& step)
{
    return std::make_shared<LineCurve>(origin, step);
}

CurvePointer polyline(std::vector<Vec3> points)
{
    return std::make_shared<PolylineCurve>(std::move(points));
}

CurvePointer ellipse(const Transform& frame, double radiusX, double radiusY, double angleUnit)
{
    return std::make_shared<EllipseCurve>(frame.translation(), radiusX * frame.linear().col(0),
                                          radiusY * frame.linear().col(1), angleUnit);
}

CurvePointer arcThrough(const Vec3& start, const Vec3& middle, const Vec3& end)
{
    const Vec3 toMiddle = middle - start;
    const Vec3 toEnd = end - start;
    const Vec3 normal = toMiddle.cross(toEnd);
    if (normal.norm() <= 1e-7 * toMiddle.norm() * toEnd.norm())
        return trimmed(polyline({start, middle, end}), {0, 2}, 1);
    const Vec3 x =
        (toEnd.squaredNorm() * toMiddle - toMiddle.squaredNorm() * toEnd).cross(normal) / (2 * normal.squaredNorm());
    const auto circle = std::make_shared<EllipseCurve>(start - x, x, normal.normalized().cross(x), 1);
    const double angle = circle->parameterOf(end);
    return trimmed(circle, {0, angle > 0 ? angle : angle + 2 * pi}, 1);
}

CurvePointer polynomial(std::vector<Vec3> coefficients)
{
    return std::make_shared<PolynomialCurve>(std::move(coefficients));
}

CurvePointer spiral(std::function<double(double)> heading)
{
    return std::make_shared<SpiralCurve>(std::move(heading));
}

std::vector<Vec3> roundedPath(const std::vector<Vec3>& corners, double radius)
{
    if (corners.size() < 3)
        return corners;
    std::vector<Vec3> path{corners.front()};
    for (std::size_t corner = 1; corner + 1 < corners.size(); ++corner) {
        const Vec3 before = corners[corner] - corners[corner - 1];
        const Vec3 after = corners[corner + 1] - corners[corner];
        const double turn = turnBetween(before, after);
        if (turn < 1e-6 || turn > pi - 1e-6) {
            path.push_back(corners[corner]);
            continue;
        }
        const double room =
            std::min((corners[corner] - path.back()).norm(), after.norm() / (corner + 2 == corners.size() ? 1 : 2));
        const double setback = std::min(radius * std::tan(turn / 2), room);
        const double fitted = setback / std::tan(turn / 2);
        const Vec3 forward = before.normalized();
        const Vec3 inward = before.cross(after).cross(before).normalized();
        const EllipseCurve bend(corners[corner] - setback * forward + fitted * inward, -fitted * inward,
                                fitted * forward, 1);
        std::ranges::copy(bend.points({0, turn}), std::back_inserter(path));
    }
    path.push_back(corners.back());
    return path;
}

} // namespace gusset::geometry
