#include "model/geometry/surface.h"

#include "model/geometry/measures.h"
#include "model/geometry/sweep.h"

#include <algorithm>
#include <utility>

namespace gusset::geometry {
namespace {

constexpr double seamWidth = 0.01; // mm

bool returnsToStart(const Curve& curve)
{
    return curve.extent() != Curve::Extent::Endless && (curve.start() - curve.end()).norm() < seamWidth;
}

/// A curve as it is seen along a direction.
class FlattenedCurve final : public Curve {
public:
    FlattenedCurve(CurvePointer curve, const Vec3& direction)
        : Curve(curve->range()), m_curve(std::move(curve)), m_direction(direction.normalized())
    {
    }

    Vec3 flatten(const Vec3& point) const { return point - m_direction * m_direction.dot(point); }
    Vec3 at(double parameter) const override { return flatten(m_curve->at(parameter)); }
    double parameterOf(const Vec3& point) const override
    {
        if (m_curve->extent() != Extent::Endless)
            return Curve::parameterOf(point);
        return (point - at(0)).dot(at(1) - at(0)) / (at(1) - at(0)).squaredNorm();
    }
    void addCorners(Interval interval, std::vector<double>& corners) const override
    {
        m_curve->addCorners(interval, corners);
    }

private:
    CurvePointer m_curve;
    Vec3 m_direction;
};

class ExtrudedSurface final : public Surface {
public:
    ExtrudedSurface(CurvePointer curve, const Vec3& step)
        : Surface({Vec2(curve->range().from, 0), Vec2(curve->range().to, 1)}, {returnsToStart(*curve), false}),
          m_curve(std::move(curve)), m_step(step), m_flattened(m_curve, step)
    {
    }

    Vec2 parametersOf(const Vec3& point) const override
    {
        const double u = m_flattened.parameterOf(m_flattened.flatten(point));
        return {u, (point - m_curve->at(u)).dot(m_step) / m_step.squaredNorm()};
    }

private:
    Vec3 evaluate(const Vec2& parameters) const override
    {
        return m_curve->at(parameters.x()) + parameters.y() * m_step;
    }

    CurvePointer m_curve;
    Vec3 m_step;
    FlattenedCurve m_flattened;
};

class RevolvedSurface final : public Surface {
public:
    RevolvedSurface(CurvePointer curve, Ray axis)
        : Surface({Vec2(0, curve->range().from), Vec2(2 * pi, curve->range().to)}, {true, returnsToStart(*curve)}),
          m_curve(std::move(curve)), m_axis(std::move(axis))
    {
        for (const Vec3& point : m_curve->points())
            if (const Vec3 side = m_axis.direction.cross(point - m_axis.origin); side.norm() > m_side.norm())
                m_side = side;
    }

    Vec2 parametersOf(const Vec3& point) const override
    {
        const Vec3 offset = point - m_axis.origin;
        const double angle = std::atan2(offset.dot(m_side), offset.dot(m_side.cross(m_axis.direction)));
        return {angle, m_curve->parameterOf(turned(point, -angle))};
    }

private:
    Vec3 turned(const Vec3& point, double angle) const
    {
        return m_axis.origin + Eigen::AngleAxisd(angle, m_axis.direction) * (point - m_axis.origin);
    }
    Vec3 evaluate(const Vec2& parameters) const override { return turned(m_curve->at(parameters.y()), parameters.x()); }

    CurvePointer m_curve;
    Ray m_axis;
    Vec3 m_side = Vec3::Zero(); ///< the way that the curve sets off when it turns
};

Box2 domainOfPatch(const SplinePatch& patch)
{
    return {Vec2(patch.u.range().from, patch.v.range().from), Vec2(patch.u.range().to, patch.v.range().to)};
}

bool patchCloses(const SplinePatch& patch, int axis)
{
    const Box2 domain = domainOfPatch(patch);
    return std::ranges::all_of(std::array{0.0, 0.37, 1.0}, [&](double share) {
        Vec2 first = domain.min() + share * domain.sizes();
        Vec2 last = first;
        first[axis] = domain.min()[axis];
        last[axis] = domain.max()[axis];
        return (patch.at(first) - patch.at(last)).norm() < seamWidth;
    });
}

class SplineSurface final : public Surface {
public:
    explicit SplineSurface(SplinePatch patch)
        : Surface(domainOfPatch(patch), {patchCloses(patch, 0), patchCloses(patch, 1)}), m_patch(std::move(patch))
    {
        const auto samples = [](const SplineBasis& basis) {
            return std::min(3 * static_cast<int>(basis.poleCount()), 48);
        };
        const Eigen::Array2i counts(samples(m_patch.u), samples(m_patch.v));
        for (int row = 0; row < counts.x(); ++row) {
            for (int column = 0; column < counts.y(); ++column) {
                const Vec2 share = Eigen::Array2d(row + 0.5, column + 0.5) / counts.cast<double>();
                const Vec2 parameters = domain().min() + share.cwiseProduct(domain().sizes());
                m_seeds.emplace_back(parameters, m_patch.at(parameters));
            }
        }
    }

    /// Gauss-Newton steps from the nearest seed.
    Vec2 parametersOf(const Vec3& point) const override
    {
        Vec2 guess = std::ranges::min_element(m_seeds, {}, [&](const auto& seed) {
                         return (seed.second - point).squaredNorm();
                     })->first;
        const Vec2 nudge = 1e-6 * domain().sizes();
        for (int iteration = 0; iteration < 40; ++iteration) {
            Eigen::Matrix<double, 3, 2> slopes;
            for (int axis = 0; axis < 2; ++axis)
                slopes.col(axis) =
                    (at(guess + nudge[axis] * Vec2::Unit(axis)) - at(guess - nudge[axis] * Vec2::Unit(axis))) / 2;
            const Vec3 miss = point - at(guess);
            Eigen::Matrix2d normal = slopes.transpose() * slopes;
            normal.diagonal().array() += 1e-14 * normal.trace();
            Vec2 step = (normal.inverse() * slopes.transpose() * miss).cwiseProduct(nudge);
            int halvings = 0;
            for (; halvings < 12 && !((point - at(confined(guess + step))).norm() < miss.norm()); ++halvings)
                step /= 2;
            if (halvings == 12)
                break;
            guess = confined(guess + step);
            if (miss.norm() < 1e-5)
                break;
        }
        return guess;
    }

private:
    Vec2 confined(Vec2 parameters) const
    {
        for (int axis = 0; axis < 2; ++axis)
            if (period(axis) == 0)
                parameters[axis] = std::clamp(parameters[axis], domain().min()[axis], domain().max()[axis]);
        return parameters;
    }
    Vec3 evaluate(const Vec2& parameters) const override { return m_patch.at(parameters); }

    SplinePatch m_patch;
    std::vector<std::pair<Vec2, Vec3>> m_seeds;
};

} // namespace

Vec3 Surface::at(Vec2 parameters) const
{
    for (int axis = 0; axis < 2; ++axis)
        if (m_closed[axis])
            parameters[axis] -= period(axis) * std::floor((parameters[axis] - m_domain.min()[axis]) / period(axis));
    return evaluate(parameters);
}

Vec3 Surface::normalAt(const Vec2& parameters) const
{
    const Vec2 alongU(1e-4 * m_domain.sizes().x(), 0);
    const Vec2 alongV(0, 1e-4 * m_domain.sizes().y());
    return (at(parameters + alongU) - at(parameters - alongU))
        .cross(at(parameters + alongV) - at(parameters - alongV))
        .normalized();
}

int Surface::chordsBetween(const Vec2& from, const Vec2& to) const
{
    constexpr int samples = 24;
    double chords = 0;
    Vec3 before = at(from);
    Vec3 middle = at(from + (to - from) / samples);
    for (int sample = 2; sample <= samples; ++sample) {
        const Vec3 after = at(from + (to - from) * sample / samples);
        const double turn = turnBetween(middle - before, after - middle);
        const double length = (after - before).norm() / 2;
        if (turn > 1e-6 && length > 1e-6)
            chords += turn / (2 * pi) * chordCount(length / turn, 2 * pi);
        before = std::exchange(middle, after);
    }
    const double count = std::ceil(chords * samples / (samples - 1) - 0.01);
    return count > 1 ? static_cast<int>(std::min(count, 256.0)) : 1; // also when it is no number
}

int Surface::chordsAcross(const Box2& window, int axis) const
{
    int chords = 1;
    for (const double share : {0.0, 0.5, 1.0}) {
        Vec2 from = window.min() + share * window.sizes();
        Vec2 to = from;
        from[axis] = window.min()[axis];
        to[axis] = window.max()[axis];
        chords = std::max(chords, chordsBetween(from, to));
    }
    return chords;
}

Mesh Surface::mesh(const Box2& window) const
{
    const auto rows = static_cast<std::uint32_t>(chordsAcross(window, 0));
    const auto columns = static_cast<std::uint32_t>(chordsAcross(window, 1));
    Mesh grid;
    for (std::uint32_t row = 0; row <= rows; ++row) {
        for (std::uint32_t column = 0; column <= columns; ++column) {
            const auto corner = static_cast<std::uint32_t>(grid.vertices.size());
            const Vec2 share(static_cast<double>(row) / rows, static_cast<double>(column) / columns);
            grid.vertices.push_back(at(window.min() + share.cwiseProduct(window.sizes())));
            if (row < rows && column < columns) {
                grid.triangles.push_back({corner, corner + columns + 1, corner + columns + 2});
                grid.triangles.push_back({corner, corner + columns + 2, corner + 1});
            }
        }
    }
    return grid;
}

SurfacePointer extrudedSurface(CurvePointer curve, const Vec3& step)
{
    return std::make_shared<ExtrudedSurface>(std::move(curve), step);
}

SurfacePointer revolvedSurface(CurvePointer curve, const Ray& axis)
{
    return std::make_shared<RevolvedSurface>(std::move(curve), axis);
}

SurfacePointer splineSurface(SplinePatch patch)
{
    return std::make_shared<SplineSurface>(std::move(patch));
}

} // namespace gusset::geometry
