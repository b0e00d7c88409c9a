#include "model/detailing/edits.h"
#include "model/detailing/fields.h"
#include "model/detailing/placing.h"
#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/programs.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace gusset;
using namespace gusset::test;

using geometry::pi;
using geometry::Vec3;

namespace {

QByteArray fastenerJson(const QByteArray& host, const QByteArray& frame, const QByteArray& type,
                        const QByteArray& size);
QByteArray basePlateJson();
QByteArray finPlateJson();
QByteArray tubeOnPlateJson();

} // namespace

class FastenersTest : public QObject {
    Q_OBJECT

    static double volume(const Job& job, const QString& name)
    {
        double total = 0;
        for (const detailing::PieceSet& set : job.solution(name).pieces)
            for (const detailing::Solid& solid : set.type.solids)
                total += detailing::volumeOf(solid) * static_cast<double>(set.points.size());
        return total;
    }

    static double figure(const Job& job, const QString& key, const QString& name = "B")
    {
        return job.solution(name).derived.value(key).toDouble(-1);
    }

    static QString notes(const Job& job, const QString& name = "B") { return job.solution(name).notes.join(' '); }

    static std::optional<detailing::Field> field(const Job& job, const QString& key)
    {
        const detailing::Solution solution = job.solution("B");
        for (const detailing::Field& each : detailing::fieldsOf(job.component("B"), &solution))
            if (each.key == key)
                return each;
        return std::nullopt;
    }

    /// Places a weld W as its tool does, on a face of a plate that has these corners.
    static void placeWeld(Job& job, const QString& plate, const Vec3& cursor, const Vec3& normal,
                          const std::vector<Vec3>& corners)
    {
        detailing::FacePoint face{job.component(plate).id, cursor, normal};
        for (std::size_t i = 0; i < corners.size(); ++i)
            face.border.insert(face.border.end(), {corners[i], corners[(i + 1) % corners.size()]});
        detailing::Component weld = detailing::placedOn(detailing::newComponent("weld"), face);
        weld.name = "W";
        job.document().apply(detailing::addComponent(job.document().design(), weld));
    }

    static double offBy(const geometry::Box3& box, const Vec3& low, const Vec3& high)
    {
        return (box.min() - low).norm() + (box.max() - high).norm();
    }

private slots:
    void everyBuiltInSizeMakesAClosedPiece()
    {
        Job job;
        job.apply(detailsWith(boltedPlate()));
        detailing::Component group = job.component("B");
        for (const catalog::Entry& size : catalog::Catalog::installed().entries()) {
            if (size.table != "fasteners" || !size.builtIn)
                continue;
            group.values = detailing::newComponent("fasteners", {{"type", size.family}, {"size", size.name}}).values;
            const detailing::PieceType type = job.document().preview(group).pieces.front().type;
            QVERIFY2(type.mesh->isClosed(), qPrintable(type.name));
            QVERIFY2(std::abs(type.mesh->volume() * 7850e-9 / type.mass - 1) < 0.05, qPrintable(type.name));
        }
    }

    void boltSetsTakeTheirOwnLengths()
    {
        Job job;
        job.apply(detailsWith(boltedPlate()));
        job.set("B", "type", "EN 14399 HV"); // 16 + 2 washers of 4 + nut 16 + pitch 2.5 = 42.5
        QCOMPARE(job.solution("B").pieces.front().type.name, "EN 14399 HV M20x45 10.9");
        job.set("B", "type", "EN 14399 HR"); // with a nut of 18, 44.5
        QCOMPARE(figure(job, "length"), 45.0);
        job.set("B", "nuts", "2");
        job.set("B", "headWashers", "0"); // 16 + 4 + 36 + 2.5 = 58.5
        QCOMPARE(figure(job, "length"), 60.0);
        VERIFY_CONTAINS(notes(job), "The thread is 4 mm too short"); // 14 plain + 4 threads of 2.5, in 20
        const double hexagon = std::sqrt(3.0) / 2 * 32 * 32;
        VERIFY_NEAR(volume(job, "B") / 6,
                    hexagon * 12.5 + pi * 100 * 60 + (hexagon - pi * 100) * 36 + pi * (37 * 37 - 21 * 21), 1e-6);
    }

    void aSizeChangesWithItsTypeOnlyWhenChosen()
    {
        Job job;
        job.apply(detailsWith(boltedPlate()));
        VERIFY_CONTAINS(errorOf([&] { job.set("B", "type", "ASTM F3125"); }), "ASTM F3125 has no size M20");
        const QStringList choices = field(job, "type").value().choices;
        const QString inInches = QString("ASTM F3125, size 3/4") + QChar(34);
        QVERIFY(choices.contains("ISO 4014") && choices.contains(inInches));
        job.set("B", "type", inInches);
        QCOMPARE(job.component("B").text("grade"), "A325");
        VERIFY_NEAR(figure(job, "length"), 1.75 * 25.4, 1e-9); // 16 + washer 3.97 + nut 18.65 + pitch 2.54 = 41.2
        QCOMPARE(notes(job), "");
        QVERIFY(!field(job, "embedment"));
        job.set("B", "type", "ISO 13918, size 19");
        QVERIFY(!field(job, "nuts") && !field(job, "holes.1") && job.solution("B").holes.empty());
        QCOMPARE(notes(job), "");
        job.set("B", "pattern.x", "300");
        QCOMPARE(notes(job), "2 of 4 stand on nothing.");
    }

    void eachPlyHasItsOwnHole()
    {
        Job job;
        job.apply(detailsWith(boltedPlate()));
        const auto holeInWeb = [&] {
            const detailing::Solution bolts = job.solution("B");
            return detailing::areaOf(
                std::ranges::find(bolts.holes, host::steel, &detailing::Holes::target)->cuts[0].outline);
        };
        QVERIFY(field(job, "holes.2") && !field(job, "holes.3") && !field(job, "slotLength"));
        job.set("B", "holes.1", "long slot x");
        VERIFY_NEAR(volume(job, "P"), (240 * 160 - 6 * (pi * 121 + 22 * 28)) * 10, 1e-6);
        VERIFY_NEAR(holeInWeb(), pi * 121, 1e-6);
        job.set("B", "holes.2", "oversize");
        job.set("B", "slotLength", "30");
        VERIFY_NEAR(volume(job, "P"), (240 * 160 - 6 * (pi * 121 + 22 * 8)) * 10, 1e-6);
        VERIFY_NEAR(holeInWeb(), pi * 144, 1e-6);
        VERIFY_CONTAINS(errorOf([&] { job.set("B", "slotLength", "10"); }), "shorter than its width of 22 mm");
        VERIFY_CONTAINS(errorOf([&] { job.set("B", "size", "M8"); }), "no 'long slot' for ISO 4017 M8");
    }

    void shortSlotsRunAlongTheirAxes()
    {
        Job job;
        job.apply(detailsWith(boltedPlate()));
        job.set("B", "holes.1", "short slot x"); // 22 by 26 for M20
        job.set("B", "holes.2", "short slot y");
        VERIFY_NEAR(volume(job, "P"), (240 * 160 - 6 * (pi * 121 + 22 * 4)) * 10, 1e-6);
        const detailing::Solution bolts = job.solution("B");
        QCOMPARE(bolts.holes.size(), 2U);
        for (const detailing::Holes& holes : bolts.holes) {
            geometry::Box2 box;
            for (const geometry::Vec2& point : detailing::loopOf(holes.cuts.at(0).outline))
                box.extend(point);
            const geometry::Vec2 sizes = holes.target == host::steel ? geometry::Vec2(22, 26) : geometry::Vec2(26, 22);
            VERIFY_NEAR((box.sizes() - sizes).norm(), 0, 0.3);
        }
    }

    void flipAndHolesOnlyKeepTheHoles()
    {
        Job job;
        job.apply(detailsWith(boltedPlate()));
        const double drilled = volume(job, "P");
        job.set("B", "flip", "true"); // the web's far face is at 1997
        VERIFY_NEAR(offBy(job.solution("B").box, {1481.5, 1997 - 15.5, 2951.5}, {1658.5, 1994 + 45, 3048.5}), 0, 0.3);
        VERIFY_NEAR(volume(job, "P"), drilled, 1e-6);
        job.set("B", "grade", "10.9");
        job.set("B", "holesOnly", "true");
        VERIFY_NEAR(volume(job, "P"), drilled, 1e-6);
        QVERIFY(job.solution("B").mass() == 0 && job.solution("B").joints.empty() && !field(job, "grade"));
        job.open(job.save());
        QVERIFY(job.document().model().all("IfcMechanicalFastener").empty());
        job.set("B", "holesOnly", "false");
        QCOMPARE(job.solution("B").pieces.front().type.name, "ISO 4017 M20x45 10.9");
    }

    void anAnchorCrossesGroutAndDrillsOnlyThePlate()
    {
        Job job;
        job.apply(detailsWith(basePlateJson()));
        QCOMPARE(figure(job, "plies"), 1.0);
        QCOMPARE(figure(job, "projection"), 75.0); // grout 30 + plate 20 + washer 3 + nut 18 + pitch 2.5 = 73.5
        QCOMPARE(figure(job, "length"), 325.0);
        QCOMPARE(notes(job), "");
        QVERIFY(job.document().drilledElements().isEmpty());
        QCOMPARE(job.solution("B").joints.at(0).second, host::concrete);
        VERIFY_NEAR(volume(job, "P"), (200 * 200 - pi * 121) * 20, 1e-6);
        job.set("B", "embedment", "295");
        QCOMPARE(notes(job), "The end comes 7.5 mm out of " + job.document().body(host::concrete).name + '.');
        job.set("B", "projection", "60");
        VERIFY_CONTAINS(notes(job), "the nut needs 73.5 mm");
        job.set("B", "type", "Hooked anchor");
        VERIFY_CONTAINS(errorOf([&] { job.set("B", "hook", "20"); }), "inner radius of 70 mm");
    }

    void screwsNailsAndDowelsTakeTheirLengths()
    {
        Job job;
        job.apply(detailsWith(basePlateJson()));
        job.set("P", "position.x", "150");
        job.set("B", "type", "Wood screw, size 8"); // 20 + 6 diameters = 68
        QCOMPARE(figure(job, "length"), 70.0);
        QCOMPARE(figure(job, "penetration"), 50.0);
        VERIFY_NEAR(volume(job, "B"), pi * 16 * (58 + 12.0 / 3) + pi * 5 * (3 * 64 + 25) / 6, 1e-6);
        VERIFY_NEAR(volume(job, "P"), (200 * 200 - pi * 4.5 * 4.5) * 20, 1e-6);
        job.set("B", "length", "50");
        QCOMPARE(notes(job), "The point goes 30 mm into the last member, and needs 48 mm.");
        job.set("B", "type", "Nail, size 3"); // 20 + 8 diameters = 44
        QCOMPARE(figure(job, "length"), 50.0);
        QVERIFY(job.solution("B").holes.empty());
        job.set("B", "type", "Dowel, size 12");
        QCOMPARE(figure(job, "length"), 320.0);
        QCOMPARE(job.solution("B").holes.size(), 2U);
    }

    void gripsInRealModels_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QByteArray>("components");
        QTest::addColumn<double>("grip");
        QTest::addColumn<double>("length");
        QTest::newRow("an IPE 240 flange")
            << "tekla2023-ipe240-ifc4.ifc"
            << fastenerJson("09lBYlecT7SORREq6i3ctF", "500, 120, 40|0, 1, 0", "ISO 4017", "M16") << 9.8 << 35.0;
        QTest::newRow("the web of a faceted HEB 360")
            << "tekla-steel-mini-project-2x3.ifc"
            << fastenerJson("1BZZEq0000NZ4oDZSsCJ0r", "2500, 6.25, 0|0, 1, 0", "EN 14399 HV", "M20") << 12.5 << 45.0;
        QTest::newRow("a wall of 8 inches, in feet")
            << "revit2026-wall-column-feet-4x3.ifc"
            << fastenerJson("29aSJRCFL2zQJwQ38qGJb1", "1000, 101.6, 1000|0, 1, 0", "ISO 4014", "M24") << 203.2 << 240.0;
    }

    void gripsInRealModels()
    {
        QFETCH(QString, file);
        QFETCH(QByteArray, components);
        QFETCH(double, grip);
        QFETCH(double, length);
        SKIP_WITHOUT_CORPUS(corpusFile(file));
        Job job(contentsOf(corpusFile(file)));
        job.apply(detailsWith(components));
        QCOMPARE(figure(job, "plies"), 1.0);
        VERIFY_NEAR(figure(job, "grip"), grip, 0.01);
        QCOMPARE(figure(job, "length"), length);
    }

    void anOfficeBoltReopensWithoutItsCatalogue()
    {
        Job job;
        const QTemporaryDir office;
        writeFile(office.filePath("ours.txt"),
                  "format = 1\n[fasteners: Ours]\nstandard = our tests\ngrades = Bronze\nlengths = 37 47 57\n"
                  "size|diameter|pitch|flats|head|nut|washer bore|washer diameter|washer|hole\n"
                  "M20|20|2|29|11|17|21|40|2|21\n");
        writeFile(job.path("ours.json"), detailsWith(boltedPlate().replace("ISO 4017", "Ours")));
        const Run run = runProgram("env",
                                   {"GUSSET_CATALOGS=" + office.path(), binaryPath("gusset"), "apply", "model.ifc",
                                    "ours.json", "-o", "ours.ifc"},
                                   job.path("."));
        QVERIFY2(run.exitCode == 0, qPrintable(run.messages));

        QVERIFY(!catalog::Lookup().find("fasteners", "Ours", "M20"));
        job.open(contentsOf(job.path("ours.ifc")));
        QCOMPARE(job.document().warnings(), QStringList());
        QCOMPARE(job.solution("B").pieces.front().type.name, "Ours M20x47 Bronze"); // 16 + 4 + 17 + 2 = 39
        VERIFY_NEAR(volume(job, "P"), (240 * 160 - 6 * pi * 10.5 * 10.5) * 10, 1e-6);
    }

    void aFilletFindsTheFootOfALappedPlate()
    {
        Job job;
        job.apply(detailsWith(boltedPlate()));
        placeWeld(job, "P", {20, -40, 10}, Vec3::UnitZ(),
                  {{-50, -50, 10}, {60, -50, 10}, {190, -50, 10}, {190, 110, 10}, {-50, 110, 10}});
        const double leg = 5 * std::sqrt(2.0);
        VERIFY_NEAR(offBy(job.solution("W").box, {1450, 2003, 3080}, {1690, 2003 + leg, 3080 + leg}), 0, 1e-3);
        VERIFY_NEAR(volume(job, "W"), 25 * 240, 1e-6);
        QCOMPARE(job.solution("W").joints.at(0), std::pair(job.component("P").id, host::steel));
        QCOMPARE(notes(job, "W"), "");

        job.set("W", "intermittent", "true"); // 50 at 150
        QCOMPARE(job.solution("W").pieces.front().spacing().value_or(0), 150.0);
        VERIFY_NEAR(volume(job, "W"), 2 * 25 * 50, 1e-6);
        VERIFY_CONTAINS(errorOf([&] { job.set("W", "pitch", "40"); }), "leaves no gap");
        job.set("W", "throat", "9");
        VERIFY_CONTAINS(notes(job, "W"), "shorter than 54 mm");
    }

    void aFilletRunsAsFarAsThePartsMeet()
    {
        Job job;
        job.apply(detailsWith(finPlateJson()));
        placeWeld(job, "P", {100, 10, 10}, Vec3::UnitZ(), {{0, 0, 10}, {0, 100, 10}, {200, 100, 10}, {200, 0, 10}});
        const double leg = 5 * std::sqrt(2.0);
        VERIFY_NEAR(offBy(job.solution("W").box, {3850, 2003, 3010}, {4000, 2003 + leg, 3010 + leg}), 0, 1e-3);
        job.set("W", "type", "butt");
        QCOMPARE(figure(job, "penetration", "W"), 10.0);
        VERIFY_NEAR(volume(job, "W"), 150 * 10 * std::tan(pi / 6) * 11, 1e-6);
        job.set("P", "position.x", "30");
        VERIFY_CONTAINS(notes(job, "W"), "joins nothing");
    }

    void aWeldGoesAllRoundWhatStandsOnItsFace()
    {
        Job job;
        job.apply(detailsWith(tubeOnPlateJson()));
        VERIFY_NEAR(volume(job, "W"), 16 * 320, 1e-3);
        QCOMPARE(job.solution("W").joints.at(0).second, host::tube);
        job.set("W", "type", "butt");
        QCOMPARE(figure(job, "penetration", "W"), 5.0);
        job.set("W", "intermittent", "true");
        QCOMPARE(figure(job, "length", "W"), 100.0);
        job.set("P", "position.z", "-100");
        VERIFY_CONTAINS(notes(job, "W"), "No element stands on this face");
    }

    void everyTypeSurvivesSavingAndReopening()
    {
        Job job(hostModel("IFC2X3", Unit::FootAndDegree));
        job.apply(detailsWith(basePlateJson()));
        job.apply(detailsWith(tubeOnPlateJson().replace("\"P\"", "\"Foot\""), "Foot"));
        const qsizetype types = field(job, "type").value().choices.size();
        for (qsizetype type = 0; type < types; ++type) {
            job.set("B", "type", field(job, "type").value().choices[type]);
            const QByteArray printed = job.document().detailsFile();
            const QByteArray saved = job.save();
            job.open(saved);
            QCOMPARE(job.document().detailsFile(), printed);
            QVERIFY2(job.save() == saved, printed);
        }
    }
};

namespace {

/// `frame` is the origin and z, with a bar between them.
QByteArray fastenerJson(const QByteArray& host, const QByteArray& frame, const QByteArray& type, const QByteArray& size)
{
    return R"({"kind": "fasteners", "name": "B", "host": ")" + host + R"(", "type": ")" + type + R"(", "size": ")" +
           size + R"(", "frame": {"origin": [)" + QByteArray(frame).replace("|", R"(], "z": [)") + "]}}";
}

/// 30 mm off the concrete, which is 300 thick there.
QByteArray basePlateJson()
{
    return R"({"kind": "plate", "name": "P", "host": "CONCRETE", "frame": {"origin": [180, 0, 1000], "z": [1, 0, 0]},
               "outline": [[-100, -100], [100, -100], [100, 100], [-100, 100]], "thickness": 20},)" +
           fastenerJson("P", "0, 0, 20|0, 0, 1", "Headed anchor", "M20");
}

/// Square to the web, and 50 mm beyond the beam's end.
QByteArray finPlateJson()
{
    return R"({"kind": "plate", "name": "P", "host": "STEEL", "frame": {"origin": [3, 0, 2850], "z": [0, 1, 0], "x": [0, 0, 1]},
               "outline": [[0, 0], [200, 0], [200, 100], [0, 100]], "thickness": 10})";
}

QByteArray tubeOnPlateJson()
{
    return R"({"kind": "plate", "name": "P", "host": "TUBE", "frame": {"origin": [0, 0, -20]},
               "outline": [[-100, -100], [100, -100], [100, 100], [-100, 100]], "thickness": 20},
              {"kind": "weld", "name": "W", "host": "P", "frame": {"origin": [70, 0, 20]}, "throat": 4, "allRound": true})";
}

} // namespace

GUSSET_TEST(FastenersTest)
#include "fasteners_test.moc"
