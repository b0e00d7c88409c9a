#include "tests/bench/checking.h"

#include "model/document/connections.h"
#include "model/document/live_checks.h"
#include "tests/bench/timing.h"
#include "tests/model/templates/frame_model.h"

#include <QCoreApplication>

#include <cstdio>
#include <ctime>

namespace gusset::bench {
namespace {

struct CheckingCost {
    double seconds = HUGE_VAL;
    double processorSeconds = HUGE_VAL;
    std::size_t findings = 0;
};

double processorSecondsOf(const std::function<void()>& work)
{
    const std::clock_t start = std::clock();
    work();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

CheckingCost reportCheckingAll(const char* title, const document::Document& document)
{
    const catalog::RuleSet rules = catalog::RuleSet::named("en");
    CheckingCost cost;
    const auto check = [&] { cost.findings = document::checkAll(document, rules).size(); };
    for (int run = 0; run < 3; ++run) {
        const double used = processorSecondsOf([&] { cost.seconds = std::min(cost.seconds, secondsOf(check)); });
        cost.processorSeconds = std::min(cost.processorSeconds, used);
    }
    std::printf("Check %s: %.3f s, %.3f s of processor time, %zu findings\n", title, cost.seconds,
                cost.processorSeconds, cost.findings);
    return cost;
}

/// Each is a beam on a column's flange, in a frame that is turned in plan.
void addFinPlates(test::Job& job, int count)
{
    QByteArrayList members;
    for (int i = 0; i < count; ++i) {
        const int row = i / 40;
        const auto at = [&](int along, int height) {
            const geometry::Vec2 place =
                Eigen::Rotation2Dd(std::atan2(3, 4)) * geometry::Vec2(5000 * (i % 40) + along, 20'000 + 5000 * row);
            return QString("'origin': [%1, %2, %3]").arg(place.x(), 0, 'f').arg(place.y(), 0, 'f').arg(height);
        };
        members << test::memberDetail("column", QString("C%1").arg(i), at(0, 0) + ", 'x': [-3, 4, 0]",
                                      "'section': 'HEA 200', 'length': 3500")
                << test::memberDetail("beam", QString("G%1").arg(i), at(105, 3000) + ", 'x': [4, 3, 0]",
                                      "'section': 'IPE 300', 'length': 4790");
    }
    job.apply(test::detailsOf(members.join(',')));
    for (int i = 0; i < count; ++i)
        job.document().apply(document::addFromTemplate(
            job.document(), "fin-plate",
            {job.component(QString("G%1").arg(i)).id, job.component(QString("C%1").arg(i)).id}, {}));
}

void reportTemplate(const char* title, const QString& key, const QString& kind, const QString& sizes)
{
    test::Job job;
    job.apply(test::detailsOf(test::memberDetail(kind, "H", "'origin': [0, 50000, 0], 'x': [4, 3, 0]", sizes)));
    job.document().apply(document::addFromTemplate(job.document(), key, {job.component("H").id}, {}));
    reportCheckingAll(title, job.document());
}

} // namespace

void reportChecking()
{
    test::Job job;
    addFinPlates(job, 1000);
    const CheckingCost all = reportCheckingAll("1,000 fin plates with their bolts and welds", job.document());

    const document::LiveChecks checks(job.document(), catalog::RuleSet::named("en"));
    const auto settle = [&] {
        while (checks.isBusy())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    };
    settle();
    const std::size_t before = checks.checksMade();
    job.set(job.document().design().details().back().components.front().name, "thickness", "12");
    const double again = processorSecondsOf(settle);
    std::printf("After one edit: %zu of %zu components again, in %.4f times the processor time\n",
                checks.checksMade() - before, before, again / all.processorSeconds);

    reportTemplate("the mats of a slab of 30 by 20 m", "slab-mat", "slab",
                   "'length': 30000, 'width': 20000, 'thickness': 250");
    reportTemplate("the cage of a beam of 12 m", "beam-cage", "beam",
                   "'section': 'rectangle', 'width': 400, 'depth': 600, 'length': 12000");
    reportTemplate("the cage of a round column of 6 m", "column-cage", "column",
                   "'section': 'round', 'diameter': 800, 'length': 6000");
}

} // namespace gusset::bench
