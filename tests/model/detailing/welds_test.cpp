#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace gusset;
using namespace gusset::test;

using geometry::pi;
using geometry::Vec3;

namespace {

QByteArray weldedFinJson(const QByteArray& originAndZ);
QByteArray weldOnWebJson();
QByteArray weldedLapJson();
QByteArray weldedRoundTubeJson();

} // namespace

class WeldsTest : public QObject {
    Q_OBJECT

    static double volume(const Job& job, const QString& name = "W")
    {
        const detailing::PieceSet set = job.solution(name).pieces.at(0);
        return set.type.mesh->volume() * static_cast<double>(set.points.size());
    }

    static double figure(const Job& job, const QString& key, const QString& name = "W")
    {
        return job.solution(name).derived.value(key).toDouble(-1);
    }

    static double offBy(const detailing::Solution& weld, const Vec3& low, const Vec3& high)
    {
        geometry::Box3 box; // the solution's own is loose for a turned piece
        for (const Vec3& vertex : weld.pieces.at(0).type.mesh->vertices)
            box.extend(weld.placement * vertex);
        return (box.min() - low).norm() + (box.max() - high).norm();
    }

private slots:
    void aFilletBridgesASmallGap()
    {
        Job job;
        job.apply(detailsWith(weldedFinJson("4.5, 0, 2850|0, 1, 0"))); // 1.5 mm off the web, whose face is at 2003
        const double leg = 5 * std::sqrt(2.0);
        VERIFY_NEAR(offBy(job.solution("W"), {3850, 2003, 3010}, {4000, 2003 + leg, 3010 + leg}), 0, 1e-3);
        VERIFY_NEAR(volume(job), 25 * 150, 1e-3);
        QCOMPARE(job.solution("W").notes, QStringList());
        job.set("P", "position.x", "5.5");
        VERIFY_CONTAINS(job.solution("W").notes.join(' '), "joins nothing");
        job.set("W", "type", "butt");
        QCOMPARE(figure(job, "length"), 150.0);
        QCOMPARE(job.solution("W").joints.size(), 1U);
    }

    void aLappedFilletReachesDownAcrossAGap()
    {
        Job job;
        job.apply(detailsWith(weldedLapJson()));
        const double leg = 5 * std::sqrt(2.0);
        VERIFY_NEAR(offBy(job.solution("W"), {1500, 2003, 3000}, {1700, 2003 + leg, 3000 + leg}), 0, 1e-3);
    }

    void filletsFollowALeaningPlate()
    {
        Job job; // it hangs 30 degrees down, so the faces meet at 120 above it and at 60 below
        job.apply(detailsWith(weldedFinJson("-2, 0, 2850|0.5, 0.8660254037844386, 0") + ',' + weldOnWebJson()));
        const double root3 = std::sqrt(3.0);
        VERIFY_NEAR(figure(job, "leg"), 10, 1e-6);
        VERIFY_NEAR(volume(job), 25 * root3 * 150, 1e-2);
        VERIFY_NEAR(
            offBy(job.solution("W"), {3850, 2003, 2995 + 5 * root3}, {4000, 2003 + 5 * root3, 3010 + 5 * root3}), 0,
            1e-3);
        VERIFY_NEAR(figure(job, "leg", "Below"), 10 / root3, 1e-6);
        VERIFY_NEAR(volume(job, "Below"), 25 / root3 * 150, 1e-2);
        VERIFY_NEAR(offBy(job.solution("Below"), {3850, 2003, 3000 - 15 / root3}, {4000, 2008, 3000 - 5 / root3}), 0,
                    1e-3);
        QCOMPARE(job.solution("W").notes + job.solution("Below").notes, QStringList());

        const QByteArray printed = job.document().detailsFile();
        job.open(job.save());
        QCOMPARE(job.document().detailsFile(), printed);
    }

    void aFilletOutsideItsAnglesSaysSo()
    {
        Job job;
        job.apply(detailsWith(weldedFinJson("-4.0710678, 0, 2850|1, 1, 0")));
        VERIFY_CONTAINS(job.solution("W").notes.join(' '), "meet at 135 degrees");
    }

    void aFilletOnTheBaseFollowsThePart()
    {
        Job job;
        job.apply(detailsWith(weldedFinJson("3, 0, 2850|0, 1, 0") + ',' + weldOnWebJson()));
        job.set("P", "position.y", "20");
        const double leg = 5 * std::sqrt(2.0);
        VERIFY_NEAR(offBy(job.solution("Below"), {3850, 2003, 3020 - leg}, {4000, 2003 + leg, 3020}), 0, 1e-3);
        QCOMPARE(job.solution("Below").joints.at(0), std::pair(host::steel, job.component("P").id));
        job.set("P", "position.x", "30");
        QCOMPARE(job.solution("Below").notes, QStringList("No element stands on this face nearby."));
    }

    void aWeldGoesRoundARoundTube()
    {
        Job job;
        job.apply(detailsWith(weldedRoundTubeJson()));
        VERIFY_NEAR(figure(job, "length") / (pi * 114.3), 1, 0.005); // along chords
        VERIFY_NEAR(volume(job), 16 * figure(job, "length"), 0.1);
        VERIFY_NEAR(job.solution("W").box.sizes().x(), 114.3 + 8 * std::sqrt(2.0), 0.5);
        QCOMPARE(job.solution("W").notes, QStringList());
        job.set("W", "type", "butt");
        VERIFY_NEAR(figure(job, "penetration"), 5, 0.05);
    }
};

namespace {

/// On the web, and 50 mm beyond the beam's end. W is on its upper face.
QByteArray weldedFinJson(const QByteArray& originAndZ)
{
    return R"({"kind": "plate", "name": "P", "host": "STEEL", "thickness": 10, "outline": [[0, 0], [200, 0], [200, 100], [0, 100]],
               "frame": {"origin": [)" +
           QByteArray(originAndZ).replace("|", R"(], "z": [)") + R"(], "x": [0, 0, 1]}},
              {"kind": "weld", "name": "W", "host": "P", "frame": {"origin": [0, 0, 10]}, "throat": 5, "length": 200})";
}

QByteArray weldOnWebJson()
{
    return R"({"kind": "weld", "name": "Below", "host": "STEEL", "frame": {"origin": [3, -30, 2900], "z": [1, 0, 0]},
               "throat": 5, "onBase": true})";
}

/// Parallel to the web, and 1 mm off it.
QByteArray weldedLapJson()
{
    return R"({"kind": "plate", "name": "P", "host": "STEEL", "thickness": 10, "outline": [[0, 0], [200, 0], [200, 80], [0, 80]],
               "frame": {"origin": [4, 0, 500], "z": [1, 0, 0], "x": [0, 0, 1]}},
              {"kind": "weld", "name": "W", "host": "P", "frame": {"origin": [0, 0, 10]}, "throat": 5, "length": 200})";
}

QByteArray weldedRoundTubeJson()
{
    return R"({"kind": "plate", "name": "P", "host": "TUBE", "frame": {"origin": [0, 0, 3000]}, "thickness": 20,
               "outline": [[-100, -100], [100, -100], [100, 100], [-100, 100]]},
              {"kind": "column", "name": "Post", "host": "P", "frame": {"origin": [0, 0, 20]}, "section": "CHS 114.3x5", "length": 500},
              {"kind": "weld", "name": "W", "host": "P", "frame": {"origin": [80, 0, 20]}, "throat": 4, "allRound": true})";
}

} // namespace

GUSSET_TEST(WeldsTest)
#include "welds_test.moc"
