#pragma once

#include "model/detailing/solution.h"
#include "model/geometry/box_tree.h"
#include "model/geometry/nearest.h"
#include "model/review/finding.h"

#include <functional>

namespace gusset::review {

/// A straight stretch of a bar's axis, or a chord of one of its bends.
struct BarChord {
    geometry::Segment axis;
    geometry::Segment core; ///< short of the bar's cut ends, so that a ball rolled along it stays inside the bar
    double radius = 0;
    std::uint32_t piece = 0;
    bool startsRod = false;
    bool endsRod = false;
};

/// Of all pieces in order, in the coordinates of a frame in the world.
std::vector<BarChord> chordsOf(const detailing::Solution& solution, const geometry::Transform& frame);

/// Two chords of different bars.
struct BarPair {
    const BarChord& own;
    const BarChord& other;
    geometry::Segment way; ///< between their cores

    /// Negative where they overlap.
    double gap() const { return way.length() - own.radius - other.radius; }
    /// How far they run beside one another. Zero for bars that cross.
    double sharedLength() const;
};

/// The axes of a component's bars, in the coordinates of its placement, where its rows lie along the axes.
class BarAxes {
public:
    explicit BarAxes(const detailing::Solution& solution);

    /// Visits each pair whose gap is less than `limit`. For its own solution, each pair of pieces comes one way round.
    /// False when it stopped, because too many overlap or lie side by side.
    bool forEachPair(const detailing::Solution& other, double limit,
                     const std::function<void(const BarPair&)>& visit) const;
    /// From surface to surface, in the world.
    Finding::Dimension dimensionOf(const BarPair& pair) const;

private:
    const detailing::Solution& m_solution;
    std::vector<BarChord> m_chords;
    geometry::BoxTree m_tree;
};

/// Says that forEachPair stopped.
Finding tooManyPairs(const QString& rule, const QString& otherId);

/// Keeps a finding's pieces in order, each once.
void addPiece(Finding& finding, std::uint32_t piece);

/// To a thousandth of a millimetre.
double withoutNoise(double length);

} // namespace gusset::review
