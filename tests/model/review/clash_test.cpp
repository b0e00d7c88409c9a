#include "model/document/connections.h"
#include "tests/model/review/checked_job.h"
#include "tests/support/registry.h"

#include <QTest>

namespace gusset::test {
namespace {

QString squarePlate(const QString& name, const QString& host, const QString& frame, double side = 100,
                    double thickness = 10, const QString& more = {})
{
    return QString("{'kind': 'plate', 'name': '%1', 'host': '%2', 'frame': {%3}, 'thickness': %5, "
                   "'outline': [[0, 0], [%4, 0], [%4, %4], [0, %4]]%6}")
        .arg(name, host, frame, QString::number(side), QString::number(thickness), more);
}

/// On the end of the concrete beam, which slopes and is turned in plan.
QString endPlate(const QString& name, double x, double lift = 0, double side = 100, double thickness = 10)
{
    return squarePlate(name, "CONCRETE", QString("'origin': [%1, %2, %3]").arg(x).arg(50 - side / 2).arg(3000 + lift),
                       side, thickness);
}

QString clashesOf(const QStringList& components)
{
    CheckedJob job;
    job.add(components.join(','));
    return job.told("clash");
}

} // namespace

class ClashTest : public QObject {
    Q_OBJECT

private slots:
    void touchingIsNoClash()
    {
        const QString first = endPlate("A", 0);
        QCOMPARE(clashesOf({first, endPlate("B", 100)}), "");
        QCOMPARE(clashesOf({first, endPlate("B", 0, 10)}), "");
        QCOMPARE(clashesOf({first, endPlate("B", 99.6)}), "");
        QCOMPARE(clashesOf({first, endPlate("B", 99.4)}), "B error clash 0.6/0");
        QCOMPARE(clashesOf({first, endPlate("B", 30, 7)}), "B error clash 3/0");
        QCOMPARE(clashesOf({endPlate("B", 30, 7), first}), "B error clash 3/0");
    }

    void aHeapIsNamedWholeButNotMeasuredPairByPair()
    {
        CheckedJob job;
        job.add(squarePlate("P", "CONCRETE", "'origin': [0, 0, 3000]", 100, 10, ", 'pattern': {'x': '499*0.1 900'}"));
        const review::Finding heap = job.found("clash").at(0);
        QCOMPARE(heap.message, "Its pieces overlap one another by 10 mm or more.");
        QCOMPARE(heap.pieces.size(), 500U); // all but the last

        CheckedJob bars;
        bars.add("{'kind': 'bars', 'name': 'R', 'host': 'CONCRETE', 'frame': {'origin': [0, 0, 1000]}, 'diameter': 10,"
                 " 'path': [[0, 0, 0], [0, 0, 500]], 'pattern': {'x': '999*0.1'}}");
        VERIFY_CONTAINS(bars.told("clear-gap"), "R error clear-gap -9.9/");
        VERIFY_CONTAINS(bars.told("clear-gap"), "R not-checked clear-gap");

        job.apply(detailsWith(boltedPlate().replace("\"P\"", "\"Q\"")));
        VERIFY_CONTAINS(errorOf([&] { job.set("B", "pattern.x", "500*0.1"); }), "limit of 16 fasteners");
    }

    void theCrossingsOfALargeMatAreNoHeap()
    {
        CheckedJob job; // 400 bars cross 300
        job.apply(detailsOf(
            memberDetail("slab", "S", "'origin': [0, 90000, 0]", "'length': 80000, 'width': 60000, 'thickness': 250")));
        job.document().apply(
            document::addFromTemplate(job.document(), "slab-mat", {job.component("S").id}, {{"mats", 1}}));
        QCOMPARE(job.told("clear-gap") + job.told("clash"), "");
    }

    void oneInsideAnother()
    {
        QCOMPARE(clashesOf({endPlate("A", 0), endPlate("B", 0)}), "B error clash 10/0");
        QCOMPARE(clashesOf({endPlate("A", 0), endPlate("B", 40, 3, 20, 4)}), "B error clash 4/0");
        QCOMPARE(clashesOf({endPlate("B", 0), endPlate("A", 40, 3, 20, 4)}), "B error clash 4/0");
    }

    void aPlateSunkIntoItsSteelHost()
    {
        const auto onWeb = [](double x, double y = -50) {
            return squarePlate("P", "STEEL",
                               QString("'origin': [%1, %2, 500], 'z': [1, 0, 0], 'x': [0, 1, 0]").arg(x).arg(y));
        };
        QCOMPARE(clashesOf({onWeb(3)}), "");
        QCOMPARE(clashesOf({onWeb(3, 10)}), "");
        QCOMPARE(clashesOf({onWeb(1)}), "P error clash 2/0");
        QCOMPARE(clashesOf({onWeb(3, 14)}), "P error clash 4/0");
        QCOMPARE(clashesOf({endPlate("P", 0, -10)}), ""); // cast in
    }

    void piecesOfOneComponent()
    {
        const auto row = [](double pitch) {
            return squarePlate("P", "CONCRETE", "'origin': [0, 0, 3000]", 100, 10,
                               QString(", 'pattern': {'x': '150 %1'}").arg(pitch));
        };
        QCOMPARE(clashesOf({row(100)}), "");
        CheckedJob job;
        job.add(row(97));
        QCOMPARE(job.told("clash"), "P error clash 3/0");
        const review::Finding finding = job.found("clash").at(0);
        QCOMPARE(finding.pieces, (std::vector<std::uint32_t>{1, 2}));
        VERIFY_NEAR((finding.dimension->to - finding.dimension->from).norm(), 3, 1e-6);
    }

    void boltsClashOnlyWithWhatTheyDoNotJoin()
    {
        const QString joint = squarePlate("P", "STEEL", "'origin': [3, -50, 500], 'z': [1, 0, 0], 'x': [0, 1, 0]") +
                              ",{'kind': 'fasteners', 'name': 'B', 'host': 'P', 'frame': {'origin': [50, 50, 10]}, "
                              "'type': 'ISO 4017', 'size': 'M20'}";
        QCOMPARE(clashesOf({joint}), "");
        CheckedJob job;
        job.add(joint);
        const double top = job.solution("B").box.max().y() - 2000; // of the head, along the host's x
        const auto cover = [](double x) {
            return squarePlate("Q", "STEEL",
                               QString("'origin': [%1, -50, 500], 'z': [1, 0, 0], 'x': [0, 1, 0]").arg(x));
        };
        QCOMPARE(clashesOf({joint, cover(top)}), "");
        QCOMPARE(clashesOf({joint, cover(top - 2)}), "B error clash 2/0");
    }

    void whatIsCastIn()
    {
        const QString plate = "{'kind': 'cast-in plate', 'name': 'C', 'host': 'CONCRETE', 'frame': {'origin': [0, 250, "
                              "1000], 'z': [0, 1, 0]}, 'thickness': 12, 'length': 200, 'width': 200, 'stud': '16', "
                              "'height': 100, 'edge': 40}";
        const QString bar = "{'kind': 'bars', 'name': 'R', 'host': 'CONCRETE', 'frame': {}, 'diameter': 16, "
                            "'path': [[%1, 200, 100], [%1, 200, 2900]]}";
        QCOMPARE(clashesOf({plate, bar.arg(44)}), "");
        VERIFY_CONTAINS(clashesOf({plate, bar.arg(48)}), "R error clash");
    }

    void weldsMeetAtCornersButDoNotShareASeam()
    {
        const QString plate = squarePlate("P", "STEEL", "'origin': [3, -50, 500], 'z': [1, 0, 0], 'x': [0, 1, 0]");
        const QString weld = "{'kind': 'weld', 'name': '%1', 'host': 'P', 'frame': {%2}, 'throat': 5, 'length': 100}";
        const QString along = "'origin': [0, 0, 10]";
        CheckedJob job;
        job.add(
            QStringList{plate, weld.arg("W1", along), weld.arg("W2", "'origin': [100, 0, 10], 'x': [0, 1, 0]")}.join(
                ','));
        QCOMPARE(job.solution("W1").joints.size() + job.solution("W2").joints.size(), 2U);
        QCOMPARE(job.told("clash"), "");
        VERIFY_CONTAINS(clashesOf({plate, weld.arg("W1", along), weld.arg("W2", along)}), "W2 error clash");
    }

    void steelTemplatesAreClear_data()
    {
        QTest::addColumn<QString>("key");
        QTest::addColumn<QStringList>("members");
        for (const char* key : {"fin-plate", "double-angle-cleat"})
            QTest::newRow(key) << key << QStringList{"G1", "C1"};
        QTest::newRow("end-plate") << "end-plate" << QStringList{"G3", "C3"};
        QTest::newRow("studs") << "studs" << QStringList{"G2"};
        QTest::newRow("base-plate") << "base-plate" << QStringList{"C1"};
        QTest::newRow("beam-splice") << "beam-splice" << QStringList{"S1", "S2"};
        QTest::newRow("bracing-gusset") << "bracing-gusset" << QStringList{"D", "C1"};
    }

    void steelTemplatesAreClear()
    {
        QFETCH(QString, key);
        QFETCH(QStringList, members);
        for (const QString rules : {"en", "us"}) {
            CheckedJob job;
            job.apply(portalFrames());
            job.apply(detailsOf(QByteArrayList{
                memberDetail("footing", "F", "'origin': [0, 20000, -50]",
                             "'length': 1200, 'width': 1200, 'depth': 900"),
                memberDetail("beam", "S1", "'origin': [0, 30000, 0]", "'section': 'IPE 300', 'length': 2000"),
                memberDetail("beam", "S2", "'origin': [2010, 30000, 0]", "'section': 'IPE 300', 'length': 2000"),
                memberDetail("beam", "D", "'origin': [400, 20000, 1200], 'x': [1, 0, 0.5], 'z': [-0.5, 0, 1]",
                             "'section': 'L 80x80x8', 'length': 2000")}
                                    .join(',')));
            QStringList ids;
            for (const QString& name : members)
                ids << job.component(name).id;
            QJsonObject values{{"rules", rules}};
            if (key == "end-plate")
                values["thickness"] = 10; // the gap that the frame leaves
            job.document().apply(document::addFromTemplate(job.document(), key, ids, values));
            const QString notes =
                document::sheetOf(job.document(), job.document().design().details().back()).notes.join(' ');
            QCOMPARE(notes + job.told("clash", rules), notes);
        }
    }

    void aBeamThatMustBeCutBack()
    {
        CheckedJob job;
        job.apply(portalFrames());
        job.set("G1", "position.x", "91"); // 4 into the flange
        job.document().apply(document::addFromTemplate(job.document(), "fin-plate",
                                                       {job.component("G1").id, job.component("C1").id}, {}));
        std::vector<review::Finding> found = job.found("clash");
        std::erase_if(found, [](const review::Finding& each) { return each.aspect != "members"; });
        QCOMPARE(found.size(), 1U);
        QCOMPARE(found.front().measured, 4);
        QCOMPARE(found.front().otherName, "C1");
    }
};

} // namespace gusset::test

using gusset::test::ClashTest;
GUSSET_TEST(ClashTest)
#include "clash_test.moc"
