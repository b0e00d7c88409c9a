#include "model/detailing/edits.h"
#include "model/document/connections.h"
#include "model/document/live_checks.h"
#include "tests/model/review/checked_job.h"
#include "tests/support/registry.h"

#include <QRandomGenerator>
#include <QTest>

namespace gusset::test {
namespace {

QStringList digestOf(const std::vector<review::Finding>& findings)
{
    QStringList lines;
    for (const review::Finding& finding : findings)
        lines << finding.key() + ' ' + finding.otherName + ' ' + finding.message;
    return lines;
}

void joinFrames(CheckedJob& job)
{
    job.apply(portalFrames());
    for (const QString bay : {"1", "2", "3"})
        job.document().apply(document::addFromTemplate(job.document(), "fin-plate",
                                                       {job.component('G' + bay).id, job.component('C' + bay).id}, {}));
}

bool settles(const document::LiveChecks& checks)
{
    return QTest::qWaitFor([&] { return !checks.isBusy(); }, 30'000);
}

} // namespace

class LiveChecksTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithAFullCheckAfterRandomEdits()
    {
        CheckedJob job;
        joinFrames(job);
        document::Document& document = job.document();
        document.apply(document::addFromTemplate(document, "beam-cage", {host::concrete}, {}));
        document::LiveChecks checks(document, catalog::RuleSet::named("en"));
        QRandomGenerator random(7);
        std::vector<detailing::Edit> done;
        QSet<QStringList> seen;
        for (int step = 1; step <= 32; ++step) {
            std::vector<detailing::Component> all;
            for (const detailing::Detail& detail : document.design().details())
                all.insert(all.end(), detail.components.begin(), detail.components.end());
            detailing::Component picked = all[random.bounded(static_cast<int>(all.size()))];
            const int act = random.bounded(12);
            errorOf([&] { // an edit that is refused changes nothing
                if (act < 2 && !done.empty()) {
                    document.apply(detailing::inverse(done.back()));
                    done.pop_back();
                    return;
                }
                if (act == 3)
                    picked.name = QString("N%1").arg(step);
                else
                    for (double& coordinate : picked.frame.origin)
                        coordinate += random.bounded(-12, 12);
                const detailing::Edit edit = act == 2 && document::isChecked(picked)
                                                 ? detailing::remove(document.design(), {picked.id})
                                                 : detailing::replaceComponent(document.design(), picked);
                document.apply(edit);
                done.push_back(edit);
            });
            if (step % 4 != 0) {
                QCoreApplication::processEvents();
                continue;
            }
            QVERIFY(settles(checks));
            QCOMPARE(digestOf(checks.findings()), digestOf(job.found()));
            seen << digestOf(checks.findings());
        }
        QVERIFY(seen.size() > 3);
        checks.setRules(catalog::RuleSet::named("us"));
        QVERIFY(settles(checks));
        QCOMPARE(digestOf(checks.findings()), digestOf(job.found({}, "us")));
    }

    void anEditRechecksOnlyItsNeighbourhood()
    {
        CheckedJob job;
        joinFrames(job);
        document::LiveChecks checks(job.document(), catalog::RuleSet::named("en"));
        QVERIFY(settles(checks));
        const std::vector<detailing::Component> parts = job.document().design().details().back().components;
        QCOMPARE(checks.checksMade(), 3 * parts.size());
        job.set(std::ranges::find(parts, QString("fasteners"), &detailing::Component::kind)->name, "size", "M16");
        QVERIFY(checks.isBusy());
        QVERIFY(settles(checks));
        QCOMPARE(checks.checksMade(), 4 * parts.size());
    }

    void followsTheExposureOfACage()
    {
        CheckedJob job;
        document::Document& document = job.document();
        document.apply(document::addFromTemplate(document, "beam-cage", {host::concrete}, {{"cover", 30}}));
        document::LiveChecks checks(document, catalog::RuleSet::named("en"));
        QVERIFY(settles(checks));
        QVERIFY(checks.findings().empty());
        job.apply(detailsOf(QString("{'id': '%1', 'template': 'beam-cage', 'members': ['%2'], "
                                    "'values': {'cover': 30, 'exposure': 'XD3'}}")
                                .arg(document.design().details().back().id, host::concrete)
                                .toUtf8()));
        QVERIFY(settles(checks));
        QVERIFY(!checks.findings().empty());
        QCOMPARE(checks.findings().front().required, 55);
    }
};

} // namespace gusset::test

using gusset::test::LiveChecksTest;
GUSSET_TEST(LiveChecksTest)
#include "live_checks_test.moc"
