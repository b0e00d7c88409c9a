#include "tests/conformance/readers.h"
#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace gusset;
using namespace gusset::test;

using geometry::Box3;
using geometry::pi;
using geometry::Vec3;

class PlateMappingTest : public QObject {
    Q_OBJECT

private slots:
    void init() { SKIP_WITHOUT_READERS(); }
    void otherReadersSeeEveryKind_data();
    void otherReadersSeeEveryKind();
    void everyKindTakesEveryPattern();
};

void PlateMappingTest::otherReadersSeeEveryKind_data()
{
    QTest::addColumn<QByteArray>("schema");
    QTest::addColumn<bool>("inFeet");
    QTest::newRow("IFC2X3") << QByteArray("IFC2X3") << false;
    QTest::newRow("IFC4 in feet") << QByteArray("IFC4") << true;
    QTest::newRow("IFC4X3") << QByteArray("IFC4X3_ADD2") << false;
}

void PlateMappingTest::otherReadersSeeEveryKind()
{
    QFETCH(QByteArray, schema);
    QFETCH(bool, inFeet);
    Job job(hostModel(schema, inFeet ? Unit::FootAndDegree : Unit::Millimetre));
    // What stands on the tube has the world's axes, and its origin at (-3000, 0, z).
    job.apply(detailsWith(R"(
        {"kind": "plate", "name": "Plate", "host": "TUBE", "frame": {"origin": [0, 0, 3000]}, "thickness": 10, "use": "gusset",
         "outline": [[0, 0], [200, 0], [200, 100], [0, 100]], "chamfer": [20, 0, 0, 0], "radius": [0, 0, 30, 0],
         "cutouts": [{"shape": "rectangle", "centre": [100, 50], "length": 40, "width": 20, "radius": 5}]},
        {"kind": "stiffener", "name": "Stiffener", "host": "STEEL", "thickness": 10, "pattern": {"x": "500"},
         "frame": {"origin": [3, 0, 1000], "z": [1, 0, 0], "x": [0, 0, 1]}},
        {"kind": "cleat", "name": "Cleat", "host": "TUBE", "frame": {"origin": [0, 0, 3200]}, "size": "L150x90x10",
         "length": 160, "pattern": {"y": "2*200"}},
        {"kind": "bracket", "name": "Bracket", "host": "TUBE", "frame": {"origin": [0, 0, 3400]}, "width": 150,
         "height": 100, "projection": 120, "thickness": 10, "ribs": 2},
        {"kind": "shoe", "name": "Shoe", "host": "TUBE", "frame": {"origin": [0, 0, 3600]}, "width": 60, "height": 100,
         "depth": 80, "flange": 50, "thickness": 5},
        {"kind": "cast-in plate", "name": "Cast-in", "host": "TUBE", "frame": {"origin": [0, 0, 4000]}, "thickness": 12,
         "length": 300, "width": 200, "stud": "16", "height": 100, "edge": 40})"));
    job.save();
    const Reading seen(job.path("saved.ifc"));
    QCOMPARE(seen.findings().join('\n'), "");

    const auto mismatch = [&](const QString& name, double volume, const Vec3& least, const Vec3& most) {
        return seen.mismatch(name, volume, 0.003, Box3(least, most), 0.01);
    };
    const double roundedOff = 1 - pi / 4;
    QCOMPARE(
        mismatch("Plate", (20000 - 200 - 800 - (900 - 100) * roundedOff) * 10, {-3000, 0, 3000}, {-2800, 100, 3010}),
        "");
    QCOMPARE(mismatch("Stiffener", 4 * (220 * 57 - 225) * 10, {1995, 1940, 2890}, {2505, 2060, 3110}), "");
    QCOMPARE(mismatch("Cleat", 3 * (2300 + 144 * roundedOff) * 160, {-3000, -80, 3200}, {-2850, 480, 3290}), "");
    QCOMPARE(mismatch("Bracket", (150 * 210 + 90 * 110) * 10, {-3075, -100, 3400}, {-2925, 0, 3520}), "");
    QCOMPARE(mismatch("Shoe", (270 * 80 + 2 * 50 * 100) * 5, {-3085, -5, 3600}, {-2915, 100, 3680}), "");
    QCOMPARE(
        mismatch("Cast-in", 300 * 200 * 12 + 4 * pi * (64 * 92 + 256 * 8), {-3150, -100, 3888}, {-2850, 100, 4000}),
        "");

    const bool hasUses = schema == "IFC4X3_ADD2";
    QCOMPARE(seen.element("Plate")["predefinedType"], hasUses ? "GUSSET_PLATE" : "SHEET");
    QCOMPARE(seen.element("Stiffener")["predefinedType"], hasUses ? "STIFFENER_PLATE" : "SHEET");
    const std::map<QString, QString> accessories{
        {"Cleat", "BRACKET"}, {"Bracket", "BRACKET"}, {"Shoe", "SHOE"}, {"Cast-in", "ANCHORPLATE"}};
    for (const auto& [name, predefined] : accessories) {
        const QJsonValue accessory = seen.element(name);
        QCOMPARE(accessory["class"], "IfcDiscreteAccessory");
        QCOMPARE(accessory["type"], "IfcDiscreteAccessoryType");
        QCOMPARE(accessory["material"], "S355");
        QCOMPARE(accessory["predefinedType"].toString(), schema == "IFC2X3" ? QString() : predefined);
    }
    QCOMPARE(seen.element("Cleat")["mappedItems"], 3);
    QCOMPARE(seen.element("Cleat")["rowName"], "Row");
    QCOMPARE(seen.element("Cleat")["sets"]["Qto_ElementComponentPatternQuantities"]["Count"], 3);
}

void PlateMappingTest::everyKindTakesEveryPattern()
{
    const std::map<QString, QString> kinds{
        {"plate", R"("thickness": 10, "outline": [[0, 0], [50, 0], [0, 50]])"},
        {"stiffener", R"("thickness": 10, "sides": "near")"},
        {"cleat", R"("size": "L90x90x10", "length": 50)"},
        {"bracket", R"("width": 50, "height": 60, "projection": 60, "thickness": 5)"},
        {"shoe", R"("width": 40, "height": 50, "depth": 40, "flange": 20, "thickness": 3)"},
        {"cast-in plate", R"("thickness": 8, "length": 90, "width": 90, "stud": "10", "height": 50, "edge": 20)"}};
    // Stiffeners at one place along the beam are one, so the circle's three points give two.
    const std::map<QString, QString> patterns{{"lists", R"({"x": "200 300"})"},
                                              {"circle", R"({"circle": {"diameter": 120, "count": 3}})"},
                                              {"points", R"({"points": [[0, 0], [200, 0], [450, 0]]})"}};
    QStringList components;
    for (const auto& [kind, values] : kinds)
        for (const auto& [form, pattern] : patterns)
            components << QString(R"({"kind": "%1", "name": "%1 %2", "host": "STEEL", "pattern": %3, %4,
                                      "frame": {"origin": [3, 0, 1000], "z": [1, 0, 0], "x": [0, 0, 1]}})")
                              .arg(kind, form, pattern, values);
    Job job;
    job.apply(detailsWith(components.join(',').toUtf8()));
    job.save();
    const Reading seen(job.path("saved.ifc"), Reading::Rules::Attributes);
    QCOMPARE(seen.findings().join('\n'), "");
    for (const auto& [kind, values] : kinds) {
        for (const auto& [form, pattern] : patterns) {
            const QString name = kind + ' ' + form;
            int items = 0;
            int counted = 0;
            for (const QJsonValue& element : seen.elements(name)) {
                items += element["mappedItems"].toInt();
                counted += element["sets"]["Qto_ElementComponentPatternQuantities"]["Count"].toInt();
                QVERIFY2(element["rowName"] == "Row", qPrintable(name));
            }
            QVERIFY2(items == (name == "stiffener circle" ? 2 : 3) && counted == items, qPrintable(name));
        }
    }
}

GUSSET_TEST(PlateMappingTest)
#include "plate_mapping_test.moc"
