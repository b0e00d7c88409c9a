#include "tests/bench/many_connections.h"

#include "model/base/global_id.h"
#include "model/detailing/edits.h"
#include "model/detailing/fields.h"
#include "model/document/arranging.h"
#include "model/document/connections.h"
#include "tests/bench/timing.h"
#include "tests/support/hosts.h"

#include <cstdio>

namespace gusset::bench {
namespace {

constexpr std::array counts{100, 1000, 10'000};
constexpr std::array titles{"Add all in one edit, for each", "Open them, for each", "Edit one plate",
                            "Add one plate and undo it", "Delete the first and undo it"};
using Costs = std::array<double, titles.size()>;

double leastSecondsOf(int runs, const std::function<void()>& work)
{
    double least = HUGE_VAL;
    for (int run = 0; run < runs; ++run)
        least = std::min(least, secondsOf(work));
    return least;
}

/// Beams of our own in a grid, each with a bolted plate.
detailing::Edit connections(int count)
{
    test::Job job;
    job.apply(
        test::detailsWith(R"({"kind": "beam", "name": "Beam 1", "frame": {}, "section": "IPE 300", "length": 2000},
        {"kind": "plate", "name": "P1", "host": "Beam 1", "frame": {"origin": [500, 3.55, 0], "z": [0, 1, 0]},
         "outline": [[-50, -50], [190, -50], [190, 110], [-50, 110]], "thickness": 10},
        {"kind": "fasteners", "name": "B1", "host": "P1", "frame": {"origin": [0, 0, 10]}, "type": "ISO 4017",
         "size": "M20", "pattern": {"x": "2*70", "y": "60"}})"));
    std::vector copies(count, document::bundleOf(job.document(), {job.component("Beam 1").id}));
    job.document().apply(detailing::remove(job.document().design(), {job.component("Beam 1").id}));
    for (int i = 0; i < count; ++i) {
        const int row = i / 50;
        for (document::Bundle::Part& part : copies[i].parts)
            part.world.pretranslate(geometry::Vec3(3000.0 * (i % 50), 10'000 + 3000.0 * row, 0));
    }
    return document::addCopies(job.document(), copies).edit;
}

Costs costsAmong(int count)
{
    const int longRuns = count > 1000 ? 1 : 3;
    constexpr int shortRuns = 100;
    const detailing::Edit all = connections(count);
    test::Job job;
    document::Document& document = job.document();
    const auto perform = [&](const detailing::Edit& edit) { document.apply(document::completed(document, edit)); };
    const auto performAndUndo = [&](const detailing::Edit& edit) {
        perform(edit);
        document.apply(detailing::inverse(edit));
    };
    Costs costs;
    costs.fill(HUGE_VAL);
    for (int run = 0; run < longRuns; ++run) {
        if (run > 0)
            document.apply(detailing::inverse(all));
        costs[0] = std::min(costs[0], secondsOf([&] { perform(all); }) / count);
    }
    document.exportTo(job.path("many.ifc"), {});
    costs[1] = leastSecondsOf(longRuns, [&] { document::Document(job.path("many.ifc")).load(); }) / count;

    const detailing::Design& design = document.design();
    detailing::Component plate = design.details()[count / 2].components.at(1);
    costs[2] = leastSecondsOf(shortRuns, [&] {
        plate = detailing::withField(plate, "thickness", plate.number("thickness") == 10 ? "12" : "10");
        perform(detailing::replaceComponent(design, plate));
    });
    plate.id = newGlobalId();
    plate.name.clear();
    plate.frame.origin.x() += 1000;
    costs[3] = leastSecondsOf(shortRuns, [&] { performAndUndo(detailing::addComponent(design, plate)); });
    costs[4] = leastSecondsOf(shortRuns, [&] { performAndUndo(detailing::remove(design, {design.details()[0].id})); });
    return costs;
}

} // namespace

void reportManyConnections()
{
    std::array<Costs, counts.size()> costs{};
    std::ranges::transform(counts, costs.begin(), costsAmong);
    for (std::size_t task = 0; task < titles.size(); ++task) {
        std::printf("%s: %.3f ms among %d connections", titles[task], 1e3 * costs[0][task], counts[0]);
        for (std::size_t size = 1; size < counts.size(); ++size)
            std::printf(", %.2f times that among %d", costs[size][task] / costs[0][task], counts[size]);
        std::puts("");
    }
}

} // namespace gusset::bench
