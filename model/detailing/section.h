#pragma once

#include "model/geometry/types.h"

#include <QString>

namespace gusset::detailing {

/// The cross-section of a member, measured from its mesh. Its x is the member's y, and its y the member's z.
struct Section {
    enum class Shape { I, Channel, Tee, Angle, Box, Tube, Rectangle, Round, Other };

    Shape shape = Shape::Other;
    std::vector<geometry::Region> regions; ///< about the centre of their box
    double width = 0;
    double depth = 0;
    double area = 0;
    double web = 0;       ///< its thickness; the wall of a hollow section
    double webCentre = 0; ///< across the width: zero in an I, and near one side in a channel or an angle
    double webBottom = 0; ///< the web is flat from here to webTop, between the root radii
    double webTop = 0;
    double topFlange = 0; ///< its thickness halfway out, or zero when there is none
    double bottomFlange = 0;

    bool hasWeb() const { return shape <= Shape::Angle; }
    bool isHollow() const { return shape == Shape::Box || shape == Shape::Tube; }
    bool isSolid() const { return shape == Shape::Rectangle || shape == Shape::Round; }
    /// Whether the two are one size of one shape, however they are turned.
    bool matches(const Section& other) const;
    /// "I 300 × 150, web 7.1, flange 10.7", in millimetres.
    QString description() const;
};

/// Recognises a web only where it runs along y.
Section sectionOf(std::vector<geometry::Region> regions);

} // namespace gusset::detailing
