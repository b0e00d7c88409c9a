#include "model/detailing/edits.h"
#include "model/detailing/fields.h"
#include "model/detailing/kinds/plates/bay.h"
#include "model/detailing/kinds/plates/outline_sketch.h"
#include "model/document/picking.h"
#include "model/geometry/features.h"
#include "model/geometry/planar.h"
#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace gusset;
using namespace gusset::test;

using geometry::pi;
using geometry::Vec2;
using geometry::Vec3;

class PlatesTest : public QObject {
    Q_OBJECT

private slots:
    void cornersAreChamferedOrRounded();
    void cutoutsAreOpeningsOrNotches();
    void wrongCutoutsAreNamed();
    void anOutlineIsDrawnCornerByCorner();
    void stiffenersFitBetweenTheFlanges();
    void aStiffenerFollowsSlopingFlanges();
    void aStiffenerClearsTheRootOfARealBeam();
    void stiffenersFitRealSections_data();
    void stiffenersFitRealSections();
    void boltsPassThroughEachLegOfACleat();
    void aBracketHasRibsAndCarriesItsBolts();
    void aShoeTakesAJoistOrAPost();
    void aCastInPlateLiesFlush();
    void aLevelFaceTakesAPostShoe();
    void aFlushPlateIsPickedBeforeItsConcrete();
    void anUnknownMaterialHasNoMass();
    void everyKindIsPlacedSavedAndReopened();
};

namespace {

/// A component on the steel beam's web, 1000 mm along it.
QByteArray onWeb(const QByteArray& kind, const QByteArray& name, const QByteArray& values)
{
    return R"({"kind": ")" + kind + R"(", "name": ")" + name +
           R"(", "host": "STEEL", "frame": {"origin": [3, 0, 1000], "z": [1, 0, 0], "x": [0, 0, 1]}, )" + values + "}";
}

QByteArray boltsOn(const QByteArray& host, const QByteArray& name, const QByteArray& frame, const QByteArray& more = {})
{
    return R"(, {"kind": "fasteners", "type": "ISO 4017", "size": "M16", "name": ")" + name + R"(", "host": ")" + host +
           R"(", "frame": {)" + frame + "}" + more + "}";
}

/// 200 by 100 by 10, drawn clockwise.
QByteArray plainPlate(const QByteArray& more = {})
{
    return onWeb("plate", "P", R"("thickness": 10, "outline": [[0, 0], [0, 100], [200, 100], [200, 0]])" + more);
}

double steelVolume(const Job& job, const QString& name)
{
    return job.solution(name).mass() / 7850e-9;
}

QString notesOn(const Job& job, const QString& name)
{
    return job.solution(name).notes.join(' ');
}

QStringList fieldKeys(const detailing::Component& component)
{
    QStringList keys;
    std::ranges::transform(detailing::fieldsOf(component), std::back_inserter(keys), &detailing::Field::key);
    return keys;
}

/// The middle of an element's largest triangle that does not face along `avoided`, as a click gives it.
detailing::FacePoint largestFaceOf(const shapes::ElementShape& shape, const QString& id, const Vec3& avoided)
{
    detailing::FacePoint face;
    double largest = 0;
    for (const shapes::Part& part : shape.parts) {
        for (std::uint32_t triangle = 0; triangle < part.mesh->triangles.size(); ++triangle) {
            const auto corner = [&](int i) -> Vec3 {
                return part.toElement * part.mesh->vertices[part.mesh->triangles[triangle][i]];
            };
            const Vec3 normal = (corner(1) - corner(0)).cross(corner(2) - corner(0));
            if (normal.norm() <= largest || std::abs(normal.normalized().dot(avoided)) > 0.5)
                continue;
            largest = normal.norm();
            face = {id, (corner(0) + corner(1) + corner(2)) / 3, normal.normalized()};
            for (const geometry::Edge& edge : geometry::flatFaceAround(*part.mesh, triangle).border)
                for (const std::uint32_t vertex : edge)
                    face.border.push_back(part.toElement * part.mesh->vertices[vertex]);
        }
    }
    return face;
}

/// Stiffeners as the tool places them on a beam's largest face, or on the largest across that. One of these is a web.
std::optional<detailing::Component> stiffenerOn(const document::Document& document, const ifc::Entity& beam)
{
    const shapes::ElementShape* shape = document.scene().find(beam);
    Vec3 avoided = Vec3::Zero();
    for (int attempt = 0; attempt < 2 && shape && !shape->parts.empty(); ++attempt) {
        const detailing::FacePoint face = largestFaceOf(*shape, document.model().keyOf(beam), avoided);
        detailing::Component stiffener = placedOn(detailing::newComponent("stiffener"), face);
        if (errorOf([&] { document.preview(stiffener); }).isEmpty())
            return stiffener;
        avoided = face.normal;
    }
    return std::nullopt;
}

/// How many edges of a stiffener bear on the host, found by rays through the host's mesh. -1 when one cuts into it.
int bearingEdges(const detailing::Body& host, const detailing::Solution& solution, const detailing::PieceSet& set)
{
    const auto& solid = std::get<detailing::Extrusion>(set.type.solids.front());
    const geometry::Transform toWorld = solution.placement * Eigen::Translation3d(set.points.front()) * solid.frame;
    int bearing = 0;
    for (std::size_t i = 0; i < solid.outline.size(); ++i) {
        const Vec2 from = solid.outline[i].point;
        const Vec2 edge = solid.outline[(i + 1) % solid.outline.size()].point - from;
        const auto lengthInHost = [&](double inward) {
            const Vec2 start = from + inward * Vec2(-edge.y(), edge.x()).normalized();
            double length = 0;
            for (const geometry::Span& span : host.spans({toWorld * Vec3(start.x(), start.y(), solid.depth / 2),
                                                          toWorld.linear() * Vec3(edge.x(), edge.y(), 0).normalized()}))
                length += std::max(0.0, std::min(span.to, edge.norm() - 0.5) - std::max(span.from, 0.5));
            return length;
        };
        if (lengthInHost(0.1) > 0)
            return -1;
        bearing += lengthInHost(-0.1) > edge.norm() / 2 ? 1 : 0;
    }
    return bearing;
}

constexpr double roundedOff = 1 - pi / 4; // of a square corner, for a radius of 1
constexpr double m16Hole = pi * 9 * 9;

} // namespace

void PlatesTest::cornersAreChamferedOrRounded()
{
    Job job;
    job.apply(detailsWith(plainPlate()));
    QCOMPARE(job.component("P").values.keys(), QStringList({"material", "outline", "thickness"}));
    job.set("P", "chamfer", "2 cm");
    VERIFY_NEAR(steelVolume(job, "P"), (20000 - 4 * 200) * 10, 1e-6);
    VERIFY_CONTAINS(errorOf([&] { job.set("P", "radius", "10"); }), "corner 1 has both");
    job.set("P", "chamfer", "20 0 0 0");
    job.set("P", "radius", "0 30 0 10");
    VERIFY_NEAR(steelVolume(job, "P"), (20000 - 200 - (900 + 100) * roundedOff) * 10, 1e-6);
    const detailing::PieceType type = job.solution("P").pieces.front().type;
    QVERIFY(type.mesh->isClosed());
    const geometry::Loop outline = loopOf(std::get<detailing::Extrusion>(type.solids.front()).outline);
    QVERIFY(!geometry::contains(outline, {7, 93}) && geometry::contains(outline, {10, 90}));
    QVERIFY(geometry::contains(outline, {199, 99}));

    VERIFY_CONTAINS(errorOf([&] { job.set("P", "radius", "0 90 0 0"); }), "after corner 1 is 10 mm too short");
    VERIFY_CONTAINS(errorOf([&] { job.set("P", "radius", "0 5 5"); }), "3 sizes are given for 4 corners");
    VERIFY_CONTAINS(errorOf([&] { job.set("P", "chamfer", "-5"); }), "at least 0");
}

void PlatesTest::cutoutsAreOpeningsOrNotches()
{
    Job job;
    job.apply(detailsWith(plainPlate(R"(, "cutouts": [{"shape": "circle", "centre": [40, 50], "diameter": 30},
        {"shape": "rectangle", "centre": [100, 50], "length": 40, "width": 20, "radius": 5},
        {"shape": "polygon", "outline": [[170, -10], [210, -10], [210, 25], [170, 25]]}])") +
                          boltsOn("P", "B", R"("origin": [150, 60, 10])")));
    const double rectangle = 800 - 4 * 25 * roundedOff;
    VERIFY_NEAR(steelVolume(job, "P"), (20000 - pi * 225 - rectangle - 30 * 25 - m16Hole) * 10, 1e-3);
    QVERIFY(job.solution("P").pieces.front().type.mesh->isClosed());
    QCOMPARE(notesOn(job, "P"), "");

    job.set("P", "cutouts.count", "0");
    QVERIFY(!job.component("P").has("cutouts") && !fieldKeys(job.component("P")).contains("cutouts.1.shape"));
    job.set("P", "cutouts.count", "1");
    job.set("P", "cutouts.1.width", "300");
    VERIFY_CONTAINS(notesOn(job, "P"), "into 2 parts");
    VERIFY_CONTAINS(errorOf([&] { job.set("P", "cutouts.1.length", "300"); }), "leave nothing");
    job.set("P", "cutouts.1.shape", "circle");
    QVERIFY(fieldKeys(job.component("P")).contains("cutouts.1.diameter"));
    job.set("P", "cutouts.1.centre", "500 0");
    VERIFY_CONTAINS(notesOn(job, "P"), "Cut-out 1 misses");
}

void PlatesTest::wrongCutoutsAreNamed()
{
    Job job;
    const auto errorFor = [&](const QByteArray& cutouts) {
        return errorOf([&] { job.apply(detailsWith(plainPlate(R"(, "cutouts": )" + cutouts))); });
    };
    VERIFY_CONTAINS(errorFor("5"), "a list");
    VERIFY_CONTAINS(errorFor(R"([{"shape": "star"}])"), "cut-out 1: shape: 'star' is unknown");
    VERIFY_CONTAINS(errorFor(R"([{"shape": "circle", "centre": [0, 0]}])"), "cut-out 1: diameter");
    VERIFY_CONTAINS(errorFor(R"([{"shape": "circle", "width": 5}])"), "unknown key 'width'");
}

void PlatesTest::anOutlineIsDrawnCornerByCorner()
{
    const std::vector<Vec3> border{{3, -110, 0},   {3, 110, 0},     {3, 110, 0},     {3, 110, 3000},
                                   {3, 110, 3000}, {3, -110, 3000}, {3, -110, 3000}, {3, -110, 0}};
    Job job;
    detailing::OutlineSketch sketch(detailing::newComponent("plate"),
                                    {host::steel, {3, 110, 0}, Vec3::UnitX(), border});
    sketch.add({200, 0});
    QVERIFY(!sketch.closesAt({0, 0}));
    VERIFY_CONTAINS(errorOf([&] { sketch.plate(); }), "at least 3");
    sketch.add({500, 110});
    sketch.removeLast();
    sketch.add({200, 220});
    sketch.add({200, 220});
    QVERIFY(sketch.corners() == geometry::Loop({{0, 0}, {200, 0}, {200, 220}}));
    QVERIFY(sketch.closesAt({0, 0}));

    const detailing::Solution plate = job.document().preview(sketch.plate());
    QVERIFY(plate.box.isApprox(geometry::Box3(Vec3(1000, 2003, 2890), Vec3(1200, 2013, 3110))));
    VERIFY_NEAR(plate.pieces.front().type.mesh->volume(), 200 * 220 * 5, 1e-6);
}

void PlatesTest::stiffenersFitBetweenTheFlanges()
{
    Job job;
    job.apply(detailsWith(onWeb("stiffener", "S", R"("thickness": 10, "pattern": {"x": "2*500"})") +
                          boltsOn("S", "B", R"("origin": [505, 0, 30], "z": [1, 0, 0], "x": [0, 1, 0])")));
    QCOMPARE(job.solution("S").count(), 6U);
    VERIFY_CONTAINS(notesOn(job, "S"), "Steel beam is modelled with no root radius");
    QCOMPARE(job.solution("S").notes.size(), 1);
    VERIFY_NEAR(steelVolume(job, "S"), (6 * (220 * 57 - 15 * 15) - m16Hole) * 10, 1e-3);
    QVERIFY(job.solution("S").box.isApprox(geometry::Box3(Vec3(1995, 1940, 2890), Vec3(3005, 2060, 3110))));
    job.set("S", "thickness", "16");
    QVERIFY(job.component("B").frame.origin == Vec3(508, 0, 30));
    QCOMPARE(job.solution("B").derived["grip"], 16.0);

    job.set("S", "sides", "far");
    job.set("S", "gap", "1");
    job.set("S", "width", "70");
    job.set("S", "snipe", "0");
    job.set("S", "pattern.x", "1500 1500");
    VERIFY_NEAR(steelVolume(job, "S"), 2 * 218 * 70 * 16, 1e-3);
    VERIFY_NEAR(job.solution("S").box.max().y(), 1997, 1e-6);
    VERIFY_CONTAINS(notesOn(job, "S"), "13 mm proud");
    VERIFY_CONTAINS(notesOn(job, "S"), "1 of 3 find no two flanges");
    VERIFY_CONTAINS(errorOf([&] { job.set("S", "snipe", "80"); }), "leaves nothing");
    const QByteArray onTube = R"({"kind": "stiffener", "name": "T", "host": "TUBE", "thickness": 8,
                                  "frame": {"origin": [40, 0, 500], "z": [1, 0, 0], "x": [0, 0, 1]}})";
    VERIFY_CONTAINS(errorOf([&] { job.apply(detailsWith(onTube, "Other")); }), "no two flanges");
}

void PlatesTest::aStiffenerFollowsSlopingFlanges()
{
    // A channel whose flanges open by 1 in 10, with a straight root that ends 10 mm from the web.
    const std::vector<geometry::Region> channel{
        {{{-100, -8}, {100, -8}, {100, 60}, {92, 60}, {87, 10}, {76, 0}, {-76, 0}, {-87, 10}, {-92, 60}, {-100, 60}}}};
    QVERIFY(!detailing::findBay(channel, -1));
    const detailing::Bay bay = detailing::findBay(channel, 1).value_or(detailing::Bay());
    VERIFY_NEAR(bay.reach, 60, 1e-9);
    VERIFY_NEAR(bay.root, 10, 0.1);
    VERIFY_NEAR(geometry::signedArea(bay.plate(60, 0, 12)), (172 + 184) * 30 - 12 * 12, 1e-6);
    QVERIFY(detailing::overlapWith(channel, bay.plate(60, 0, 12)).empty());
    QCOMPARE(detailing::overlapWith(channel, bay.plate(60, 0, 8)).size(), 2U);
}

void PlatesTest::aStiffenerClearsTheRootOfARealBeam()
{
    const QString path = corpusFile("tekla-steel-mini-project-2x3.ifc");
    SKIP_WITHOUT_CORPUS(path);
    Job job(contentsOf(path));
    std::optional<detailing::Component> stiffener;
    for (const ifc::Entity& beam : job.document().model().all("IfcBeam"))
        if (!stiffener && beam.label("ObjectType") == "HEA180")
            stiffener = stiffenerOn(job.document(), beam);
    if (!stiffener)
        QFAIL("No HEA180 takes a stiffener");
    stiffener->name = "S";
    job.document().apply(detailing::addComponent(job.document().design(), *stiffener));
    const auto bearing = [&] {
        const detailing::Solution solution = job.solution("S");
        return bearingEdges(job.document().body(job.component("S").host), solution, solution.pieces.front());
    };
    QCOMPARE(job.solution("S").derived["snipe"], 20.0); // 171 by 180, web 6, flanges 9.5, root radius 15
    VERIFY_NEAR(steelVolume(job, "S"), 2 * (152 * 87 - 20 * 20) * 10, 1);
    QCOMPARE(notesOn(job, "S"), "");
    QCOMPARE(bearing(), 3);
    job.set("S", "snipe", "5");
    VERIFY_CONTAINS(notesOn(job, "S"), "cuts into the root radius");
    QCOMPARE(bearing(), -1);
}

void PlatesTest::stiffenersFitRealSections_data()
{
    QTest::addColumn<QString>("file");
    QTest::addColumn<int>("iSections");
    QTest::addColumn<int>("channels");
    QTest::newRow("tessellated, with roots") << "bsi-beam-tessellated-4x3.ifc" << 1 << 0;
    QTest::newRow("in inches") << "sds2-aisc-sculpture-param-2x3.ifc" << 18 << 3;
    // 109 channels, and 8 zeds that take a plate between web and lip.
    QTest::newRow("faceted B-reps") << "tecnometal-steel-frame-2x3.ifc" << 98 << 117;
    QTest::newRow("wide flanges") << "tekla-steel-bolts-schependomlaan-2x3.ifc" << 34 << 0;
    QTest::newRow("channels with roots") << "revit-structural-frame-2x3.ifc" << 0 << 19;
}

void PlatesTest::stiffenersFitRealSections()
{
    QFETCH(QString, file);
    QFETCH(int, iSections);
    QFETCH(int, channels);
    SKIP_WITHOUT_CORPUS(corpusFile(file));
    Job job(contentsOf(corpusFile(file)));
    const document::Document& document = job.document();
    std::map<std::size_t, int> beamsWith;
    for (const ifc::Entity& beam : document.model().all("IfcBeam")) {
        const std::optional<detailing::Component> stiffener = stiffenerOn(document, beam);
        if (!stiffener)
            continue;
        const detailing::Solution solution = document.preview(*stiffener);
        ++beamsWith[solution.count()];
        for (const detailing::PieceSet& set : solution.pieces)
            QVERIFY2(bearingEdges(document.body(stiffener->host), solution, set) == 3, qPrintable(stiffener->host));
    }
    QCOMPARE(beamsWith[2], iSections);
    QCOMPARE(beamsWith[1], channels);
}

void PlatesTest::boltsPassThroughEachLegOfACleat()
{
    Job job;
    job.apply(detailsWith(onWeb("cleat", "A", R"("size": "L90x90x10", "length": 150)") +
                          boltsOn("A", "Web", R"("origin": [55, -35, 10])", R"(, "pattern": {"y": "70"})") +
                          boltsOn("A", "Out", R"("origin": [10, 0, 55], "z": [1, 0, 0], "x": [0, 1, 0])")));
    const double filletTips = 2 * 0.05 * std::sqrt(11 * 11 - 10.95 * 10.95) / 3; // as parabolas
    VERIFY_NEAR(steelVolume(job, "A"), (1700 + 121 * roundedOff - filletTips) * 150 - 3 * m16Hole * 10, 0.1);
    QCOMPARE(job.solution("Web").derived["grip"], 16.0);
    QCOMPARE(job.solution("Out").derived["grip"], 10.0);
    QVERIFY(!fieldKeys(job.component("A")).contains("swap") && !fieldKeys(job.component("A")).contains("leg"));

    job.set("A", "size", "L150x100x12");
    QCOMPARE(job.solution("Web").derived["grip"], 18.0);
    QVERIFY(job.component("Out").frame.origin == Vec3(12, 0, 55));
    VERIFY_NEAR(job.solution("A").box.sizes().x(), 150, 1e-9);
    job.set("A", "swap", "true");
    job.set("A", "size", "custom");
    job.set("A", "root", "0");
    VERIFY_NEAR(job.solution("A").box.sizes().x(), 100, 1e-9);
    VERIFY_NEAR(steelVolume(job, "A"), (100 + 138) * 12 * 150 - 3 * m16Hole * 12, 1e-3);
    VERIFY_CONTAINS(errorOf([&] { job.set("A", "leg", "10"); }), "each leg must be longer");
}

void PlatesTest::aBracketHasRibsAndCarriesItsBolts()
{
    Job job;
    job.apply(detailsWith(onWeb("bracket", "K", R"("width": 150, "height": 100, "projection": 120, "thickness": 10)") +
                          boltsOn("K", "Back", R"("origin": [45, -60, 10])") +
                          boltsOn("K", "Seat", R"("origin": [45, 0, 80], "z": [0, 1, 0])")));
    const double plates = (150 * 100 + 150 * 110 - 2 * m16Hole) * 10;
    VERIFY_NEAR(steelVolume(job, "K"), plates + 90 * 55 * 10, 1e-3);
    job.set("K", "ribs", "2");
    job.set("K", "rib", "6");
    VERIFY_NEAR(steelVolume(job, "K"), plates + 2 * 90 * 55 * 6, 1e-3);
    VERIFY_CONTAINS(errorOf([&] { job.set("K", "rib", "80"); }), "the ribs take 160 mm");
    job.set("K", "thickness", "15");
    QCOMPARE(job.solution("Back").derived["grip"], 21.0);
    QCOMPARE(job.solution("Seat").derived["grip"], 15.0);
}

void PlatesTest::aShoeTakesAJoistOrAPost()
{
    Job job;
    job.apply(detailsWith(
        onWeb("shoe", "H", R"("width": 60, "height": 100, "depth": 80, "flange": 50, "thickness": 5)") +
        boltsOn("H", "B", R"("origin": [35, 50, 40], "z": [1, 0, 0], "x": [0, 1, 0])", R"(, "depth": 80)")));
    const double trough = (70 * 80 + 2 * 100 * 80 - 2 * m16Hole) * 5;
    VERIFY_NEAR(steelVolume(job, "H"), trough + 2 * 50 * 100 * 5, 1e-3);
    job.set("H", "thickness", "8");
    QCOMPARE(job.solution("B").derived["grip"], 76.0);
    QVERIFY(job.component("B").frame.origin == Vec3(38, 50, 40));
    job.set("H", "form", "post");
    job.set("B", "position.y", "0");
    QVERIFY(!job.component("H").has("flange"));
    VERIFY_NEAR(steelVolume(job, "H"), (76 * 80 + 2 * 100 * 80 - 2 * m16Hole) * 8, 1e-3);
}

void PlatesTest::aCastInPlateLiesFlush()
{
    Job job;
    job.apply(detailsWith(R"({"kind": "cast-in plate", "name": "C", "host": "CONCRETE", "thickness": 12, "length": 300,
        "width": 200, "stud": 16, "height": 100, "columns": 3, "edge": 40,
        "frame": {"origin": [150, 0, 1000], "z": [1, 0, 0], "x": [0, 0, 1]}})"));
    VERIFY_NEAR(steelVolume(job, "C"), 300 * 200 * 12 + 6 * pi * (64 * 92 + 256 * 8), 1e-3);
    QVERIFY(job.solution("C").pieces.front().type.mesh->bounds().isApprox(
        geometry::Box3(Vec3(-150, -100, -112), Vec3(150, 100, 0))));
    QCOMPARE(notesOn(job, "C"), "");
    job.set("C", "height", "300");
    VERIFY_CONTAINS(notesOn(job, "C"), "Studs end outside");
    VERIFY_CONTAINS(errorOf([&] { job.set("C", "rows", "6"); }), "6 studs with heads of 32 mm do not fit in 200 mm");
    VERIFY_CONTAINS(errorOf([&] { job.set("C", "stud", "17"); }), "'17' is unknown");
}

void PlatesTest::aLevelFaceTakesAPostShoe()
{
    Job job;
    const auto shoeAt = [&](const geometry::Ray& ray) {
        return placedOn(detailing::newComponent("shoe"), document::pickHostFace(job.document(), ray).value().at);
    };
    const detailing::Component post = shoeAt({{2500, 2000, 5000}, -Vec3::UnitZ()});
    QCOMPARE(post.text("form"), "post");
    QVERIFY(job.document().preview(post).box.isApprox(geometry::Box3(Vec3(2445, 1960, 3120), Vec3(2555, 2040, 3265))));
    QCOMPARE(shoeAt({{2500, 3000, 3000}, -Vec3::UnitY()}).text("form"), "joist");
}

void PlatesTest::aFlushPlateIsPickedBeforeItsConcrete()
{
    Job job;
    job.apply(detailsWith(R"({"kind": "cast-in plate", "name": "C", "host": "CONCRETE", "thickness": 12, "length": 300,
        "width": 200, "stud": 16, "height": 100, "edge": 40,
        "frame": {"origin": [150, 0, 1000], "z": [1, 0, 0], "x": [0, 0, 1]}})"));
    const geometry::Transform frame = job.solution("C").frame;
    for (int step = -28; step <= 28; ++step) {
        const double x = 7.0 * step;
        const Vec3 eye = frame * Vec3(900, 31.0 * step, 2000);
        const geometry::Ray ray{eye, (frame * Vec3(x, step, 0) - eye).normalized()};
        const bool isOnPlate = std::abs(x) < 150;
        QCOMPARE(document::pickHostFace(job.document(), ray).value().at.host,
                 isOnPlate ? job.component("C").id : host::concrete);
        if (isOnPlate)
            QCOMPARE(document::pick(job.document(), ray).value().item.id, job.component("C").id);
    }
}

void PlatesTest::anUnknownMaterialHasNoMass()
{
    Job job;
    job.apply(detailsWith(plainPlate(R"(, "material": "Plywood")")));
    QVERIFY(!job.solution("P").derived.contains("mass"));
    VERIFY_CONTAINS(notesOn(job, "P"), "has no 'Plywood'");
    QVERIFY(!job.save().contains("IFCMASSMEASURE"));
    job.set("P", "material", "s 235");
    VERIFY_NEAR(job.solution("P").mass(), 1.57, 1e-9);
    QCOMPARE(notesOn(job, "P"), "");
}

void PlatesTest::everyKindIsPlacedSavedAndReopened()
{
    Job job;
    job.apply(detailsWith(plainPlate(R"(, "use": "gusset", "radius": [5, 0, 10, 0], "chamfer": "0 8 0 0",
                                     "cutouts": [{"shape": "circle", "centre": [40, 50], "diameter": 30}])")));
    const detailing::FacePoint web{host::steel,
                                   {3, 40, 2000},
                                   Vec3::UnitX(),
                                   {{3, -110, 0}, {3, -110, 3000}, {3, 110, 0}, {3, 110, 3000}},
                                   Vec3::UnitY()};
    QStringList names{"P"};
    for (const QString kind : {"stiffener", "cleat", "bracket", "shoe", "cast-in plate"}) {
        detailing::Component placed = placedOn(detailing::newComponent(kind), web);
        placed.name = kind;
        job.document().apply(detailing::addComponent(job.document().design(), placed));
        job.set(kind, "pattern.x", "2*250");
        QCOMPARE(job.solution(kind).count(), kind == "stiffener" ? 6U : 3U);
        QVERIFY(job.solution(kind).placement.isApprox(job.solution(kind).frame));
        names << kind;
    }
    for (const QString upright : {"bracket", "shoe"})
        VERIFY_NEAR(job.solution(upright).frame.linear()(2, 1), 1, 1e-9);

    const QByteArray details = job.document().detailsFile();
    QList<double> volumes;
    for (const QString& name : names)
        volumes << steelVolume(job, name);
    job.open(job.save());
    QCOMPARE(job.document().warnings(), QStringList());
    QCOMPARE(job.document().detailsFile(), details);
    for (const QString& name : names)
        QCOMPARE(steelVolume(job, name), volumes.takeFirst());
}

GUSSET_TEST(PlatesTest)
#include "plates_test.moc"
