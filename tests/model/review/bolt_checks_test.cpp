#include "model/base/quantity.h"
#include "tests/model/review/bolted_joint.h"
#include "tests/support/fixtures.h"
#include "tests/support/registry.h"

#include <QTest>

namespace gusset::test {
namespace {

using review::Finding;

const QString roomyPlate = rectangle(-50, -50, 190, 110);

/// Such as "edge-distance error 25/26.4 P".
QString briefOf(const std::vector<Finding>& findings)
{
    QStringList lines;
    for (const Finding& each : findings) {
        const QString figures =
            each.measured ? formatNumber(*each.measured, 2) + '/' + formatNumber(*each.required, 2) : QString();
        lines << QStringList{each.rule, keyOf(each.severity), figures, each.otherName}.join(' ').simplified();
    }
    lines.sort();
    return lines.join("; ");
}

} // namespace

class BoltChecksTest : public QObject {
    Q_OBJECT

private slots:
    void limits_data()
    {
        QTest::addColumn<QString>("rules");
        QTest::addColumn<QString>("plate");
        QTest::addColumn<QString>("bolts");
        QTest::addColumn<QList<double>>("place"); // along, down, gap
        QTest::addColumn<QString>("expected");
        int count = 0;
        const auto row = [&](const QString& rules, const QString& plate, const QString& bolts, const QString& expected,
                             const QList<double>& place = {500, 0, 0}) {
            QTest::addRow("%d %s", ++count, qPrintable(expected)) << rules << plate << bolts << place << expected;
        };
        const QString one = "'grade': '8.8'";
        const auto leftEdge = [](double distance) { return rectangle(-distance, -50, 60, 50); };
        const QString small = leftEdge(50);
        row("en", roomyPlate, "'pattern': {'x': '2*70', 'y': '60'}", "");
        row("us", roomyPlate, "'pattern': {'x': '2*70', 'y': '60'}", "");
        row("en", leftEdge(25), one, "edge-distance error 25/26.4 P");
        row("en", leftEdge(26.38), one, "edge-distance error 26.38/26.4 P");
        row("en", leftEdge(26.4), one, "");
        row("us", leftEdge(25.9), one, "edge-distance error 25.9/26 P");
        row("us", leftEdge(26), one, "");
        row("en", small, one, "edge-distance error 26.3/26.4 G", {26.3, 0, 0});
        row("en", small, one, "", {26.4, 0, 0});
        row("en", leftEdge(28.7), "'holes': 'oversize'", "edge-distance error 28.7/28.8 P");
        row("us", leftEdge(27.9), "'holes': 'oversize'", "edge-distance error 27.9/28 P");
        row("us", leftEdge(28), "'holes': 'oversize'", "");
        // The centre of the slot's round end is 14 from the bolt.
        row("en", leftEdge(46.9), "'holes': 'long slot x'", "edge-distance error 32.9/33 P");
        row("en", leftEdge(47), "'holes': 'long slot x'", "");
        row("en", leftEdge(32.9), "'holes': 'long slot y'", "edge-distance error 32.9/33 P");
        // The web of 8.6 is the thinner outer ply.
        row("en", leftEdge(74.5), "'exposure': 'exposed'", "edge-distance warning 74.5/74.4 P");
        row("en", leftEdge(74.4), "'exposure': 'exposed'", "");
        row("en", leftEdge(200), one, "");
        row("us", leftEdge(103.3), one, "edge-distance warning 103.3/103.2 P");
        row("us", leftEdge(103.2), one, "");

        row("en", roomyPlate, "'pattern': {'x': '48.3'}", "spacing error 48.3/48.4");
        row("en", roomyPlate, "'pattern': {'x': '48.4'}", "spacing warning 48.4/52.8");
        row("en", roomyPlate, "'pattern': {'x': '52.8'}", "");
        row("en", roomyPlate, "'pattern': {'x': '48.4'}, 'loadDirection': 'x'", "");
        row("en", roomyPlate, "'pattern': {'x': '48.4'}, 'forceX': 10, 'loadDirection': 'y'", "");
        row("en", roomyPlate, "'pattern': {'x': '52.7'}, 'loadDirection': 'y'", "spacing error 52.7/52.8");
        row("en", roomyPlate, "'pattern': {'points': [[0, 0], [40, 30]]}, 'loadDirection': 'x'",
            "spacing error 50/52.8");
        row("us", rectangle(-50, -50, 100, 50), "'pattern': {'x': '53.3'}", "spacing error 53.3/53.33");
        row("us", rectangle(-50, -50, 100, 50), "'pattern': {'x': '53.34'}", "");
        row("en", roomyPlate, "'pattern': {'x': '120.5', 'y': '60'}", "spacing warning 120.5/120.4");
        row("en", roomyPlate, "'pattern': {'x': '120.4', 'y': '60'}", "");

        row("en", small, "'holes': ['short slot x', 'normal'], 'slotLength': 26.1", "hole-size error 26.1/26 P");
        row("us", small, "'holes': ['long slot x', 'normal'], 'slotLength': 50.1", "hole-size error 50.1/50 P");
        row("us", small, "'holes': ['long slot x', 'normal'], 'slotLength': 50", "");
        row("en", small, "'type': 'ASTM F3125', 'size': '1/2'",
            "hole-size warning 14.29/13.7 G; hole-size warning 14.29/13.7 P");

        // A grip of 18.6, two washers of 3, a nut of 18 and a pitch of 2.5.
        row("en", small, "'length': 45", "bolt-length error 45/45.1");
        row("en", small, "'length': 45.1", "");
        row("us", small, "'length': 42.5", "bolt-length error 42.5/42.6");
        row("us", small, "'length': 42.6", "");
        // Its thread is 46 long, and 24.6 are clamped.
        row("en", small, "'type': 'ISO 4014', 'size': 'M20', 'length': 68.2", "bolt-length error 2.4/2.5");
        row("en", small, "'type': 'ISO 4014', 'size': 'M20', 'length': 68.1", "");

        row("en", small, one, "ply-gap error 2.1/2 G", {500, 0, 2.1});
        row("us", small, one, "", {500, 0, 2});
        row("en", rectangle(-50, -50, 50, 50), "'pattern': {'x': '100'}",
            "missed-ply error 1/2 P; ply-gap error 10/2 G");
        row("en", rectangle(-50, -50, 150, 50), "'pattern': {'x': '100'}", "missed-ply error 1/2 G", {-50, 0, 0});
        row("en", small, one, "missed-ply warning", {-200, 0, 0});
    }

    void limits()
    {
        QFETCH(QString, rules);
        QFETCH(QString, plate);
        QFETCH(QString, bolts);
        QFETCH(QList<double>, place);
        QFETCH(QString, expected);
        for (const bool isTurned : {false, true}) {
            BoltedJoint joint(isTurned);
            joint.bolt(plate, bolts, place[0], place[1], 10, place[2]);
            const std::vector<Finding> found =
                review::fastenerFindings(joint.subject(), catalog::RuleSet::named(rules));
            std::vector<Finding> named = joint.findings({}, rules);
            named.resize(found.size()); // the other checks follow
            QCOMPARE(briefOf(named), expected);
            for (const Finding& each : found) {
                QVERIFY(!each.pieces.empty());
                if (each.rule == "missed-ply")
                    continue;
                QVERIFY(!each.clause.isEmpty());
                VERIFY_NEAR((each.dimension.value().to - each.dimension->from).norm(), *each.measured, 1e-3);
            }
        }
    }

    void remediesClearTheirFindings()
    {
        const QList<QStringList> cases{{"'length': 40", "bolt-length", "50"},
                                       {"'length': 40, 'flip': true", "bolt-length", "50"},
                                       {"'type': 'ISO 4014', 'size': 'M20', 'length': 70", "bolt-length", "2"},
                                       {"'pattern': {'x': '40 70', 'y': '60'}", "spacing", "55 70"},
                                       {"'pattern': {'x': '60'}, 'holes': 'long slot x'", "spacing", "85"},
                                       {"'holes': 'long slot x', 'slotLength': 55", "hole-size", "50"}};
        for (const QStringList& each : cases) {
            BoltedJoint joint(true);
            joint.bolt(roomyPlate, each[0]);
            const Finding::Remedy remedy = joint.findings(each[1]).at(0).remedy.value();
            QCOMPARE(remedy.text, each[2]);
            joint.job.set("B", remedy.field, remedy.text);
            QCOMPARE(briefOf(joint.findings(each[1])), "");
        }
    }

    void measuresReceivedMembers()
    {
        const auto found = [](const QString& frame, const QString& rule) {
            BoltedJoint joint;
            joint.add("{'kind': 'fasteners', 'name': 'B', 'type': 'ISO 4017', 'size': 'M20', " + frame + '}');
            std::vector<Finding> all = joint.findings(rule);
            for (Finding& each : all)
                each.otherName.clear();
            return briefOf(all);
        };
        const auto onWeb = [](double y, double z) {
            return QString("'host': 'STEEL', 'frame': {'origin': [3, %1, %2], 'z': [1, 0, 0], 'x': [0, 0, 1]}")
                .arg(y)
                .arg(z);
        };
        const QString onFlange = "'host': 'STEEL', 'frame': {'origin': [%1, 120, 500], 'z': [0, 1, 0], 'x': [0, 0, 1]}";
        QCOMPARE(found(onWeb(0, 2975), "edge-distance"), "edge-distance error 25/26.4");
        QCOMPARE(found(onFlange.arg(35), "edge-distance"), "edge-distance error 25/26.4");
        QCOMPARE(found(onFlange.arg(33.6), "edge-distance"), "");
        // The flange's inner face is at 110, and its outer face is no edge.
        QCOMPARE(found(onWeb(96, 500), "edge-distance"), "");
        QCOMPARE(found(onWeb(96, 500), "spanner-room"), "spanner-room error 14/25");
        QCOMPARE(found(onWeb(85.1, 500), "spanner-room"), "spanner-room warning 24.9/25");
        QCOMPARE(found(onWeb(85, 500), "spanner-room"), "");
        const QString throughTube =
            "'host': 'TUBE', 'depth': 100, 'frame': {'origin': [40, 15, 500], 'z': [1, 0, 0], 'x': [0, 0, 1]}";
        QCOMPARE(found(throughTube, "edge-distance"), "");
        QCOMPARE(found(throughTube, "ply-gap"), "ply-gap warning 70/2");
        QCOMPARE(found(onWeb(500, 500), "missed-ply"), "missed-ply error");
    }

    void seesNotchesAndOtherGroups()
    {
        for (const bool isTurned : {false, true}) {
            BoltedJoint joint(isTurned);
            joint.bolt(
                "'outline': [[-50, -50], [190, -50], [190, 110], [40, 110], [40, 20], [15, 20], [15, 110], [-50, 110]]",
                "'grade': '8.8'");
            QCOMPARE(briefOf(joint.findings("edge-distance")), "edge-distance error 25/26.4 P");
            joint.add(QString("{'kind': 'fasteners', 'name': 'C', 'host': '%1', 'type': 'ISO 4017', 'size': 'M20', "
                              "'frame': {'origin': [0, -35, 10]}}")
                          .arg(joint.job.component("P").id));
            QCOMPARE(briefOf(joint.findings("edge-distance")), "edge-distance error 25/26.4 P");
            QCOMPARE(briefOf(joint.findings("spacing")), "spacing error 35/48.4 C");
            QCOMPARE(joint.findings("spanner-room").at(0).otherName, "C");
        }
    }

    void openingsAreEdgesButBoltHolesAreNot()
    {
        for (const double diameter : {22, 60}) {
            BoltedJoint joint(true);
            joint.bolt(roomyPlate, "'grade': '8.8'");
            review::Subject subject = joint.subject();
            const auto plate =
                std::ranges::find(subject.elements, "P", [](const auto& each) { return each.body.name; });
            const auto blank = detailing::prism(detailing::polygon({{-50, -50}, {190, -50}, {190, 110}, {-50, 110}}),
                                                -10, 0, {detailing::circle({25 + diameter / 2, 0}, diameter)});
            geometry::Mesh mesh = detailing::meshOf(blank);
            plate->body.parts = {{std::make_shared<geometry::Mesh>(mesh), subject.solution->frame}};
            const catalog::RuleSet rules = catalog::RuleSet::named("en");
            QCOMPARE(briefOf(review::fastenerFindings(subject, rules)),
                     diameter > 40 ? "edge-distance error 25/26.4" : "spacing error 36/48.4");

            const auto isSide = [&](const geometry::Triangle& each) {
                return std::abs(mesh.areaVector(each).z()) < 1e-6;
            };
            mesh.triangles.erase(std::ranges::find_if(mesh.triangles, isSide));
            plate->body.parts.front().mesh = std::make_shared<geometry::Mesh>(mesh);
            VERIFY_CONTAINS(review::fastenerFindings(subject, rules).back().message, "P is not closed");
        }
    }

    void saysWhatItCannotCheck()
    {
        for (const QString type : {"ISO 13918", "Wood screw", "Headed anchor", "DIN 124"}) {
            BoltedJoint joint;
            joint.bolt(
                roomyPlate,
                QString("'type': '%1', 'size': '%2'").arg(type, catalog::Lookup().names("fasteners", type).front()));
            QCOMPARE(briefOf(joint.findings("fasteners")), "fasteners not-checked");
        }
    }

    void followsAnOfficeRuleSet()
    {
        BoltedJoint joint;
        joint.bolt(rectangle(-30, -30, 60, 50), "'loadDirection': 'x', 'length': 40");
        const QByteArray builtIn = contentsOf(sourcePath("resources/rules/en.txt"));
        const QString path = joint.job.path("office.txt");
        writeFile(path, QByteArray(builtIn).replace("end               | 1.2", "end | 1.5"));
        QCOMPARE(briefOf(joint.findings("edge-distance", path)), "edge-distance error 30/33 P");

        writeFile(path, QByteArray(builtIn).replace("[bolt_sizes:", "[unused:"));
        VERIFY_CONTAINS(joint.findings("fasteners", path).at(0).message, "no row for bolts of 20 mm");
        QCOMPARE(joint.findings("fasteners", path).size(), 1U);
        QCOMPARE(joint.findings("bolt-length", path).size(), 1U);
    }
};

GUSSET_TEST(BoltChecksTest)

} // namespace gusset::test

#include "bolt_checks_test.moc"
