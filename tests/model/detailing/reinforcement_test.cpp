#include "model/detailing/edits.h"
#include "model/detailing/fields.h"
#include "model/detailing/kind.h"
#include "model/detailing/placing.h"
#include "model/geometry/frame.h"
#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/registry.h"
#include "tests/support/reinforcement.h"

#include <QTest>

using namespace gusset;
using namespace gusset::test;
using namespace gusset::test::rebar;

class ReinforcementTest : public QObject {
    Q_OBJECT

private slots:
    void barsFollowTheCoverOfASlopingBeam()
    {
        Job job;
        reinforce(job, "bars", acrossSoffit, "'shape': 'straight', 'diameter': 16, 'cover': 35, 'spacing': 100");
        QCOMPARE(figureOf(job, "count"), 4);
        QCOMPARE(figureOf(job, "length"), 2930);
        VERIFY_NEAR(figureOf(job, "mass"), 4 * pi * 64 * 2930 * 7850e-9, 1e-3);
        VERIFY_NEAR(boxError(job, {-115, -215, 35}, {115, -199, 2965}), 0, 0.1);
        VERIFY_NEAR(job.solution("R").placement.linear().col(2).dot(Vec3(12, 9, 8) / 17), 1, 1e-9);

        job.set("R", "cover", "50");
        job.set("R", "diameter", "25");
        job.set("R", "layers", "2");
        QCOMPARE(figureOf(job, "count"), 6);
        VERIFY_NEAR(boxError(job, {-100, -200, 50}, {100, -125, 2950}), 0, 0.1);
        QCOMPARE(job.component("R").number("spacing"), 100);
        QCOMPARE(job.solution("R").derived["spacing"], "2*87.5");
        QCOMPARE(job.solution("R").notes, QStringList());

        job.set("R", "opposite", "true");
        job.set("R", "sideCover", "30");
        job.set("R", "endCover", "100");
        VERIFY_NEAR(boxError(job, {-120, 125, 100}, {120, 200, 2900}), 0, 0.1);
        VERIFY_CONTAINS(errorOf([&] { job.set("R", "sideCover", "140"); }), "no room");
    }

    void barsAreCurtailed()
    {
        Job job;
        reinforce(job, "bars", acrossSoffit,
                  "'shape': 'straight', 'diameter': 16, 'cover': 35, 'spacing': 100, 'cutStart': 400");
        QCOMPARE(figureOf(job, "length"), 2930 - 400);
        job.set("R", "cutEnd", "1000");
        QCOMPARE(figureOf(job, "length"), 2930 - 400 - 1000);
        QCOMPARE(figureOf(job, "count"), 4);
        VERIFY_CONTAINS(errorOf([&] { job.set("R", "cutEnd", "2600"); }), "cut back by 3000 mm");
    }

    void rowsAreSpreadAsAsked_data()
    {
        QTest::addColumn<QString>("values");
        QTest::addColumn<QString>("gaps");
        const QString exact = "'spread': 'exact spacing', 'spacing': 400, 'oddGap': ";
        QTest::newRow("count") << "'spread': 'count', 'count': 6"
                               << "5*586";
        QTest::newRow("maximum") << "'spacing': 300"
                                 << "10*293";
        QTest::newRow("odd last") << exact + "'last'"
                                  << "7*400 130";
        QTest::newRow("odd first") << exact + "'first'"
                                   << "130 7*400";
        QTest::newRow("odd middle") << exact + "'middle'"
                                    << "3*400 130 4*400";
        QTest::newRow("odd ends") << exact + "'both ends'"
                                  << "265 6*400 265";
        QTest::newRow("dropped") << exact + "'both ends', 'drop': 'both'"
                                 << "6*400";
        QTest::newRow("sliver left") << "'spread': 'exact spacing', 'spacing': 292.997"
                                     << "10*293";
        QTest::newRow("sliver zone") << "'spread': 'zones', 'zones': '2929.97@293 *@100'"
                                     << "10*293";
        QTest::newRow("offsets") << "'spacing': 300, 'startOffset': 100, 'endOffset': 430"
                                 << "8*300";
        QTest::newRow("zones") << "'spread': 'zones', 'zones': '600@100 *@250 10%@150'"
                               << "6*100 9*226.3 2*146.5";
        QTest::newRow("list") << "'pattern': {'x': '2*70 100'}"
                              << "2*70 100";
    }

    void rowsAreSpreadAsAsked()
    {
        QFETCH(QString, values);
        QFETCH(QString, gaps);
        Job job;
        reinforce(job, "bars", alongSoffit, "'shape': 'link', 'diameter': 10, 'cover': 25, " + values.toLatin1());
        QCOMPARE(job.solution("R").derived["spacing"].toString(), gaps);
        QCOMPARE(job.solution("R").pieces.size(), 1U);
        QCOMPARE(job.solution("R").notes, QStringList());
    }

    void bentBarsHaveRealBends()
    {
        Job job;
        reinforce(job, "bars", acrossSoffit, "'shape': 'L', 'diameter': 12, 'cover': 35, 'spacing': 300, 'leg': 200");
        const double bend = 60 - 15 * pi; // what a bend of radius 30 saves
        VERIFY_NEAR(figureOf(job, "length"), 194 + 2924 - bend, 1e-3);
        job.set("R", "shape", "U");
        VERIFY_NEAR(figureOf(job, "length"), 2 * 194 + 2918 - 2 * bend, 1e-3);
        VERIFY_NEAR(boxError(job, {-115, -215, 35}, {115, -15, 2965}), 0, 0.1);
        job.set("R", "leg", "450");
        VERIFY_CONTAINS(job.solution("R").notes.join(' '), "cover of the far face");
        VERIFY_NEAR(figureOf(job, "leastCover"), 500 - 35 - 450, 0.15);
        VERIFY_CONTAINS(errorOf([&] { job.set("R", "leg", "20"); }), "leg 1 is 16 mm too short");
        job.set("R", "leg", "");
        job.set("R", "shape", "Z");
        VERIFY_NEAR(figureOf(job, "length"), 2930 + 418 - 2 * bend, 1e-3);
        VERIFY_NEAR(boxError(job, {-115, -215, 35}, {115, 215, 2965}), 0, 0.1);
        job.set("R", "rules", "ACI 318");
        QCOMPARE(figureOf(job, "mandrel"), 72);
    }

    void linksCloseWithHooks()
    {
        Job job;
        reinforce(job, "bars", alongSoffit, "'shape': 'link', 'diameter': 10, 'cover': 25, 'spacing': 200");
        QCOMPARE(figureOf(job, "count"), 16);
        VERIFY_NEAR(figureOf(job, "length"), 2 * (190 + 390) + 25 * 3 * pi + 2 * 50, 0.2);
        VERIFY_NEAR(boxError(job, {-125, -225, 25}, {125, 225, 2975}), 0, 0.1);
        job.set("R", "hook", "90");
        VERIFY_NEAR(figureOf(job, "length"), 2 * (190 + 390) + 25 * 2.5 * pi + 2 * 100, 0.2);
        job.set("R", "rules", "ACI 318");
        QCOMPARE(figureOf(job, "mandrel"), 40);
        QCOMPARE(figureOf(job, "tail"), 76.2);
        job.set("R", "spread", "zones");
        VERIFY_CONTAINS(errorOf([&] { job.set("R", "zones", "4000@100"); }), "the row has only 2930");
        VERIFY_CONTAINS(errorOf([&] { job.set("R", "zones", "100"); }), "not a length at a spacing");
    }

    void aLinkKeepsToTheWebOfATee()
    {
        Job job(polygonHost({{0, 0}, {300, 0}, {300, 450}, {700, 450}, {700, 600}, {-400, 600}, {-400, 450}, {0, 450}},
                            1000));
        reinforce(job, "bars", "\"origin\": [150, 100, 1000]",
                  "'shape': 'link', 'diameter': 10, 'cover': 25, 'spacing': 200, 'onEnd': true");
        VERIFY_NEAR(boxError(job, {25, 25, 25}, {275, 575, 975}), 0, 0.1);
    }

    void aRoundColumnTakesRingsASpiralAndBars()
    {
        Job job(extrudedHost("#100=IFCCIRCLEPROFILEDEF(.AREA.,$,$,250.);", 2060));
        reinforce(job, "bars", "\"origin\": [0, 0, 2060]",
                  "'shape': 'circular link', 'diameter': 10, 'cover': 25, 'spacing': 500, 'lap': 300, 'onEnd': true");
        QCOMPARE(figureOf(job, "count"), 5);
        // The host's facets lie a little inside its circle.
        VERIFY_NEAR(figureOf(job, "length"), 440 * pi + 300, 8);
        VERIFY_NEAR(coverIn(job), 25.2, 0.4);
        QCOMPARE(job.solution("R").notes, QStringList());
        job.set("R", "shape", "spiral");
        // Three closing turns take 30 mm of the 2000.
        QCOMPARE(figureOf(job, "turns"), 3 + 19.7);
        VERIFY_NEAR(coverIn(job), 25.2, 0.4);
        job.set("R", "closingTurns", "0");
        QCOMPARE(figureOf(job, "turns"), 20);
        VERIFY_NEAR(figureOf(job, "length"), 20 * std::hypot(440 * pi, 100), 160);
        VERIFY_NEAR(coverIn(job), 25.2, 0.4);
        job.set("R", "shape", "perimeter");
        QCOMPARE(figureOf(job, "length"), 2010);
        QVERIFY(job.solution("R").pieces.front().ring);
        VERIFY_NEAR(figureOf(job, "clearGap"), 440 * std::sin(pi / 8) - 10, 1);
    }

    void columnBarsTakeTheCornersFirst()
    {
        Job job;
        reinforce(job, "bars", alongSoffit,
                  "'shape': 'perimeter', 'diameter': 20, 'cover': 40, 'around': 6, 'linkDiameter': 0");
        VERIFY_NEAR(job.solution("R").pieces.front().spacing().value_or(0), 200, 1e-3);
        VERIFY_NEAR(boxError(job, {-110, -210, 40}, {110, 210, 2960}), 0, 0.1);
        VERIFY_CONTAINS(errorOf([&] { job.set("R", "around", "3"); }), "4 corners");
    }

    void barsStopAtAnOpening()
    {
        Job job(piercedSlab());
        reinforce(job, "bars", "\"origin\": [100, 100, 200]",
                  "'shape': 'straight', 'diameter': 10, 'cover': 25, 'spacing': 200");
        const detailing::Solution solution = job.solution("R");
        QCOMPARE(solution.pieces.size(), 2U);
        QCOMPARE(solution.pieces[0].points.size(), 16U);
        QCOMPARE(solution.pieces[1].rows.size(), 2U);
        QCOMPARE(figureOf(job, "totalLength"), 16 * 1950 + 10 * 750);
        VERIFY_NEAR(coverIn(job), 25, 0.1);
        job.set("R", "shortest", "800");
        QCOMPARE(figureOf(job, "count"), 16);
        VERIFY_CONTAINS(job.solution("R").notes.join(' '), "lack of room: 10");
    }

    void piecesTakeTheirOwnSizeInATaper()
    {
        const QByteArray taper = polygonHost({{0, 0}, {3000, 0}, {3000, 400}, {0, 700}}, 300);
        Job job(taper);
        reinforce(job, "bars", "\"origin\": [100, 100, 300]",
                  "'shape': 'straight', 'diameter': 10, 'cover': 25, 'startOffset': 70, 'pattern': {'x': '2*1000'}");
        QCOMPARE(figureOf(job, "shapes"), 3);
        // The sloping end keeps 25 mm, square to the face, from the bar's nearer edge at x = 105.
        VERIFY_NEAR(figureOf(job, "longest"), 689.5 - 25 * std::hypot(1, 0.1) - 25, 0.01);
        VERIFY_NEAR(figureOf(job, "longest") - figureOf(job, "shortest"), 200, 0.01);
        job.set("R", "step", "200");
        QCOMPARE(figureOf(job, "totalLength"), 600 + 400 + 400);
        QCOMPARE(figureOf(job, "shapes"), 2);

        job.open(taper);
        reinforce(job, "bars", R"("origin": [1500, 0, 150], "z": [0, -1, 0])",
                  "'shape': 'link', 'diameter': 10, 'cover': 25, 'spread': 'count', 'count': 5");
        QCOMPARE(figureOf(job, "shapes"), 5);
        VERIFY_NEAR(figureOf(job, "longest") - figureOf(job, "shortest"), 2 * 293, 0.1);
        VERIFY_NEAR(coverIn(job), 25, 0.7);
        QCOMPARE(job.solution("R").notes, QStringList());
    }

    void sheetsLapAndAreCut()
    {
        Job job(piercedSlab());
        reinforce(job, "mesh", "\"origin\": [100, 100, 200]", "'type': 'A252', 'cover': 30");
        QCOMPARE(figureOf(job, "count"), 1);
        // 10 wires of 3940 and 20 of 1940, of which 2 lose 1060 to the opening and 6 lose 460.
        const double wire = 10 * 3940 + 20 * 1940 - 2 * 1060 - 6 * 460;
        VERIFY_NEAR(figureOf(job, "mass"), wire * pi * 16 * 7850e-9, 1e-3);
        VERIFY_NEAR(boxError(job, {30, 30, 154}, {3970, 1970, 170}), 0, 0.1);

        job.set("R", "sheetLength", "2400");
        job.set("R", "sheetWidth", "1200");
        QCOMPARE(figureOf(job, "count"), 4);
        QCOMPARE(figureOf(job, "lap"), 400);
        VERIFY_NEAR(boxError(job, {30, 30, 106}, {3970, 1970, 170}), 0, 0.1);
        job.set("R", "lap", "200");
        VERIFY_CONTAINS(job.solution("R").notes.join(' '), "at least 400");
        job.set("R", "type", "custom");
        QCOMPARE(job.component("R").number("crossSpacing"), 200);
        job.set("R", "pattern.x", "1000");
        QCOMPARE(figureOf(job, "count"), 2);
    }

    void tendonsAreStraightOrDraped()
    {
        Job job;
        reinforce(job, "tendons", acrossSoffit, "'type': 'Y1860S7 12.5', 'cover': 45, 'spread': 'count', 'count': 3");
        VERIFY_NEAR(figureOf(job, "mass"), 3 * 93 * 3000 * 7850e-9, 1e-3);
        job.set("R", "profile", "parabolic");
        QCOMPARE(figureOf(job, "rise"), 198.75);
        const double slope = 4 * 198.75 / 3000;
        VERIFY_NEAR(figureOf(job, "length"), 1500 * (std::hypot(1, slope) + std::asinh(slope) / slope), 0.1);
        VERIFY_NEAR(boxError(job, {-105, -205, -1.6}, {105, 6.04, 3001.6}), 0, 0.1);
        job.set("R", "profile", "harped");
        job.set("R", "rise", "350");
        VERIFY_NEAR(figureOf(job, "length"), 600 + 2 * 1250 - 2 * 1000 * (2.0 / 7 - std::atan2(7, 24)), 0.01);
        QCOMPARE(job.solution("R").notes, QStringList());
        job.set("R", "rise", "420");
        VERIFY_CONTAINS(job.solution("R").notes.join(' '), "out of their cover");
    }

    void placedReinforcementSurvivesSaving()
    {
        const detailing::FacePoint side{host::concrete,
                                        {150, 0, 1500},
                                        Vec3::UnitX(),
                                        {{150, -250, 0}, {150, -250, 3000}, {150, 250, 0}, {150, 250, 3000}}};
        std::vector<detailing::Component> all{detailing::newComponent("bars"), detailing::newComponent("mesh"),
                                              detailing::newComponent("tendons", {{"profile", "parabolic"}})};
        for (const char* shape : {"L", "U", "Z", "link", "circular link", "spiral", "perimeter", "path"})
            all.push_back(detailing::newComponent("bars", {{"shape", shape}}));
        for (const char* schema : {"IFC2X3", "IFC4", "IFC4X3_ADD2"}) {
            Job job(hostModel(schema, Unit::FootAndDegree));
            for (const detailing::Component& each : all) {
                job.document().apply(detailing::addComponent(job.document().design(), detailing::placedOn(each, side)));
                QCOMPARE(job.document().solution(each.id)->notes, QStringList());
            }
            const QString first = job.document().design().component(all.front().id)->name;
            QCOMPARE(job.solution(first).derived["length"], 2930);
            job.set(first, "pattern.x", "2*70 100");
            QCOMPARE(job.solution(first).count(), 4U);
            QVERIFY(!job.component(first).has("spacing"));
            job.set(first, "pattern.x", "3*200");
            QCOMPARE(job.solution(first).count(), 4U);
            VERIFY_CONTAINS(job.solution(first).notes.join(' '), "outside the host: 1");

            const std::vector<detailing::Detail> details = job.document().design().details();
            const QByteArray printed = job.document().detailsFile();
            job.open(job.save());
            QCOMPARE(job.document().warnings(), QStringList());
            QVERIFY(job.document().design().details() == details);
            QCOMPARE(job.document().detailsFile(), printed);
        }
    }

    void coversHoldInRealModels_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("id");
        QTest::addColumn<QString>("shape");
        QTest::addColumn<int>("axis"); // of the world: the face that looks this way is taken
        const QString balcony = "tekla-precast-rebar-embeds-2x3.ifc";
        const QString feet = "revit2026-wall-column-feet-4x3.ifc";
        QTest::newRow("B-rep beam, bars") << balcony << "1L4Hkk0002_J4qCZSnE3aq"
                                          << "straight" << -3;
        QTest::newRow("B-rep beam, links") << balcony << "1L4Hkk0002_J4qCZSnE3aq"
                                           << "link" << -3;
        QTest::newRow("wall in feet, bars") << feet << "29aSJRCFL2zQJwQ38qGJb1"
                                            << "straight" << 2;
        QTest::newRow("wall in feet, U-bars") << feet << "29aSJRCFL2zQJwQ38qGJb1"
                                              << "U" << 2;
    }

    void coversHoldInRealModels()
    {
        QFETCH(QString, file);
        QFETCH(QString, id);
        QFETCH(QString, shape);
        QFETCH(int, axis);
        SKIP_WITHOUT_CORPUS(corpusFile(file));
        Job job(contentsOf(corpusFile(file)));
        const detailing::Body body = job.document().body(id);
        const geometry::Ray outward{body.boundsIn(geometry::Transform::Identity()).center(),
                                    Vec3::Unit(std::abs(axis) - 1) * (axis < 0 ? -1.0 : 1.0)};
        const std::vector<geometry::Span> spans = body.spans(outward);
        QVERIFY(!spans.empty());

        detailing::Component bars =
            detailing::newComponent("bars", {{"shape", shape}, {"diameter", 10}, {"cover", 30}, {"spacing", 250}});
        bars.host = id;
        bars.frame =
            detailing::Frame::from(body.placement.inverse() *
                                   geometry::frameFrom(outward.at(spans.back().to), outward.direction, Vec3::UnitX()));
        const detailing::Solution solution = job.document().preview(bars);
        QVERIFY(solution.count() >= 10);
        VERIFY_NEAR(measuredCover(solution, body), 30, 0.7);
        QVERIFY(!solution.derived.contains("leastCover"));
    }
};

GUSSET_TEST(ReinforcementTest)
#include "reinforcement_test.moc"
