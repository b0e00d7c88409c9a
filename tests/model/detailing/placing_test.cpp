#include "model/detailing/gauges.h"
#include "model/detailing/handles.h"
#include "model/detailing/setting_out.h"
#include "model/document/enclosed.h"
#include "model/document/snapping.h"
#include "model/exchange/preset_file.h"
#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace gusset;
using namespace gusset::test;
using detailing::Dimension;
using detailing::Handle;
using geometry::Vec2;
using geometry::Vec3;

constexpr auto plateWithBolts = R"({"kind": "plate", "name": "P", "host": "STEEL", "thickness": 10,
    "frame": {"origin": [3, 0, 500], "z": [1, 0, 0], "x": [0, 0, 1]},
    "outline": [[-120, -80], [120, -80], [120, 80], [-120, 80]]},
    {"kind": "fasteners", "name": "B", "host": "P", "type": "ISO 4017", "size": "M12",
    "frame": {"origin": [-70, -35, 10]}, "pattern": {"y": "70", "x": "GAPS"}})";
constexpr auto linksInBeam = R"({"kind": "bars", "name": "R", "host": "CONCRETE", "shape": "link", "diameter": 10,
    "cover": 25, "spacing": 200, "frame": {"origin": [0, -250, 1000], "z": [0, -1, 0], "x": [0, 0, 1]}})";

/// Snaps, dimensions, handles and presets, on the steel beam: 120 wide and 240 deep, from (1000, 2000, 3000) along x.
class PlacingTest : public QObject {
    Q_OBJECT

    struct Aimed {
        QString name;
        Vec3 point;
        Vec2 distances;
    };

    static Aimed aim(Job& job, const geometry::Ray& ray, detailing::Pull pull = {8, 5},
                     const document::Visibility& visibility = {}, const document::Snapping::Typed& typed = {})
    {
        const auto face = document::pickHostFace(job.document(), ray, visibility).value_or(document::HostFace());
        const document::Aim aim =
            document::Snapping().aim(job.document(), face.at, visibility, pull, geometry::Box2(Vec2::Zero()), typed);
        return {aim.snap.name,
                job.document().body(face.at.host).placement * aim.at.point,
                {aim.distances[0].length, aim.distances[1].length}};
    }

    static geometry::Ray down(double x, double y) { return {{x, y, 4000}, -Vec3::UnitZ()}; }

    static std::vector<Dimension> dimensions(Job& job, const QString& name)
    {
        return detailing::dimensionsOf(job.component(name), job.solution(name), *job.document().surroundings());
    }

    template <typename Thing>
    static Thing keyed(const std::vector<Thing>& things, const QString& key)
    {
        const auto found = std::ranges::find(things, key, &Thing::key);
        if (found == things.end())
            throw Error("There is no " + key);
        return *found;
    }

    /// A plate of 240 by 160 whose middle is 500 from the beam's start, with bolts 50 and 45 from its edges.
    static void boltPlate(Job& job, const QByteArray& gaps = "2*70")
    {
        job.apply(detailsWith(QByteArray(plateWithBolts).replace("GAPS", gaps)));
    }

private slots:
    void snapsOnAFlange_data()
    {
        QTest::addColumn<QPointF>("cursor");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QPointF>("snapped");
        QTest::newRow("corner") << QPointF(1004, 2056) << "Corner" << QPointF(1000, 2060);
        QTest::newRow("midpoint") << QPointF(2505, 1943) << "Midpoint" << QPointF(2500, 1940);
        QTest::newRow("edge") << QPointF(1301, 2055) << "Edge" << QPointF(1300, 2060);
        QTest::newRow("centre") << QPointF(2503, 2003) << "Face centre" << QPointF(2500, 2000);
        QTest::newRow("axis") << QPointF(1304, 2006) << "Member centre line" << QPointF(1305, 2000);
        QTest::newRow("gauge") << QPointF(1304, 2031) << "Gauge line" << QPointF(1305, 2035);
        QTest::newRow("crossing") << QPointF(2494, 1967) << "Gauge line + Face centre line" << QPointF(2500, 1965);
        QTest::newRow("step") << QPointF(1304, 2016) << "" << QPointF(1305, 2015);
    }

    void snapsOnAFlange()
    {
        QFETCH(QPointF, cursor);
        QFETCH(QString, name);
        QFETCH(QPointF, snapped);
        Job job;
        const Aimed aimed = aim(job, down(cursor.x(), cursor.y()));
        QCOMPARE(aimed.name, name);
        VERIFY_NEAR((aimed.point - Vec3(snapped.x(), snapped.y(), 3120)).norm(), 0, 1e-6);
        VERIFY_NEAR((aim(job, down(cursor.x(), cursor.y()), {}).point - Vec3(cursor.x(), cursor.y(), 3120)).norm(), 0,
                    1e-6);
    }

    void typedDistancesCountFromTheNearerEdges()
    {
        Job job;
        const Aimed aimed = aim(job, down(3500, 2020), {8, 5}, {}, {123.5, 22});
        VERIFY_NEAR((aimed.point - Vec3(4000 - 123.5, 2060 - 22, 3120)).norm(), 0, 1e-6);
        VERIFY_NEAR((aimed.distances - Vec2(123.5, 22)).norm(), 0, 1e-6);
    }

    void snapsToHolesThatShow()
    {
        Job job;
        boltPlate(job);
        const geometry::Ray fromBehind{{1433, 1000, 3033}, Vec3::UnitY()};
        QCOMPARE(aim(job, fromBehind).name, "Hole centre of B");
        VERIFY_NEAR((aim(job, fromBehind).point - Vec3(1430, 1997, 3035)).norm(), 0, 1e-6);
        QCOMPARE(aim(job, fromBehind, {8, 5}, {.hidden = {job.component("B").id}}).name, "");
    }

    void gaugesAreHalfwayAlongTheOutstands()
    {
        const auto linesOf = [](const geometry::Loop& outline, int axis) {
            return detailing::gaugeLinesOf(detailing::sectionOf({{outline}}), axis);
        };
        // 50 from the heel of an angle of 90 by 9, which is 5 past the middle.
        const geometry::Loop angle{{0, 0}, {90, 0}, {90, 9}, {9, 9}, {9, 90}, {0, 90}};
        QCOMPARE(linesOf(angle, 0), std::vector{5.0});
        QCOMPARE(linesOf(angle, 1), std::vector{5.0});
        QVERIFY(linesOf({{0, 0}, {300, 0}, {300, 500}, {0, 500}}, 0).empty());
    }

    void boltsAreDimensionedToThePlateAndTheMember()
    {
        Job job;
        boltPlate(job);
        const std::vector<Dimension> all = dimensions(job, "B");
        const std::map<QString, double> expected{{"gap.x.0", 70},      {"gap.x.1", 70},    {"gap.y.0", 70},
                                                 {"edge.x.start", 50}, {"edge.x.end", 50}, {"edge.y.start", 45},
                                                 {"edge.y.end", 45},   {"end.x.1", 430}};
        QCOMPARE(all.size(), expected.size());
        for (const auto& [key, length] : expected)
            VERIFY_NEAR(keyed(all, key).length, length, 1e-6);
        QCOMPARE(keyed(all, "gap.x.1").set(55).values.value("pattern")["x"].toString(), "70 55");
        QCOMPARE(keyed(all, "edge.x.end").set(40).frame.origin, Vec3(-60, -35, 10));
        QCOMPARE(keyed(all, "end.x.1").set(425).frame.origin, Vec3(-75, -35, 10));
        VERIFY_CONTAINS(errorOf([&] { keyed(all, "gap.x.0").set(-5); }), "more than 0");

        // From a web, distances reach to the outside of the flanges.
        VERIFY_NEAR(keyed(dimensions(job, "P"), "edge.y.start").length, 40, 1e-6);
        VERIFY_NEAR(keyed(dimensions(job, "P"), "edge.x.start").length, 380, 1e-6);
        VERIFY_NEAR(keyed(dimensions(job, "P"), "outline.width").length, 160, 1e-6);
    }

    void longRowsGatherEqualGaps()
    {
        Job job;
        boltPlate(job, "4*30 40");
        const Dimension run = keyed(dimensions(job, "B"), "gap.x.0");
        QCOMPARE(run.count, 4);
        QCOMPARE(run.set(25).values.value("pattern")["x"].toString(), "4*25 40");
    }

    void handlesChangeTheValues()
    {
        Job job;
        boltPlate(job);
        const std::vector<Handle> bolts = detailing::handlesOf(job.component("B"), dimensions(job, "B"));
        QCOMPARE(keyed(bolts, "count.x").set({5, 0}).values.value("pattern")["x"].toString(), "4*70");
        QVERIFY(!keyed(bolts, "count.y").set({1, 0}).values["pattern"].toObject().contains("y"));
        QVERIFY(!errorOf([&] { keyed(bolts, "count.y").set({0, 0}); }).isEmpty());
        const detailing::Frame turned = keyed(bolts, "turn").set({geometry::pi / 2, 0}).frame;
        QCOMPARE(turned.origin, Vec3(35, -70, 10));
        QCOMPARE(turned.x, Vec3(0, 1, 0));

        const Handle corner = keyed(detailing::handlesOf(job.component("P"), {}), "corner.2");
        QCOMPARE(detailing::cornersOf(corner.set({30, -20}))[2], Vec3(150, 60, 0));
        VERIFY_CONTAINS(errorOf([&] { corner.set({-400, -80}); }), "crosses itself");
    }

    void barsShowSpacingAndCover()
    {
        Job job;
        job.apply(detailsWith(linksInBeam));
        // 3000 less two covers and the link's two ends side by side is 2930: 15 gaps of 195.3.
        const Dimension row = keyed(dimensions(job, "R"), "gap.x.0");
        QCOMPARE(std::pair(row.count, row.length), std::pair(15, 195.3));
        VERIFY_NEAR(row.from.x(), 25 + 10 - 1000, 0.3);
        QCOMPARE(row.set(150).text("spread"), "exact spacing");
        QCOMPARE(row.set(150).number("spacing"), 150);
        const Dimension cover = keyed(dimensions(job, "R"), "cover");
        VERIFY_NEAR(cover.to.z(), 0, 0.3);
        QCOMPARE(cover.set(40).number("cover"), 40);
    }

    void aBoxTakesWhatIsWhollyInIt()
    {
        Job job;
        boltPlate(job);
        const auto between = [&](double from, double to) {
            return document::itemsWithin(job.document(),
                                         [&](const Vec3& point) { return point.x() > from && point.x() < to; }, {});
        };
        QCOMPARE(between(1300, 1700).size(), 2U);
        QVERIFY(between(1400, 1600) == std::vector<document::Item>({{{}, job.component("B").id}}));
        QCOMPARE(document::keyOf(job.document(), between(-3100, -2900).at(0)), host::tube);
    }

    void presetsKeepValues()
    {
        Job job;
        boltPlate(job);
        qputenv("GUSSET_PRESETS", QFile::encodeName(job.path("presets")));
        const auto restore = qScopeGuard([] { qunsetenv("GUSSET_PRESETS"); });
        detailing::Component single = job.component("B");
        single.values.remove("pattern");
        const QString name = u"M12 & \u00d8 1.5"_qs;
        exchange::writePreset(name, single);
        QCOMPARE(exchange::presetNames(), QStringList{name});
        const exchange::Preset preset = exchange::readPreset(name);
        QCOMPARE(detailing::newComponent(preset.kind, preset.values).values, single.values);
        VERIFY_CONTAINS(errorOf([&] { exchange::writePreset("../up", single); }), "cannot");

        writeFile(job.path("presets/new.json"), R"({"format": 99, "kind": "plate", "values": {}})");
        VERIFY_CONTAINS(errorOf([] { exchange::readPreset("new"); }), "new.json");
        writeFile(job.path("presets/odd.json"), R"({"format": 1, "kind": "plate", "values": {"thick": 1}})");
        VERIFY_CONTAINS(errorOf([] { exchange::readPreset("odd"); }), "thick");
        exchange::removePreset(name);
        QCOMPARE(exchange::presetNames(), QStringList({"new", "odd"}));
    }
};

GUSSET_TEST(PlacingTest)
#include "placing_test.moc"
