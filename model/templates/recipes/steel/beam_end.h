#pragma once

#include "model/templates/recipes/steel/pieces.h"

namespace gusset::templates::steel {

/// Where a beam meets the face of the member that carries it.
struct BeamEnd {
    /// Throws when the beam does not run toward a side of that member.
    explicit BeamEnd(const Joint& joint);

    /// The web's outline in `web`, once the beam is cut back to `gap` from the face and notched around the support.
    /// It is cut back only when it is nearer than `leastGap`. Notes say by how much.
    Regions webAfterCuts(Draft& draft, double leastGap, double gap) const;
    /// Along the y of `web`: where the web is flat between two x.
    Span flatBetween(double fromX, double toX) const;
    /// The y of the beam's top at an x of `web`.
    double topAt(double x) const;
    /// The x of `web` at which the support's surface lies, at a y and a z.
    double surfaceAt(double y, double z) const;
    /// The support's thickness at a point of `face`. Nothing unless a bolt has its edge distance and room for its nut.
    std::optional<double> plyAt(const Vec2& point, const Bolting& bolts) const;
    /// Throws when bolts cannot be tightened behind the face.
    void requireOpenSupport() const;
    /// Between the web and the square to the face, in degrees.
    double skew() const;

    const Member& beam;
    const Member& support;
    /// On the face, at the middle of the beam's web. y runs up the face, x into the beam, and z out of the web.
    Transform web;
    /// The same origin and y, with z out of the face.
    Transform face;
    Regions behind;     ///< in `face`: the support's outline there
    Regions ahead;      ///< in `face`: what of the support stands out of it
    Regions flat;       ///< in `face`: the part of that on which a plate can lie
    double nearest = 0; ///< from the face to the beam. Negative when that runs into it
};

QStringList beamEndPicks();

} // namespace gusset::templates::steel
