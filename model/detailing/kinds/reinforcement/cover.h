#pragma once

#include "model/detailing/component.h"
#include "model/detailing/site.h"
#include "model/detailing/solution.h"
#include "model/geometry/box_tree.h"
#include "model/geometry/nearest.h"

#include <functional>

namespace gusset::detailing {

/// The outer faces of a host in some frame, to measure covers to.
class HostSkin {
public:
    HostSkin(const Body& host, const geometry::Transform& toWorld);

    /// The lesser of `limit` and the distance from a chord.
    double distance(const geometry::Vec3& from, const geometry::Vec3& to, double limit) const;
    /// Whether a chord is as far from each face as `needed` says for its normal, which may point in or out. No more
    /// than `most` is needed.
    bool isClear(const geometry::Vec3& from, const geometry::Vec3& to, double most,
                 const std::function<double(const geometry::Vec3&)>& needed) const;

    /// Visits at least the facets within `reach` of a chord, those between two parts of the host too.
    void forEachFacetNear(const geometry::Segment& chord, double reach,
                          const std::function<void(const geometry::Facet&)>& visit) const;
    /// False at a point of a facet that has concrete on both sides.
    bool isFreeAt(const geometry::Facet& facet, const geometry::Vec3& point) const;

private:
    const Body& m_host;
    geometry::Transform m_toWorld;
    std::vector<geometry::Facet> m_facets;
    geometry::BoxTree m_tree;
};

/// How far something must draw back until it is clear. Zero when up to `furthest` does not help.
double leastRetreat(double furthest, const std::function<bool(double)>& isClear);

/// Measures the solved pieces against every face of the host. Where they have less than the least cover that was asked,
/// adds the figure "leastCover" and a note.
void noteShortCover(const Component& component, const Body& host, Solution& solution);

} // namespace gusset::detailing
