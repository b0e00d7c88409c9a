#include "tests/support/registry.h"
#include "tests/support/reinforcement.h"

#include <QTest>

using namespace gusset;
using namespace gusset::test;
using namespace gusset::test::rebar;

namespace {

QByteArray taperingBeam()
{
    return polygonHost({{0, 0}, {3000, 0}, {3000, 400}, {0, 700}}, 300);
}

const QByteArray alongTaper = R"("origin": [1500, 0, 150], "z": [0, -1, 0])";

/// A component's rods, in its host's coordinates.
std::vector<detailing::Rod> rodsInHost(Job& job, const QString& name)
{
    const detailing::Solution solution = job.solution(name);
    const geometry::Transform toHost = job.document().body(host::concrete).placement.inverse() * solution.placement;
    std::vector<detailing::Rod> rods;
    for (const detailing::PieceSet& set : solution.pieces)
        for (const Vec3& point : set.points)
            for (Vec3& corner : rods.emplace_back(std::get<detailing::Rod>(set.type.solids.front())).corners)
                corner = toHost * Vec3(corner + point);
    return rods;
}

/// Adds the links L, of 10 at a cover of 25, and the bars R, of 16 at 35.
void addCage(Job& job, const QByteArray& linkFrame, const QByteArray& links, const QByteArray& barFrame,
             const QByteArray& bars)
{
    const QByteArray start = "{'kind': 'bars', 'host': 'CONCRETE', 'frame': {";
    QByteArray both = start + linkFrame + "}, 'name': 'L', 'diameter': 10, 'cover': 25, " + links + "}, " + start +
                      barFrame + "}, 'name': 'R', 'diameter': 16, 'cover': 35, " + bars + '}';
    job.apply(detailsWith(both.replace('\'', '"')));
}

/// Between the surfaces of the links and the straight bars. Negative where they overlap.
double gapToLinks(Job& job)
{
    constexpr int samples = 200;
    const std::vector<detailing::Rod> bars = rodsInHost(job, "R");
    double least = std::numeric_limits<double>::infinity();
    for (const detailing::Rod& link : rodsInHost(job, "L"))
        for (const detailing::Stretch& stretch : detailing::axisOf(link))
            for (const detailing::Rod& bar : bars) {
                const auto axis = Eigen::ParametrizedLine<double, 3>::Through(bar.corners[0], bar.corners[1]);
                for (int i = 0; i <= samples; ++i)
                    least = std::min(least, axis.distance(stretch.at(1.0 * i / samples)) - link.radius - bar.radius);
            }
    return least;
}

} // namespace

class ReinforcementCageTest : public QObject {
    Q_OBJECT

private slots:
    void cornerBarsSitInTheBendsOfLinks()
    {
        Job job;
        addCage(job, alongSoffit, "'shape': 'link', 'spacing': 1000", alongSoffit, "'shape': 'perimeter', 'around': 4");
        // The bends' centres are at 95 and 195, and a bar's axis is 20 - 8 from them, on the diagonal.
        const double out = 12 / std::sqrt(2.0) + 8;
        VERIFY_NEAR(boxError(job, {-95 - out, -195 - out, 35}, {95 + out, 195 + out, 2965}), 0, 0.1);
        VERIFY_NEAR(gapToLinks(job), 0, 0.02);
        job.set("R", "around", "10");
        for (const char* diameter : {"8", "25", "40"}) {
            job.set("R", "diameter", diameter);
            VERIFY_NEAR(gapToLinks(job), 0, 0.02);
        }
        QCOMPARE(job.solution("R").notes, QStringList());
        job.set("R", "diameter", "50");
        VERIFY_CONTAINS(job.solution("R").notes.join(' '), "thicker than the links' mandrel of 40");
        job.set("R", "around", "4");
        job.set("L", "mandrel", "80");
        job.set("R", "linkMandrel", "80");
        VERIFY_NEAR(gapToLinks(job), 0, 0.02);
    }

    void aRowEndsClearOfTheBendsOfLinks()
    {
        Job job;
        addCage(job, alongSoffit, "'shape': 'link', 'spacing': 1000", acrossSoffit,
                "'shape': 'straight', 'spread': 'count', 'count': 3, 'linkDiameter': 10");
        VERIFY_NEAR(boxError(job, {-103, -215, 35}, {103, -199, 2965}), 0, 0.1);
        VERIFY_NEAR(gapToLinks(job), 0, 0.02);
        job.set("R", "opposite", "true");
        VERIFY_NEAR(boxError(job, {-103, 199, 35}, {103, 215, 2965}), 0, 0.1);
        VERIFY_NEAR(gapToLinks(job), 0, 0.02);
        job.set("R", "linkDiameter", "");
        VERIFY_NEAR(gapToLinks(job), 12 - 12 * std::sqrt(2.0), 0.02);
    }

    void theSecondWayOfAMatLiesOnTheFirst()
    {
        Job job(polygonHost({{0, 0}, {4000, 0}, {4000, 2000}, {0, 2000}}, 200));
        reinforce(job, "bars", R"("origin": [9, 9, 0], "z": [0, 0, -1], "x": [0, 1, 0])",
                  "'shape': 'straight', 'diameter': 12, 'cover': 37, 'sideCover': 25, 'endCover': 25, 'spacing': 200");
        VERIFY_NEAR(boxError(job, {25, 25, 37}, {3975, 1975, 49}), 0, 0.1);
        QCOMPARE(job.solution("R").notes, QStringList());
    }

    void barsLieInsideRingsAndSpirals()
    {
        Job job(extrudedHost("#100=IFCCIRCLEPROFILEDEF(.AREA.,$,$,250.);", 2060));
        const QByteArray top = "'origin': [0, 0, 2060]";
        addCage(job, top, "'shape': 'circular link', 'spacing': 500, 'lap': 300, 'onEnd': true", top,
                "'shape': 'perimeter', 'around': 7, 'onEnd': true");
        VERIFY_NEAR(gapToLinks(job), 0, 0.05);
        job.set("L", "shape", "spiral");
        VERIFY_NEAR(gapToLinks(job), 0, 0.05);
    }

    void perimeterBarsFollowATaper()
    {
        Job job(taperingBeam());
        addCage(job, alongTaper, "'shape': 'link', 'spacing': 500", alongTaper, "'shape': 'perimeter', 'around': 6");
        const double slope = std::hypot(1, 0.1);
        VERIFY_NEAR(figureOf(job, "shortest"), 2930, 0.01);
        // The rim of a sloping bar's end stands out along x.
        VERIFY_NEAR(figureOf(job, "longest"), (2930 - 2 * 8 * 0.1 / slope) * slope, 0.01);
        QCOMPARE(figureOf(job, "count"), 6);
        VERIFY_NEAR(coverIn(job), 35, 0.1);
        VERIFY_NEAR(gapToLinks(job), 0, 0.1);
        QCOMPARE(job.solution("R").notes, QStringList());
    }

    void perimeterBarsStopShortOfAHaunch()
    {
        Job job(polygonHost({{0, 0}, {3000, 0}, {3000, 300}, {2000, 500}, {0, 500}}, 300));
        reinforce(job, "bars", alongTaper,
                  "'shape': 'perimeter', 'diameter': 20, 'cover': 40, 'around': 4, 'linkDiameter': 0");
        // The bars' upper edge is at 460, and ends 40 from a face that falls by 1 in 5 from 500.
        VERIFY_NEAR(figureOf(job, "shortest"), 2000 + 5 * (40 - 40 * std::hypot(1, 0.2)) - 40, 0.5);
        QCOMPARE(figureOf(job, "longest"), 2920);
        QCOMPARE(job.solution("R").notes, QStringList());
    }

    void legsKeepTheirCoverAtUndercutEnds()
    {
        Job job(polygonHost({{0, 0}, {3000, 0}, {2800, 200}, {200, 200}}, 1000));
        reinforce(job, "bars", R"("origin": [1500, 0, 500], "z": [0, -1, 0], "x": [0, 0, 1])",
                  "'shape': 'U', 'diameter': 12, 'cover': 25, 'spacing': 300");
        const double aslant = 25 * std::sqrt(2.0);
        VERIFY_NEAR(boxError(job, {175 + aslant, 25, 25}, {2825 - aslant, 175, 975}), 0, 0.1);
        QCOMPARE(job.solution("R").notes, QStringList());
        job.set("R", "leg", "100");
        VERIFY_NEAR(boxError(job, {125 + aslant, 25, 25}, {2875 - aslant, 125, 975}), 0, 0.1);
        for (const char* shape : {"L", "Z"}) {
            job.set("R", "shape", shape);
            VERIFY_NEAR(coverIn(job), 25, 0.1);
            QCOMPARE(job.solution("R").notes, QStringList());
        }
    }

    void aSpiralClosesAtBothEnds()
    {
        Job job;
        reinforce(job, "bars", alongSoffit,
                  "'shape': 'spiral', 'diameter': 10, 'cover': 25, 'pitch': 100, 'closingTurns': 2");
        QCOMPARE(figureOf(job, "turns"), 2 + 29 + 2);
        VERIFY_NEAR(figureOf(job, "length"), 29 * std::hypot(240 * pi, 100) + 4 * std::hypot(240 * pi, 10), 25);
        VERIFY_NEAR(boxError(job, {-125, -125, 25}, {125, 125, 2975}), 0, 0.3);
        const std::vector<Vec3> corners = rodsInHost(job, "R").front().corners;
        VERIFY_NEAR((corners[13] - corners[1] - Vec3(0, 0, 10)).norm(), 0, 1e-3);
        VERIFY_NEAR((corners[113] - corners[101] - Vec3(0, 0, 100)).norm(), 0, 1e-3);
        VERIFY_NEAR((corners.end()[-2] - corners.end()[-14] - Vec3(0, 0, 10)).norm(), 0, 1e-3);
        VERIFY_CONTAINS(errorOf([&] { job.set("R", "pitch", "2901"); }), "only 2900 mm between the closing turns");
    }

    void linksShareTheSectionInAPattern()
    {
        const QByteArray links = "'shape': 'link', 'diameter': 10, 'cover': 25, 'pattern': ";
        Job job;
        reinforce(job, "bars", alongSoffit, links + "{'x': '2*500', 'y': '80'}");
        VERIFY_CONTAINS(job.solution("R").notes.join(' '), "stagger them by 20 mm");
        job.set("R", "pattern.stagger", "20");
        QCOMPARE(job.solution("R").notes, QStringList());
        QCOMPARE(job.solution("R").pieces.size(), 1U);
        QCOMPARE(job.solution("R").pieces.front().rows.size(), 2U);
        QCOMPARE(figureOf(job, "count"), 6);
        VERIFY_NEAR(figureOf(job, "length"), 2 * (110 + 390) + 75 * pi + 100, 0.2);
        VERIFY_NEAR(boxError(job, {-125, -225, 25}, {125, 225, 1065}), 0, 0.1);
        job.set("R", "pattern.omit", "4 5 6");
        VERIFY_NEAR(boxError(job, {-45, -225, 25}, {125, 225, 1045}), 0, 0.1);
        VERIFY_CONTAINS(errorOf([&] { job.set("R", "pattern.y", "240"); }), "no room");
        VERIFY_CONTAINS(errorOf([&] { job.set("R", "pattern.form", "circle"); }), "a circle has no meaning");

        job.open(hostModel());
        reinforce(job, "bars", alongSoffit, links + "{'points': [[100, 10], [200, -30], [400, 0]]}");
        VERIFY_NEAR(figureOf(job, "length"), 2 * (150 + 390) + 75 * pi + 100, 0.2);
        VERIFY_NEAR(boxError(job, {-125, -225, 125}, {125, 225, 445}), 0, 0.1);
    }

    void spiralsAndPerimeterBarsRepeatInTheSection()
    {
        Job job;
        reinforce(job, "bars", alongSoffit,
                  "'shape': 'spiral', 'diameter': 10, 'cover': 25, 'pitch': 100, 'pattern': {'x': '200'}");
        QCOMPARE(job.solution("R").pieces.size(), 1U);
        QCOMPARE(figureOf(job, "count"), 2);
        VERIFY_NEAR(boxError(job, {-125, -225, 25}, {125, 225, 2975}), 0, 0.3);

        job.open(hostModel());
        reinforce(job, "bars", alongSoffit,
                  "'shape': 'spiral', 'diameter': 10, 'cover': 25, 'pitch': 50, 'pattern': {'circle': {'diameter': "
                  "100, 'count': 4}}");
        QVERIFY(job.solution("R").pieces.front().ring);
        VERIFY_NEAR(figureOf(job, "length"), 58.2 * std::hypot(140 * pi, 50) + 3 * std::hypot(140 * pi, 10), 25);
        VERIFY_NEAR(boxError(job, {-125, -125, 25}, {125, 125, 2975}), 0, 0.3);

        job.open(hostModel());
        reinforce(job, "bars", alongSoffit,
                  "'shape': 'perimeter', 'diameter': 20, 'cover': 40, 'around': 4, 'linkDiameter': 0, 'pattern': {'y': "
                  "'50'}");
        QCOMPARE(figureOf(job, "count"), 8);
        QCOMPARE(figureOf(job, "clearGap"), 30);
        VERIFY_NEAR(boxError(job, {-110, -210, 40}, {110, 210, 2960}), 0, 0.1);
        job.set("R", "pattern.y", "");
        job.set("R", "pattern.x", "200");
        QCOMPARE(figureOf(job, "count"), 6); // two squares with a side in common
        QCOMPARE(figureOf(job, "clearGap"), 180);
    }

    void legsCranksAndHooksAreWhereAsked()
    {
        Job job;
        const auto corners = [&] { return rodsInHost(job, "R").front().corners; };
        reinforce(job, "bars", acrossSoffit, "'shape': 'L', 'diameter': 12, 'cover': 35, 'spacing': 300, 'leg': 200");
        VERIFY_NEAR((corners().front() - Vec3(-109, -15, 41)).norm(), 0, 0.01);
        job.set("R", "bentEnd", "end");
        VERIFY_NEAR((corners().front() - Vec3(-109, -209, 35)).norm(), 0, 0.01);
        VERIFY_NEAR((corners().back() - Vec3(-109, -15, 2959)).norm(), 0, 0.01);
        job.set("R", "shape", "Z");
        job.set("R", "crank", "1000");
        VERIFY_NEAR((corners()[1] - Vec3(-109, -209, 1035)).norm(), 0, 0.01);
        VERIFY_NEAR((corners()[2] - Vec3(-109, -21, 1035)).norm(), 0, 0.01);
        VERIFY_CONTAINS(errorOf([&] { job.set("R", "crank", "20"); }), "leg 1 is 10 mm too short");

        job.open(hostModel());
        reinforce(job, "bars", alongSoffit, "'shape': 'link', 'diameter': 10, 'cover': 25, 'spacing': 1000");
        // The tails run 50 mm inward, on both sides of the diagonal through the bend's centre.
        const double x = 95 - 50 / std::sqrt(2.0);
        const double y = x + 100;
        int corner = 0;
        for (const Vec3& between : {Vec3(x, -y, 35), Vec3(x, y, 35), Vec3(-x, y, 35), Vec3(-x, -y, 35)}) {
            job.set("R", "hookCorner", QString::number(++corner));
            VERIFY_NEAR(((corners().front() + corners().back()) / 2 - between).norm(), 0, 0.01);
        }
    }
};

GUSSET_TEST(ReinforcementCageTest)
#include "reinforcement_cage_test.moc"
