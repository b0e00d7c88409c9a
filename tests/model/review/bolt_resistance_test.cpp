#include "model/review/checks/bolt_code.h"
#include "model/review/resistance.h"
#include "tests/model/review/bolted_joint.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"
#include "tests/support/registry.h"

#include <QTest>

namespace gusset::test {
namespace {

/// The published fin plate: two lines of five M20 in 10 mm of S275, with e1 40, e2 50, p1 70 and p2 60.
const QString finPlate = rectangle(-50, -320, 110, 40) + ", 'material': 'S275'";
const QString tenBolts =
    "'pattern': {'points': [[0, 0], [60, 0], [0, -70], [60, -70], [0, -140], [60, -140], [0, -210], "
    "[60, -210], [0, -280], [60, -280]]}, ";
const QString lapPlate = rectangle(-50, -50, 120, 50) + ", 'material': 'S275'";

struct Loaded : BoltedJoint {
    Loaded(const QString& plate, const QString& bolts, const QString& rules = "en", double thickness = 10)
        : BoltedJoint(true)
    {
        bolt(plate, bolts, 500, 140, thickness);
        working = review::resistanceOf(subject(), catalog::RuleSet::named(rules)).value();
    }

    /// The utilisation in the last step whose title starts so.
    double in(const QString& title) const
    {
        const auto found = std::find_if(working.steps.rbegin(), working.steps.rend(),
                                        [&](const auto& step) { return step.title.startsWith(title); });
        return found == working.steps.rend() ? -1 : found->utilisation.value();
    }

    review::Resistance working;
};

} // namespace

class BoltResistanceTest : public QObject {
    Q_OBJECT

private slots:
    void reproducesPublishedResistances()
    {
        const Loaded single(lapPlate, "'forceX': 50, 'forceTension': 60");
        VERIFY_NEAR(50 / single.in("Shear in"), 94.1, 0.05);
        VERIFY_NEAR(60 / single.in("Tension"), 141.1, 0.05);
        VERIFY_NEAR(single.in("Shear with"), 50 / 94.08 + 60 / (1.4 * 141.12), 1e-6);
        VERIFY_NEAR(60 / single.in("Punching through P"), 209.6, 0.1);
        VERIFY_NEAR(50 / single.in("Bearing in P"), 1.5 * 430 * 20 * 10 / 1250, 1e-6); // a single lap with one row
        QCOMPARE(single.working.forces, "shear x 50 kN, tension 60 kN");
        VERIFY_CONTAINS(single.working.steps[1].numbers, "0.6 × 800 × 245 / 1.25 = 94.1 kN");
        for (const char* part : {"members", "plates in bending", "block tearing", "welds", "prying"})
            VERIFY_CONTAINS(single.working.notChecked.join(' '), part);

        VERIFY_NEAR(10 / Loaded(finPlate, tenBolts + "'forceY': -100").in("Bearing in P"), 89, 89 * 0.015);
        VERIFY_NEAR(10 / Loaded(finPlate, tenBolts + "'forceX': 100").in("Bearing in P"), 114, 114 * 0.015);
        const Loaded eccentric(finPlate, tenBolts + "'forceY': -100, 'forceArm': 80");
        VERIFY_NEAR(100 / eccentric.in("Shear in"), 584, 0.5);
        VERIFY_NEAR(eccentric.in("Bearing in P"), std::hypot(12.243 / 88.31, 10.467 / 113.35), 1e-3);
        VERIFY_NEAR(100 / Loaded(finPlate, tenBolts + "'forceY': -100, 'forceMoment': 8").in("Shear in"), 584, 0.5);

        const QString line = "'pattern': {'x': '2*70'}, 'forceX': 30";
        const auto endPlate = [](double end) { return rectangle(-end, -30, 140 + end, 30) + ", 'material': 'S275'"; };
        VERIFY_NEAR(10 / Loaded(endPlate(40), line, "en", 12).in("Bearing in P"), 107, 107 * 0.015);
        VERIFY_NEAR(10 / Loaded(endPlate(80), line, "en", 12).in("Bearing in P"), 142, 142 * 0.015);
    }

    void followsAisc()
    {
        // By hand from 54, 68 and 90 ksi: 17.9, 22.5 and 29.8 kips for a 3/4" A325.
        constexpr double kip = 4.44822;
        const QString bolt = "'type': 'ASTM F3125', 'size': '3/4', 'forceX': 50, ";
        const QString plate = rectangle(-30, -50, 120, 50) + ", 'material': 'A36'";
        const Loaded threaded(plate, bolt + "'forceTension': 60", "us");
        VERIFY_NEAR(50 / threaded.in("Shear in") / kip, 17.9, 0.05);
        VERIFY_NEAR(60 / threaded.in("Tension") / kip, 29.8, 0.05);
        VERIFY_NEAR(threaded.in("Shear with"), (50 / 79.52 + 60 / 132.54) / 1.3, 1e-3);
        VERIFY_NEAR(50 / threaded.in("Bearing in P"), 0.75 * 1.2 * (30 - 20.6375 / 2) * 10 * 0.4, 1e-3);
        VERIFY_NEAR(50 / threaded.in("Bearing in G"), 0.75 * 2.4 * 19.05 * 8.6 * 0.49, 1e-3);
        VERIFY_NEAR(50 / Loaded(plate, bolt + "'forceThreads': 'excluded', 'length': 50.8", "us").in("Shear in") / kip,
                    22.5, 0.05);
        VERIFY_CONTAINS(Loaded(plate, bolt + "'holes': 'oversize'", "us").working.notChecked.front(), "slip-critical");
    }

    void reducesWhereTheStandardDoes()
    {
        const QString pair = "'pattern': {'x': '70'}, 'forceX': 20, ";
        const double normal = Loaded(lapPlate, pair + "'holes': 'normal'").in("Bearing in G");
        VERIFY_NEAR(normal / Loaded(lapPlate, pair + "'holes': 'short slot y'").in("Bearing in G"), 0.6, 1e-9);
        VERIFY_NEAR(10 / Loaded(lapPlate, pair + "'holes': 'oversize'").in("Bearing in P"), 0.8 * 2.5 * 50 / 72 * 68.8,
                    1e-6);
        QVERIFY(!Loaded(lapPlate, pair + "'holes': 'short slot x'").working.utilisation);
        VERIFY_NEAR(10 / Loaded(lapPlate, pair + "'grade': '10.9'").in("Shear in"), 98, 1e-6);
        // A fully threaded bolt has no plain shank to offer.
        VERIFY_NEAR(10 / Loaded(lapPlate, pair + "'forceThreads': 'excluded'").in("Shear in"), 94.08, 1e-6);
        VERIFY_NEAR(10 /
                        Loaded(rectangle(-50, -50, 750, 50), "'pattern': {'x': '10*70'}, 'forceX': 110").in("Shear in"),
                    0.9 * 94.08, 1e-6);
        QVERIFY(Loaded(lapPlate, "'forceMoment': 1").working.utilisation > 1);
    }

    void sharesBetweenTwoPlanes()
    {
        Loaded joint(lapPlate, "'pattern': {'x': '70'}, 'forceX': 100");
        const double inOne = joint.in("Bearing in P");
        const double inWeb = joint.in("Bearing in G");
        joint.add(
            QString(
                "{'kind': 'plate', 'name': 'Q', 'host': '%1', 'thickness': 10, %2, 'frame': {'origin': [0, 0, -18.6]}}")
                .arg(joint.job.component("P").id, lapPlate));
        joint.working = review::resistanceOf(joint.subject(), catalog::RuleSet::named("en")).value();
        VERIFY_NEAR(joint.in("Shear in"), 25 / 94.08, 1e-6);
        VERIFY_NEAR(joint.in("Bearing in Q"), inOne / 2, 1e-6);
        VERIFY_NEAR(joint.in("Bearing in G"), inWeb, 1e-6);
        joint.job.set("B", "forcePlanes", "3");
        VERIFY_CONTAINS(joint.findings("resistance").at(0).message, "3 plies cannot have 3 shear planes");
    }

    void failsJustBeyondItsResistance()
    {
        QVERIFY(Loaded(lapPlate, "'forceX': 94.08").findings("resistance").empty());
        const review::Finding finding = Loaded(lapPlate, "'forceX': 94.2").findings("resistance").at(0);
        QVERIFY(finding.isOpenError());
        VERIFY_NEAR(finding.measured.value(), 94.2 / 94.08, 1e-9);
        BoltedJoint unloaded;
        unloaded.bolt(lapPlate, "'forceArm': 80");
        QVERIFY(!review::resistanceOf(unloaded.subject(), catalog::RuleSet::named("en")));
    }

    void neverAssumesASteel()
    {
        const QString plate = rectangle(-50, -50, 120, 50) + ", 'material': 'Metal'";
        Loaded unknown(plate, "'forceX': 50");
        QVERIFY(!unknown.working.utilisation);
        QCOMPARE(unknown.findings("resistance").at(0).severity, review::Finding::Severity::NotChecked);
        VERIFY_CONTAINS(unknown.working.notChecked.front(), "Bearing in P: the strength of 'Metal'");
        VERIFY_NEAR(50 / Loaded(plate, "'forceX': 50, 'forceSteel': 'S235'").working.utilisation.value(), 86.4, 1e-6);
        QVERIFY(!Loaded(lapPlate, "'forceX': 50, 'grade': 'A2-70'").working.utilisation);

        const QList<std::pair<QString, double>> names{{"STEEL/S355JR", 490},
                                                      {"Steel s 275", 430},
                                                      {"S235JRG2", 360},
                                                      {"Steel ASTM A992", 450},
                                                      {"STEEL/A36", 400},
                                                      {"A572-GR.50", 450},
                                                      {"A572 Grade 42", 0},
                                                      {"S355MC", 0},
                                                      {"HEA360", 0},
                                                      {"BS 4360", 0},
                                                      {"", 0}};
        for (const auto& [name, strength] : names)
            QCOMPARE(review::steelStrength(name, 10, catalog::Lookup()).value_or(std::pair(QString(), 0.0)).second,
                     strength);
        QCOMPARE(review::steelStrength("S355", 50, catalog::Lookup()).value().second, 470);
        QVERIFY(!review::steelStrength("S355", 90, catalog::Lookup()));
    }

    void commandLinePrintsTheWorking()
    {
        Loaded joint(rectangle(-25, -50, 120, 50) + ", 'material': 'S275'", "'forceX': 100");
        writeFile(joint.job.path("loaded.ifc"), joint.job.save());
        const auto check = [&](const QStringList& options) {
            return runProgram(binaryPath("gusset"), QStringList{"check", joint.job.path("loaded.ifc")} + options);
        };
        const Run run = check({"--json"});
        const QJsonDocument json = QJsonDocument::fromJson(run.output);
        QCOMPARE(run.exitCode, 1);
        // The plate reaches 190 below the axis, and the flange of an IPE 400 starts at 186.5.
        QCOMPARE(json["findings"][0]["rule"], "clash");
        QCOMPARE(json["findings"][1]["rule"], "edge-distance");
        QCOMPARE(json["findings"][1]["measured"], 25);
        QCOMPARE(json["findings"][1]["required"], 26.4);
        QCOMPARE(json["findings"][2]["rule"], "resistance");
        QCOMPARE(json["resistances"][0]["component"], "B");
        VERIFY_NEAR(json["resistances"][0]["utilisation"].toDouble(), 100 / (2.5 * 25 / 66 * 68.8), 1e-3);
        const QString text = QString::fromUtf8(check({}).output);
        VERIFY_CONTAINS(text, "Fv,Rd = αv fub As / γM2");
        VERIFY_CONTAINS(text, "block tearing");
    }
};

GUSSET_TEST(BoltResistanceTest)

} // namespace gusset::test

#include "bolt_resistance_test.moc"
