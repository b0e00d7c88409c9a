#pragma once

#include "model/detailing/bolt_limits.h"
#include "model/detailing/kinds/fasteners/fastener_holes.h"
#include "model/detailing/kinds/fasteners/fastener_size.h"
#include "model/review/checks/ply_outline.h"
#include "model/review/finding.h"
#include "model/review/subject.h"

namespace gusset::review {

/// By how much a length may miss its limit, in millimetres: a mesh is no more exact.
constexpr double boltSlack = 0.01;

/// One thickness of one element, with the bolts that pass it.
struct BoltedPly {
    /// A hole in it that is not the group's.
    struct OtherHole {
        geometry::Vec2 centre;
        QString owner; ///< another group, or the element itself
    };

    detailing::Ply ply;
    detailing::HoleSize hole; ///< of the shank's size, and of no form, where none is made
    PlyOutline outline;
    bool isClosed = true; ///< else its outline means nothing
    std::vector<std::uint32_t> bolts;
    std::vector<OtherHole> otherHoles;

    const detailing::Body& body() const { return *ply.body; }
    double middle() const { return (ply.from + ply.to) / 2; }
    bool isSlotted() const { return hole.length > hole.width; }
    HoleAxis axisAt(const geometry::Vec2& centre) const;
};

/// A group of fasteners as its checks see it, in the coordinates of its frame. Depths run along -z.
struct BoltGroup {
    /// Of a component of the kind "fasteners".
    explicit BoltGroup(const Subject& checked);
    BoltGroup(const BoltGroup&) = delete; // the plies point into the passages

    const Subject& subject;
    const detailing::Component& component;
    catalog::Entry size;
    detailing::FastenerShape shape;
    double diameter;
    double length = 0;
    std::vector<geometry::Vec2> points;
    detailing::Passages passages;
    std::vector<BoltedPly> plies; ///< by depth

    /// The typed shear, in kN.
    geometry::Vec2 shear() const;
    /// Of unit length: that of the shear, or else as given.
    std::optional<geometry::Vec2> loadDirection() const;
    /// Whether it is a plate or a cleat, and no member.
    bool isPlate(const detailing::Body& body) const;
    detailing::BoltLimits limitsIn(const BoltedPly& ply, const catalog::RuleSet& rules) const;

    Finding::Dimension across(const PlaneGap& gap, double depth) const;
    Finding::Dimension along(std::uint32_t bolt, double fromDepth, double toDepth) const;
    std::vector<std::uint32_t> allBolts() const;
};

/// The findings of one group. Of those with the same key it keeps the worst, with the pieces of all.
class BoltFindings {
public:
    void add(Finding finding);
    std::vector<Finding> take();

private:
    std::vector<Finding> m_findings;
};

/// Each throws when the rule set lacks a limit.
void checkEdgeDistances(const BoltGroup& group, const catalog::RuleSet& rules, BoltFindings& findings);
void checkBoltSpacing(const BoltGroup& group, const catalog::RuleSet& rules, BoltFindings& findings);
void checkSpannerRoom(const BoltGroup& group, const catalog::RuleSet& rules, BoltFindings& findings);

} // namespace gusset::review
