#include "tests/conformance/readers.h"
#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/registry.h"

#include <QRegularExpression>
#include <QTest>

using namespace gusset;
using namespace gusset::test;

using geometry::Box3;
using geometry::pi;
using geometry::Vec3;

namespace {

/// The concrete beam stands upright with the world's axes, so that boxes can be worked out by hand.
QByteArray uprightHostModel(const QByteArray& schema, Unit unit)
{
    static const QRegularExpression along(R"(IFCDIRECTION\(\(0\.70588[^)]*)");
    static const QRegularExpression across(R"(IFCDIRECTION\(\(-0\.6[^)]*)");
    return QString::fromLatin1(hostModel(schema, unit))
        .replace(along, "IFCDIRECTION((0.,0.,1.")
        .replace(across, "IFCDIRECTION((1.,0.,0.")
        .toLatin1();
}

QByteArray everyReinforcement()
{
    return QByteArray(R"(
        {"kind": "bars", "name": "Straight", ACROSS, "shape": "straight", "diameter": 16, "cover": 35, "spacing": 110},
        {"kind": "bars", "name": "U", ACROSS, "shape": "U", "diameter": 12, "cover": 35, "spacing": 300, "leg": 200},
        {"kind": "bars", "name": "Links", ALONG, "shape": "link", "diameter": 10, "cover": 25, "spacing": 1500},
        {"kind": "bars", "name": "Rings", ALONG, "shape": "circular link", "diameter": 10, "cover": 25, "lap": 400,
         "spread": "count", "count": 2},
        {"kind": "bars", "name": "Spiral", ALONG, "shape": "spiral", "diameter": 10, "cover": 25, "pitch": 147},
        {"kind": "tendons", "name": "Tendon", ACROSS, "type": "Y1860S7 12.5", "cover": 45, "profile": "parabolic",
         "spread": "count", "count": 1},
        {"kind": "mesh", "name": "Mesh", "host": "CONCRETE", "type": "A252", "cover": 30, "sheetLength": 1800,
         "frame": {"origin": [150, 0, 1500], "z": [1, 0, 0], "x": [0, 0, 1]}})")
        .replace("ACROSS", R"("host": "CONCRETE", "frame": {"origin": [0, -250, 9], "z": [0, -1, 0], "x": [1, 0, 0]})")
        .replace("ALONG", R"("host": "CONCRETE", "frame": {"origin": [0, -250, 9], "z": [0, -1, 0], "x": [0, 0, 1]})");
}

} // namespace

class ReinforcementMappingTest : public QObject {
    Q_OBJECT

private slots:
    void init() { SKIP_WITHOUT_READERS(); }

    void otherReadersSeeWhatWasMeant_data()
    {
        QTest::addColumn<QByteArray>("schema");
        QTest::addColumn<bool>("inFeet");
        QTest::newRow("IFC2X3") << QByteArray("IFC2X3") << true;
        QTest::newRow("IFC4") << QByteArray("IFC4") << false;
        QTest::newRow("IFC4X3") << QByteArray("IFC4X3_ADD2") << true;
    }

    void otherReadersSeeWhatWasMeant()
    {
        QFETCH(QByteArray, schema);
        QFETCH(bool, inFeet);
        Job job(uprightHostModel(schema, inFeet ? Unit::FootAndDegree : Unit::Millimetre));
        job.apply(detailsWith(everyReinforcement(), "Cage"));
        job.save();
        const Reading seen(job.path("saved.ifc"));
        QCOMPARE(seen.findings().join('\n'), "");

        QStringList mismatches;
        // IfcOpenShell draws a bar with 26 sides, and its chords cut up to 0.5% off the bends. web-ifc has more sides,
        // which hold 0.7% more, but few chords in a tight bend whatever it is asked for.
        const double faceted = std::sin(2 * pi / 26) / (2 * pi / 26);
        const auto expect = [&](const QString& name, double radius, double length, const Vec3& min, const Vec3& max,
                                double webIfcShare = 0.01) {
            const double volume = faceted * pi * radius * radius * length;
            double share = 0;
            for (const QJsonValue& element : seen.elements(name))
                share += element["volume"].toDouble() / volume;
            if (share < 0.995 || share > 1.0001)
                mismatches << QString("IfcOpenShell finds %1 of the volume of %2").arg(share).arg(name);
            mismatches << seen.mismatch(name, volume, webIfcShare, Box3(min, max).translated(Vec3(0, -4000, 0)),
                                        0.16 * radius);
        };
        expect("Straight", 8, 3 * 2930, {-115, -215, 35}, {115, -199, 2965});
        expect("U", 6, 2 * (2 * 194 + 2918 - 120 + 30 * pi), {-115, -215, 35}, {115, -15, 2965});
        expect("Links", 5, 3 * (1160 + 75 * pi + 100), {-125, -225, 25}, {125, 225, 2975}, 0.021);
        expect("Rings", 5, 2 * (240 * pi + 400), {-125, -125, 27.35}, {125, 125, 2972.65});
        expect("Spiral", 5, 2910.0 / 147 * std::hypot(240 * pi, 147) + 3 * std::hypot(240 * pi, 10), {-125, -125, 25.1},
               {125, 125, 2974.9});
        expect("Tendon", 6.25, 3034.7, {-6.25, -205, -1.6}, {6.25, 6.04, 3001.6});
        expect("Mesh", 4, 2 * (1800 + 1540) + (9 + 8) * 440, {88, -220, 30}, {120, 220, 2970});
        mismatches.removeAll("");
        QCOMPARE(mismatches.join('\n'), "");

        QCOMPARE(seen.element("Links")["mappedItems"], 3);
        QCOMPARE(seen.element("Links")["rows"][0].toArray().size(), 3);
        QCOMPARE(seen.elements("Mesh").size(), 2U);
        QCOMPARE(seen.element("Mesh")["class"], "IfcReinforcingMesh");
        QCOMPARE(seen.element("Tendon")["class"], "IfcTendon");
        QCOMPARE(seen.element("Tendon")["material"], "Y1860");
        if (schema != "IFC2X3") {
            QCOMPARE(seen.element("Links")["predefinedType"], "LIGATURE");
            QCOMPARE(seen.element("Tendon")["predefinedType"], "STRAND");
            QCOMPARE(seen.element("Mesh")["type"], "IfcReinforcingMeshType");
        }
    }
};

GUSSET_TEST(ReinforcementMappingTest)
#include "reinforcement_mapping_test.moc"
