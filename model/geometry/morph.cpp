#include "model/geometry/morph.h"

#include "model/geometry/measures.h"
#include "model/geometry/planar.h"

#include <algorithm>

namespace gusset::geometry {
namespace {

/// A point's place within its loop's box, and the directions in which the loop arrives and leaves.
using PointTraits = Eigen::Matrix<double, 6, 1>;

std::vector<PointTraits> traitsOf(const Loop& loop)
{
    const Box2 box = boxOf(loop);
    const std::size_t count = loop.size();
    std::vector<PointTraits> traits(count);
    for (std::size_t point = 0; point < count; ++point)
        traits[point] << 2 * (loop[point] - box.min()).cwiseQuotient(box.sizes().cwiseMax(1e-9)),
            (loop[point] - loop[(point + count - 1) % count]).normalized(),
            (loop[(point + 1) % count] - loop[point]).normalized();
    return traits;
}

/// Pairs each point with a like one of the longer `model`, in order, and fills the gaps with points on the edges.
Loop filledLike(const Loop& loop, const Loop& model)
{
    const std::vector<PointTraits> own = traitsOf(loop);
    const std::vector<PointTraits> wanted = traitsOf(model);
    const auto unlike = [&](const PointTraits& traits) { return (traits - own.front()).squaredNorm(); };
    const auto start = static_cast<std::size_t>(std::ranges::min_element(wanted, {}, unlike) - wanted.begin());

    // least[point][skipped]: the best sum up to that point, with at most so many of the model's points left out.
    const std::size_t spare = model.size() - loop.size();
    std::vector least(loop.size(), std::vector<double>(spare + 1, 0));
    for (std::size_t point = 1; point < loop.size(); ++point) {
        for (std::size_t skipped = 0; skipped <= spare; ++skipped) {
            const double sum = least[point - 1][skipped] +
                               (own[point] - wanted[(start + point + skipped) % model.size()]).squaredNorm();
            least[point][skipped] = skipped > 0 ? std::min(sum, least[point][skipped - 1]) : sum;
        }
    }
    Loop result(model.size());
    std::size_t next = model.size();
    std::size_t skipped = spare;
    for (std::size_t point = loop.size(); point-- > 0;) {
        while (skipped > 0 && least[point][skipped - 1] <= least[point][skipped])
            --skipped;
        const std::size_t first = point + skipped;
        const Vec2 step = (loop[(point + 1) % loop.size()] - loop[point]) / static_cast<double>(next - first);
        for (std::size_t slot = first; slot < next; ++slot)
            result[(start + slot) % model.size()] = loop[point] + static_cast<double>(slot - first) * step;
        next = first;
    }
    return result;
}

bool matchLoops(const std::vector<Loop*>& loops)
{
    constexpr std::size_t mostPairs = 4'000'000;
    const Loop model = **std::ranges::max_element(loops, {}, [](const Loop* loop) { return loop->size(); });
    for (Loop* loop : loops) {
        if (loop->size() < 3 || loop->size() * (model.size() - loop->size()) > mostPairs)
            return false;
        if ((signedArea(*loop) < 0) != (signedArea(model) < 0))
            std::reverse(loop->begin() + 1, loop->end());
        if (loop->size() < model.size())
            *loop = filledLike(*loop, model);
    }
    return true;
}

} // namespace

bool matchPoints(std::span<Region> regions)
{
    const std::size_t holes = regions.front().holes.size();
    for (std::size_t position = 0; position <= holes; ++position) {
        std::vector<Loop*> loops;
        for (Region& region : regions) {
            if (region.holes.size() != holes)
                return false;
            loops.push_back(position == holes ? &region.outer : &region.holes[position]);
        }
        if (!matchLoops(loops))
            return false;
    }
    return true;
}

Region blend(const Region& first, const Region& second, double share)
{
    const auto move = [&](Loop& loop, const Loop& target) {
        for (std::size_t point = 0; point < loop.size(); ++point)
            loop[point] += share * (target[point] - loop[point]);
    };
    Region result = first;
    move(result.outer, second.outer);
    for (std::size_t hole = 0; hole < result.holes.size(); ++hole)
        move(result.holes[hole], second.holes[hole]);
    return result;
}

} // namespace gusset::geometry
