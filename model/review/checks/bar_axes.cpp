#include "model/review/checks/bar_axes.h"

#include "model/base/error.h"

namespace gusset::review {
namespace {

using geometry::Segment;
using geometry::Vec3;

void appendRodChords(const detailing::Rod& rod, std::vector<BarChord>& chords)
{
    constexpr double sag = 0.02; // mm
    const std::size_t first = chords.size();
    for (const detailing::Stretch& stretch : detailing::axisOf(rod)) {
        const double count = std::max(1.0, std::ceil(stretch.angle * std::sqrt(rod.bendRadius / (8 * sag))));
        for (int i = 0; i < count; ++i) {
            const Segment axis{stretch.at(i / count), stretch.at((i + 1) / count)};
            chords.push_back({axis, axis, rod.radius});
        }
    }
    chords[first].startsRod = chords.back().endsRod = true;
    for (const bool atStart : {true, false}) {
        // A curved end may have several chords within a radius of it.
        double left = rod.radius;
        std::size_t passed = 0;
        const auto coreAt = [&](std::size_t i) -> Segment& {
            return chords[atStart ? first + i : chords.size() - 1 - i].core;
        };
        for (; passed + 1 < chords.size() - first && coreAt(passed).length() < left; ++passed)
            left -= coreAt(passed).length();
        Segment& core = coreAt(passed);
        Vec3& end = atStart ? core.from : core.to;
        end += core.direction() * std::min(left, core.length()) * (atStart ? 1 : -1);
        for (std::size_t i = 0; i < passed; ++i)
            coreAt(i) = {end, end};
    }
}

std::vector<geometry::Box3> boxesOfChords(const std::vector<BarChord>& chords)
{
    std::vector<geometry::Box3> boxes;
    boxes.reserve(chords.size());
    for (const BarChord& chord : chords)
        boxes.push_back(chord.core.box(chord.radius));
    return boxes;
}

} // namespace

std::vector<BarChord> chordsOf(const detailing::Solution& solution, const geometry::Transform& frame)
{
    const geometry::Transform toFrame = frame.inverse() * solution.placement;
    std::vector<BarChord> all;
    std::uint32_t piece = 0;
    for (const detailing::PieceSet& set : solution.pieces) {
        std::vector<BarChord> shape;
        for (const detailing::Solid& solid : set.type.solids)
            appendRodChords(std::get<detailing::Rod>(solid), shape);
        for (const Vec3& point : set.points) {
            for (BarChord chord : shape) {
                for (Vec3* end : {&chord.axis.from, &chord.axis.to, &chord.core.from, &chord.core.to})
                    *end = toFrame * Vec3(*end + point);
                chord.piece = piece;
                all.push_back(chord);
            }
            ++piece;
        }
    }
    return all;
}

double BarPair::sharedLength() const
{
    constexpr double parallel = 0.996; // the cosine of 5 degrees
    const Vec3 along = own.axis.direction();
    if (std::abs(along.dot(other.axis.direction())) < parallel)
        return 0;
    const double from = along.dot(other.axis.from - own.axis.from);
    const double to = along.dot(other.axis.to - own.axis.from);
    const double shared = std::min(std::max(from, to), own.axis.length()) - std::max(std::min(from, to), 0.0);
    return shared > 0.01 ? shared : 0;
}

BarAxes::BarAxes(const detailing::Solution& solution)
    : m_solution(solution), m_chords(chordsOf(solution, solution.placement)), m_tree(boxesOfChords(m_chords))
{
}

bool BarAxes::forEachPair(const detailing::Solution& other, double limit,
                          const std::function<void(const BarPair&)>& visit) const
{
    const bool isOwn = &other == &m_solution;
    if (isOwn ? other.count() < 2 : m_solution.box.exteriorDistance(other.box) > std::max(limit, 0.0))
        return true;
    const std::vector<BarChord> others = isOwn ? std::vector<BarChord>() : chordsOf(other, m_solution.placement);
    constexpr std::size_t mostPairs = 100'000;
    std::size_t pairs = 0;
    for (const BarChord& chord : isOwn ? m_chords : others) {
        if (pairs > mostPairs)
            return false;
        m_tree.forEachOverlapping(chord.core.box(std::max(0.0, chord.radius + limit)), [&](std::uint32_t position) {
            const BarChord& own = m_chords[position];
            if (isOwn && own.piece >= chord.piece)
                return;
            if (const BarPair pair{own, chord, geometry::shortestWay(own.core, chord.core)}; pair.gap() < limit) {
                // The layers of a large mat touch at every crossing, and rightly.
                pairs += limit < 0 || pair.sharedLength() > 0 ? 1 : 0;
                visit(pair);
            }
        });
    }
    return true;
}

Finding::Dimension BarAxes::dimensionOf(const BarPair& pair) const
{
    const Vec3 across = pair.way.length() > 1e-6 ? pair.way.direction() : pair.own.axis.direction().unitOrthogonal();
    return {m_solution.placement * Vec3(pair.way.from + pair.own.radius * across),
            m_solution.placement * Vec3(pair.way.to - pair.other.radius * across)};
}

Finding tooManyPairs(const QString& rule, const QString& otherId)
{
    return {.rule = rule,
            .severity = Finding::Severity::NotChecked,
            .message = tr("Bars are too near one another in so many places that not all were measured."),
            .otherId = otherId,
            .aspect = "too many"};
}

void addPiece(Finding& finding, std::uint32_t piece)
{
    if (const auto place = std::ranges::lower_bound(finding.pieces, piece);
        place == finding.pieces.end() || *place != piece)
        finding.pieces.insert(place, piece);
}

double withoutNoise(double length)
{
    return std::round(length * 1e3) / 1e3 + 0.0;
}

} // namespace gusset::review
