#pragma once

#include "model/templates/prototype.h"

namespace gusset::templates {

/// Finds the joints that have the sections and the arrangement of a given one.
class Likeness {
public:
    /// `reach` is how far the detail runs along the first member, from the joint.
    Likeness(const Joint& joint, const Prototype& prototype, double reach);

    /// The members of each like joint that has `body` as its first, and a point of the world at that joint.
    struct Match {
        QStringList members;
        geometry::Vec3 point;
    };
    std::vector<Match> matchesOn(const detailing::Body& body) const;

private:
    std::vector<detailing::Member> endsToTry(const detailing::Member& member) const;
    std::optional<Match> matchAt(const detailing::Member& first) const;
    bool standsAlike(const detailing::Member& first, const detailing::Member& other,
                     const detailing::Member& model) const;

    const Joint& m_joint;
    const Recipe* m_recipe;
    double m_reach;
    bool m_refits; // a template with no changes by hand also fits a mirrored joint, and any length
};

} // namespace gusset::templates
