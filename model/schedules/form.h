#pragma once

#include "model/detailing/solid.h"

#include <span>

namespace gusset::schedules {

/// A part's shape as landmarks about their own centre, so that it does not matter where or which way it was drawn.
class Form {
public:
    static constexpr double tolerance = 0.05; ///< mm

    explicit Form(const std::vector<detailing::Solid>& solids = {});

    /// The distance of the farthest landmark. Equal forms have it to within the tolerance.
    double reach() const { return m_landmarks.empty() ? 0 : m_landmarks.back().distance; }
    /// Whether turning makes one the other. A flat part can be turned over; a left hand is no right hand.
    bool matches(const Form& other) const;

private:
    struct Landmark {
        geometry::Vec3 point;
        geometry::Vec2 sizes; ///< of the edge, hole or leg that it stands for
        double distance = 0;
    };

    void add(const detailing::Contour& contour, const geometry::Transform& plane);
    void add(const detailing::Extrusion& extrusion);
    void add(const detailing::Revolution& revolution);
    void add(const detailing::Rod& rod);
    std::span<const Landmark> landmarksAt(double distance) const;
    bool coversTurned(const Form& other, const Eigen::Matrix3d& turn) const;

    std::vector<Landmark> m_landmarks; // nearest first
};

} // namespace gusset::schedules
