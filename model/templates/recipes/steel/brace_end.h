#pragma once

#include "model/templates/recipes/steel/pieces.h"

namespace gusset::templates::steel {

/// A member's side, as a line in the plane of a gusset.
struct GussetSide {
    Member member;
    Vec2 outward;       ///< toward the brace
    double face = 0;    ///< along `outward`: where the plate meets it
    double extreme = 0; ///< the same for its part that stands out furthest, in the plane or beside it
    Span extent;        ///< along along()

    Vec2 along() const { return {-outward.y(), outward.x()}; }
    /// Where a line from a point meets the face.
    Vec2 foot(const Vec2& from, const Vec2& direction) const
    {
        return from + (face - from.dot(outward)) / direction.dot(outward) * direction;
    }
};

/// Where a brace meets the member that takes it, in the plane of their gusset.
struct BraceEnd {
    /// Throws when the two lie in no plane, or the brace has no flat side in it.
    explicit BraceEnd(const Joint& given);

    /// Hollow and round braces end in a cap and a tongue. The others lie on the gusset themselves.
    bool hasTongue() const { return brace.section.isHollow() || brace.section.shape == Shape::Round; }
    /// The side that a plate between two levels of `plane` meets. Nothing when the plate passes beside the member.
    std::optional<GussetSide> sideOf(const Member& member, const Span& levels) const;
    /// The member that makes a corner with `main` around the brace, if that corner is within reach of the brace's axis.
    std::optional<GussetSide> cornerWith(const GussetSide& main, const Span& levels, double reach) const;

    const Joint& joint;
    const Member& brace;
    /// At the brace's end, with x into it. The brace lies on its +z side, or is centred on it when it has a tongue.
    Transform plane;
    Span back; ///< along y: the brace's flat side, or its whole width when it has a tongue
};

/// The lines along a brace's flat side in which bolts can stand.
struct BraceLines {
    int count = 1;
    double first = 0; ///< the y of BraceEnd::plane
    double gauge = 0;
    double ply = 0; ///< the brace's thickness there
};

BraceLines linesInBrace(const BraceEnd& end, const Bolting& bolts, double gussetThickness);

} // namespace gusset::templates::steel
