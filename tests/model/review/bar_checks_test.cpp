#include "model/base/text_encoding.h"
#include "model/document/connections.h"
#include "tests/model/review/checked_job.h"
#include "tests/support/registry.h"
#include "tests/support/reinforcement.h"

#include <QTest>

namespace gusset::test {
namespace {

/// In the coordinates of the host. The concrete beam slopes and is turned in plan.
QString pathBars(const QString& path, const QString& more = {}, const QString& name = "R", double diameter = 16)
{
    return QString("{'kind': 'bars', 'name': '%1', 'host': 'CONCRETE', 'frame': {}, 'diameter': %2, 'path': [%3]%4}")
        .arg(name, QString::number(diameter), path, more.isEmpty() ? more : ", " + more);
}

QString alongBeam(double x, double y, double from = 100, double to = 2900)
{
    return QString("[%1, %2, %3], [%1, %2, %4]").arg(x).arg(y).arg(from).arg(to);
}

QString toldOfBars(const QString& components, const QString& rules = "en", const QByteArray& model = hostModel())
{
    CheckedJob job(model);
    job.add(components);
    return job.told({}, rules);
}

QString linksWith(const QString& more)
{
    return QString("{'kind': 'bars', 'name': 'R', 'host': 'CONCRETE', 'frame': {%1}, 'shape': 'link', 'diameter': 10, "
                   "'spacing': 500, %2}")
        .arg(rebar::alongSoffit, more);
}

} // namespace

class BarChecksTest : public QObject {
    Q_OBJECT

private slots:
    void coverToSidesAndEnds()
    {
        // 16 + 10, and 1.5 inches.
        QCOMPARE(toldOfBars(pathBars(alongBeam(0, -216))), "");
        QCOMPARE(toldOfBars(pathBars(alongBeam(0, -216.1))), "R error cover 25.9/26");
        QCOMPARE(toldOfBars(pathBars(alongBeam(0, 0, 26, 2974))), "");
        QCOMPARE(toldOfBars(pathBars(alongBeam(0, 0, 25.9))), "R error cover 25.9/26");
        QCOMPARE(toldOfBars(pathBars(alongBeam(103.9, 0)), "us"), "");
        QCOMPARE(toldOfBars(pathBars(alongBeam(104, 0)), "us"), "R error cover 38/38.1");
        // At 45 degrees, the rim of the cut end stands 8 / sqrt(2) nearer than the axis.
        QCOMPARE(toldOfBars(pathBars("[0, -220, 1000], [0, 0, 1220]")), "R error cover 24.343/26");
    }

    void coverNamesItsPiecesAndPlace()
    {
        CheckedJob job;
        job.add(pathBars(alongBeam(0, 0), "'pattern': {'x': '60 62'}"));
        const review::Finding finding = job.found("cover").at(0);
        QCOMPARE(finding.pieces, std::vector<std::uint32_t>{2});
        VERIFY_CONTAINS(finding.clause, "EN 1992-1-1:2004 4.4.1");
        const geometry::Transform toHost = job.document().body(host::concrete).placement.inverse();
        VERIFY_NEAR((toHost * finding.dimension->from).x(), 130, 1e-6);
        VERIFY_NEAR((toHost * finding.dimension->to).x(), 150, 1e-6);
    }

    void coverFollowsTheExposure()
    {
        QCOMPARE(toldOfBars(pathBars(alongBeam(0, -187), "'exposure': 'XD3'")), "");
        QCOMPARE(toldOfBars(pathBars(alongBeam(0, -188), "'exposure': 'XD3'")), "R error cover 54/55");
        QCOMPARE(toldOfBars(pathBars(alongBeam(0, 0), "'exposure': 'XD3'"), "us"), "R not-checked cover");
        CheckedJob job;
        job.document().apply(document::addFromTemplate(job.document(), "beam-cage", {host::concrete},
                                                       {{"exposure", "XD3"}, {"cover", 50}}));
        VERIFY_CONTAINS(job.told("cover"), "error cover 50/55");
    }

    void coverToAnOpening()
    {
        const auto beside = [](double y) { return pathBars(QString("[100, %1, 100], [3900, %1, 100]").arg(y)); };
        QCOMPARE(toldOfBars(beside(766), "en", rebar::piercedSlab()), "");
        QCOMPARE(toldOfBars(beside(767), "en", rebar::piercedSlab()), "R error cover 25/26");
        QCOMPARE(toldOfBars(beside(773), "us", rebar::piercedSlab()), "R error cover 19/19.05");
        QCOMPARE(toldOfBars(beside(1000), "en", rebar::piercedSlab()),
                 "R error outside-host 1000/0; R error cover 0/26");
    }

    void outsideTheHost()
    {
        QCOMPARE(toldOfBars(pathBars(alongBeam(0, 0, 0))), "R error cover 0/26");
        QCOMPARE(toldOfBars(pathBars(alongBeam(0, 0, -1))), "R error outside-host 1/0; R error cover 0/26");
        QCOMPARE(toldOfBars(pathBars(alongBeam(500, 0))), "R error outside-host 2800/0; R error cover 0/26");
    }

    void starterBarsRunOnIntoTheNextPour()
    {
        CheckedJob job;
        job.add("{'kind': 'footing', 'name': 'F', 'frame': {'origin': [0, 15000, 0]}, 'length': 1200, 'width': 900, "
                "'depth': 600}, {'kind': 'bars', 'name': 'R', 'host': 'F', 'frame': {}, 'diameter': 16, "
                "'path': [[0, 0, -400], [0, 0, 700]]}");
        QCOMPARE(job.told("outside-host"), "R error outside-host 700/0");
        job.add("{'kind': 'column', 'name': 'K', 'frame': {'origin': [0, 15000, 0]}, 'section': 'rectangle', "
                "'width': 300, 'depth': 300, 'length': 3000}");
        QCOMPARE(job.told(), "");
    }

    void lessCoverThanWasAskedIsAWarning()
    {
        CheckedJob job;
        job.add(QString("{'kind': 'bars', 'name': 'R', 'host': 'CONCRETE', 'frame': {%1}, 'shape': 'straight', "
                        "'diameter': 16, 'cover': 50, 'pattern': {'x': '194'}}")
                    .arg(QString(rebar::acrossSoffit)));
        QCOMPARE(job.told(), "R warning cover 40/50");
    }

    void clearGapInARow()
    {
        const auto row = [](double pitch, double diameter = 16) {
            return pathBars(alongBeam(-60, 0), QString("'pattern': {'x': '2*%1'}").arg(pitch), "R", diameter);
        };
        QCOMPARE(toldOfBars(row(41)), "");
        QCOMPARE(toldOfBars(row(40.9)), "R error clear-gap 24.9/25");
        QCOMPARE(toldOfBars(row(64, 32)), "");
        QCOMPARE(toldOfBars(row(63.9, 32)), "R error clear-gap 31.9/32");
        QCOMPARE(toldOfBars(row(41.4), "us"), "");
        QCOMPARE(toldOfBars(row(41.3), "us"), "R error clear-gap 25.3/25.4");
        QCOMPARE(toldOfBars(row(10)), "R error clear-gap -6/25");
        CheckedJob job;
        job.add(row(30));
        job.takeRemedy("clear-gap");
        QCOMPARE(job.told(), "");
    }

    void clearGapBetweenRows()
    {
        const QString first = pathBars(alongBeam(0, 0), {}, "R1") + ',';
        QCOMPARE(toldOfBars(first + pathBars(alongBeam(0, 41), {}, "R2")), "");
        QCOMPARE(toldOfBars(first + pathBars(alongBeam(0, 40.9), {}, "R2")), "R2 error clear-gap 24.9/25");
        QCOMPARE(toldOfBars(first + pathBars("[-100, 16, 500], [100, 16, 500]", {}, "R2")), "");
        QCOMPARE(toldOfBars(first + pathBars("[-100, 15, 500], [100, 15, 500]", {}, "R2")), "R2 error clash 1/0");
        const QString half = pathBars(alongBeam(0, 0, 100, 1500), {}, "R1") + ',';
        QCOMPARE(toldOfBars(half + pathBars(alongBeam(0, 0, 1500), {}, "R2")), "");
        QCOMPARE(toldOfBars(half + pathBars(alongBeam(16, 0, 1000), {}, "R2")), "R2 warning clear-gap 0/25");
    }

    void mandrel()
    {
        const auto bent = [](double mandrel, double diameter = 16) {
            return pathBars("[0, 180, 100], [0, -180, 100], [0, -180, 2000]", QString("'mandrel': %1").arg(mandrel),
                            "R", diameter);
        };
        QCOMPARE(toldOfBars(bent(64)), "");
        QCOMPARE(toldOfBars(bent(63.9)), "R error mandrel 63.9/64");
        QCOMPARE(toldOfBars(bent(140, 20)), "");
        QCOMPARE(toldOfBars(bent(139, 20)), "R error mandrel 139/140");
        QCOMPARE(toldOfBars(bent(96), "us"), "");
        QCOMPARE(toldOfBars(bent(95), "us"), "R error mandrel 95/96");
        QCOMPARE(toldOfBars(pathBars(alongBeam(0, 0), "'mandrel': 10")), "");
        CheckedJob job;
        job.add(bent(40));
        job.takeRemedy("mandrel");
        QCOMPARE(job.told(), "");
    }

    void hookTails()
    {
        QCOMPARE(toldOfBars(linksWith("'cover': 40, 'tail': 50")), "");
        VERIFY_CONTAINS(toldOfBars(linksWith("'cover': 40, 'tail': 49.9")), "R error hook-tail 49.9/50");
        QCOMPARE(toldOfBars(linksWith("'cover': 40, 'hook': '90', 'tail': 100")), "");
        VERIFY_CONTAINS(toldOfBars(linksWith("'cover': 40, 'hook': '90', 'tail': 99")), "R error hook-tail 99/100");
        CheckedJob job;
        job.add(linksWith("'cover': 20, 'tail': 76.1"));
        QCOMPARE(job.told("hook-tail", "us"), "R error hook-tail 76.1/76.2");
        job.takeRemedy("hook-tail", "us");
        job.takeRemedy("cover", "us");
        QCOMPARE(job.told({}, "us"), "");
    }

    void meshesAndTendons()
    {
        CheckedJob job(rebar::piercedSlab());
        job.add("{'kind': 'mesh', 'name': 'M', 'host': 'CONCRETE', 'frame': {'origin': [200, 200, 200]}, "
                "'type': 'A252', 'cover': 24}");
        QCOMPARE(job.told(), "M error cover 24/25");
        job.takeRemedy("cover");
        QCOMPARE(job.told(), "");
        const QString tendons = QString("{'kind': 'tendons', 'name': 'T', 'host': 'CONCRETE', 'frame': {%1}, "
                                        "'type': 'Y1860S7 12.5', 'cover': 45, 'pattern': {'x': '%2'}}")
                                    .arg(QString(rebar::acrossSoffit));
        QCOMPARE(toldOfBars(tendons.arg(37.5)), "T not-checked cover");
        QCOMPARE(toldOfBars(tendons.arg(37)), "T not-checked cover; T error clear-gap 24.5/25");
        QCOMPARE(toldOfBars(tendons.arg(50), "us"), "T not-checked cover; T not-checked clear-gap");
    }

    void anOfficeChangesOneFile()
    {
        CheckedJob job;
        QString text = readTextFile(":/rules/en.txt");
        text.replace("small | 16       | 4", "small | 16 | 5").replace("135   | 5      | 50", "135 | 8 | 50");
        writeFile(job.path("ours.txt"), text.toUtf8());
        job.add(linksWith("'cover': 40"));
        QCOMPARE(job.told({}, job.path("ours.txt")), "R error mandrel 40/50; R error hook-tail 50/80");
        writeFile(job.path("lean.txt"), text.replace("[hooks:", "[others:").toUtf8());
        QCOMPARE(job.told("hook-tail", job.path("lean.txt")), "R not-checked hook-tail");

        CheckedJob caged;
        caged.document().apply(document::addFromTemplate(caged.document(), "beam-cage", {host::concrete},
                                                         {{"rules", job.path("ours.txt")}}));
        QCOMPARE(caged.told({}, job.path("ours.txt")), "");
    }

    void templatesPassTheirRules_data()
    {
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("member");
        const auto row = [](const char* key, const char* kind, const QString& sizes) {
            QTest::addRow("%s %s", kind, qPrintable(sizes)) << key << QString("'kind': '%1', %2").arg(kind, sizes);
        };
        const QString rectangle = "'section': 'rectangle', 'length': 2400, 'width': %1, 'depth': %2";
        for (const auto& [width, depth] :
             {std::pair(200, 300), {250, 250}, {250, 450}, {300, 300}, {300, 600}, {400, 400}, {600, 900}}) {
            row("beam-cage", "beam", rectangle.arg(width).arg(depth));
            row("column-cage", "column", rectangle.arg(width).arg(depth));
        }
        for (const int diameter : {300, 450, 800})
            row("column-cage", "column", QString("'section': 'round', 'length': 2400, 'diameter': %1").arg(diameter));
        for (const int thickness : {120, 200})
            row("slab-mat", "slab", QString("'length': 6000, 'width': 4000, 'thickness': %1").arg(thickness));
        row("slab-mat", "wall", "'length': 4000, 'height': 3000, 'thickness': 200");
        for (const int depth : {300, 600})
            row("footing-mat", "footing", QString("'length': 1800, 'width': 1200, 'depth': %1").arg(depth));
    }

    void templatesPassTheirRules()
    {
        QFETCH(QString, key);
        QFETCH(QString, member);
        QString told;
        for (const QString rules : {"en", "us"}) {
            CheckedJob job;
            job.add("{'name': 'H', 'frame': {'origin': [0, 20000, 0], 'x': [3, 4, 0]}, " + member + '}');
            job.document().apply(
                document::addFromTemplate(job.document(), key, {job.component("H").id}, {{"rules", rules}}));
            if (const QString faults = job.told({}, rules); !faults.isEmpty())
                told += rules + ": " + faults + ' ';
        }
        QCOMPARE(told, "");
    }
};

} // namespace gusset::test

using gusset::test::BarChecksTest;
GUSSET_TEST(BarChecksTest)
#include "bar_checks_test.moc"
