#include "model/detailing/edits.h"
#include "model/document/layering.h"
#include "model/document/picking.h"
#include "model/exchange/empty_model.h"
#include "tests/conformance/readers.h"
#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/registry.h"

#include <QJsonDocument>
#include <QTest>

using namespace gusset;
using namespace gusset::test;

using geometry::Box3;
using geometry::pi;
using geometry::Vec3;

class HostsTest : public QObject {
    Q_OBJECT

    static QByteArray members();
    static QByteArray layersWithTies(const QByteArray& thicknesses);

    /// A received wall of 4000 by 300 by 3000 about the origin, with a window of 1000 by 1200 and three material
    /// layers.
    static QByteArray wallModel(const QByteArray& schema = "IFC4", const QByteArray& windowDepth = "500.")
    {
        QByteArray model = hostModel(schema);
        const ifc::Model parsed(model);
        const auto first = [&](ifc::Name className) -> QByteArray {
            return '#' + QByteArray::number(static_cast<qint64>(parsed.all(className).front().id()));
        };
        // A tilde is an attribute that IFC2X3 lacks.
        const QByteArray wall =
            QByteArray(
                "#900=IFCCARTESIANPOINT((0.,0.,0.));#901=IFCAXIS2PLACEMENT3D(#900,$,$);#902=IFCDIRECTION((0.,0.,1.));\n"
                "#898=IFCCARTESIANPOINT((0.,0.));#899=IFCAXIS2PLACEMENT2D(#898,$);\n"
                "#903=IFCRECTANGLEPROFILEDEF(.AREA.,$,#899,4000.,300.);\n"
                "#904=IFCEXTRUDEDAREASOLID(#903,#901,#902,3000.);\n"
                "#905=IFCSHAPEREPRESENTATION(BODY,'Body','SweptSolid',(#904));\n"
                "#906= IFCPRODUCTDEFINITIONSHAPE($,$,( #905 ));#907=IFCLOCALPLACEMENT($,#901);\n"
                "#908=IFCWALL('0wall00000000000000000',OWNER,'Wall',$,$,#907,#906,$~);\n"
                "#910=IFCCARTESIANPOINT((0.,50.,900.));#911=IFCAXIS2PLACEMENT3D(#910,$,$);\n"
                "#912=IFCRECTANGLEPROFILEDEF(.AREA.,$,#899,1000.,DEPTH);\n"
                "#913=IFCEXTRUDEDAREASOLID(#912,#911,#902,1200.);\n"
                "#914=IFCSHAPEREPRESENTATION(BODY,'Body','SweptSolid',(#913));\n"
                "#915=IFCPRODUCTDEFINITIONSHAPE($,$,(#914));#916=IFCLOCALPLACEMENT(#907,#901);\n"
                "#917=IFCOPENINGELEMENT('0window000000000000000',OWNER,$,$,$,#916,#915,$~);\n"
                "#918=IFCRELVOIDSELEMENT('0voids0000000000000000',OWNER,$,$,#908,#917);\n"
                "#920=IFCMATERIAL('C30/37'~~);#921=IFCMATERIAL('Mineral wool'~~);\n"
                "#922=IFCMATERIALLAYER(#920,70.,$~~~~);#923=IFCMATERIALLAYER(#921,80.,$~~~~);\n"
                "#924=IFCMATERIALLAYER(#920,150.,$~~~~);#925=IFCMATERIALLAYERSET((#922,#923,#924),$~);\n"
                "#926=IFCMATERIALLAYERSETUSAGE(#925,.AXIS2.,.POSITIVE.,-150.~);\n"
                "#927=IFCRELASSOCIATESMATERIAL('0layers000000000000000',OWNER,$,$,(#908),#926);\n")
                .replace("BODY", first("IfcGeometricRepresentationSubContext"))
                .replace("OWNER", first("IfcOwnerHistory"))
                .replace("DEPTH", windowDepth)
                .replace('~', schema == "IFC2X3" ? "" : ",$");
        return model.insert(model.lastIndexOf("ENDSEC"), wall);
    }

    static void split(Job& job, const geometry::Ray& ray)
    {
        const detailing::Detail layers =
            document::layersBehind(job.document(), document::pickHostFace(job.document(), ray).value().at);
        job.document().apply({{std::nullopt, layers, job.document().design().details().size()}});
    }

    const geometry::Ray m_atWall{{1500, 1000, 500}, -Vec3::UnitY()};

private slots:
    void aWallSplitsByItsMaterialAndComesBackByteForByte()
    {
        const QByteArray received = wallModel();
        Job job(received);
        split(job, m_atWall);
        QCOMPARE(job.component("Layer 1").number("thickness"), 150.0);
        QCOMPARE(job.component("Layer 2").text("use"), "insulation");
        VERIFY_NEAR(job.solution("Layer 3").pieces.front().type.mesh->volume(), (4000 * 3000 - 1000 * 1200) * 70, 1);
        job.set("Layer 1", "thickness", "120");
        QCOMPARE(job.component("Layer 2").number("depth"), 120.0);
        QCOMPARE(job.component("Layer 2").number("thickness"), 110.0);
        VERIFY_CONTAINS(errorOf([&] { job.set("Layer 3", "thickness", "200"); }), "nothing would be left of Layer 2");
        QCOMPARE(document::pick(job.document(), m_atWall).value().item.id, job.component("Layer 1").id);

        const std::vector<detailing::Detail> details = job.document().design().details();
        const QByteArray saved = job.save();
        job.open(saved);
        QCOMPARE(job.document().warnings(), QStringList());
        QVERIFY(job.document().design().details() == details);
        QCOMPARE(job.save(), saved);
        job.document().apply(detailing::remove(job.document().design(), {details.front().id}));
        QCOMPARE(job.save(), received);
    }

    void aLayerCarriesBarsAndTies()
    {
        Job job(wallModel());
        VERIFY_CONTAINS(errorOf([&] { job.apply(layersWithTies("100 100")); }),
                        "add up to 200 mm, but the host is 300");
        job.apply(layersWithTies("120 100 80"));
        QCOMPARE(job.component("Layer 2").text("use"), "insulation");
        QCOMPARE(job.component("Ties").host, job.component("Layer 1").id);
        QCOMPARE(job.solution("Ties").derived["plies"], 3);

        const auto face = document::pickHostFace(job.document(), {{1500, -1000, 500}, Vec3::UnitY()});
        detailing::Component bars = detailing::placedOn(
            detailing::newComponent("bars", {{"shape", "straight"}, {"cover", 30}}), face.value().at);
        bars.name = "Bars";
        job.document().apply(detailing::addComponent(job.document().design(), bars));
        QCOMPARE(job.component("Bars").host, job.component("Layer 3").id);
        VERIFY_NEAR(job.solution("Bars").box.min().y(), -150 + 30, 0.01);

        const std::vector<detailing::Detail> details = job.document().design().details();
        job.open(job.save());
        QVERIFY(job.document().design().details() == details);
    }

    void theBodyOutlivesLayersThatCannotBeRead()
    {
        Job job(wallModel());
        split(job, m_atWall);
        job.apply(detailsWith(boltedPlate()));
        job.open(job.save().replace(R"("kind":"layer")", R"("kind":"later")"));
        QVERIFY(job.save().contains("#904=IFCEXTRUDEDAREASOLID"));
    }

    void aRecessKeepsItsDepth()
    {
        Job job(wallModel("IFC4", "220.")); // from the face to 60 mm into the insulation
        split(job, m_atWall);
        const auto volumeOf = [&](const char* name) { return job.solution(name).pieces.front().type.mesh->volume(); };
        VERIFY_NEAR(volumeOf("Layer 2"), 4000.0 * 3000 * 80 - 1000 * 1200 * 60, 1);
        VERIFY_NEAR(volumeOf("Layer 3"), 4000.0 * 3000 * 70, 1);
    }

    void whatCouldNotBeSavedIsNotSplit()
    {
        QByteArray model = wallModel();
        Job job(model.insert(model.lastIndexOf("ENDSEC"),
                             "#930=IFCWALL('0twin00000000000000000',$,$,$,$,#907,#906,$,$);\n"));
        VERIFY_CONTAINS(errorOf([&] { split(job, m_atWall); }), "shares its shape");
    }

    void otherReadersSeeLayersInPlaceOfTheWall_data() { aNewModelTakesMembers_data(); }

    void otherReadersSeeLayersInPlaceOfTheWall()
    {
        SKIP_WITHOUT_READERS();
        QFETCH(QString, schema);
        Job job(wallModel(schema.toLatin1()));
        split(job, m_atWall);
        job.save();
        const Reading seen(job.path("saved.ifc"));
        QCOMPARE(seen.findings().join('\n'), "");
        QCOMPARE(seen.mismatch("Layer 2", (4000 * 3000 - 1000 * 1200) * 80, 1e-5,
                               Box3(Vec3(-2000, -80, 0), Vec3(2000, 0, 3000)), 0.01),
                 "");
        QCOMPARE(seen.element("Layer 2")["predefinedType"].toString(), schema == "IFC2X3" ? "" : "INSULATION");
        QVERIFY(!QJsonDocument::fromJson(runReaderScript("read_webifc.js", {job.path("saved.ifc")}))
                     .object()
                     .contains("908"));
    }

    void whatStandsOnAWallStaysOnItsFace()
    {
        Job job(exchange::emptyModel("IFC4"));
        job.apply(detailsWith(members()));
        split(job, {{9000, 1000, 500}, -Vec3::UnitY()});
        job.set("Wall", "thickness", "400");
        VERIFY_NEAR(job.solution("Layer 1").box.max().y(), 200, 1e-6);
    }

    void aNewModelTakesMembers_data()
    {
        QTest::addColumn<QString>("schema");
        for (const QString& schema : exchange::schemasForNewModels())
            QTest::newRow(qPrintable(schema)) << schema;
    }

    void aNewModelTakesMembers()
    {
        QFETCH(QString, schema);
        Job job(exchange::emptyModel(schema));
        job.apply(detailsWith(members()));
        split(job, {{9000, 1000, 500}, -Vec3::UnitY()});
        QCOMPARE(job.solution("B").derived["grip"], 6.2);
        const std::vector<detailing::Detail> details = job.document().design().details();
        const QByteArray saved = job.save();
        job.open(saved);
        QCOMPARE(job.document().warnings(), QStringList());
        QVERIFY(job.document().design().details() == details);
        QCOMPARE(job.save(), saved);

        SKIP_WITHOUT_READERS();
        const Reading seen(job.path("saved.ifc"));
        QCOMPARE(seen.findings().join('\n'), "");
        const double ipe = 2 * 120 * 9.8 + 220.4 * 6.2 + (4 - pi) * 15 * 15;
        const double tube = 100 * 100 - 90 * 90 - (4 - pi) * (7.5 * 7.5 - 5 * 5);
        QCOMPARE(seen.mismatch("Beam", ipe * 2000 - pi * 11 * 11 * 6.2, 0.002,
                               Box3(Vec3(0, -60, 2880), Vec3(2000, 60, 3120)), 0.01),
                 "");
        QCOMPARE(seen.mismatch("Column", tube * 2500, 0.002, Box3(Vec3(-50, -50, 0), Vec3(50, 50, 2500)), 0.01), "");
        QCOMPARE(
            seen.mismatch("Footing", 1200.0 * 1000 * 500, 1e-6, Box3(Vec3(-600, -500, -500), Vec3(600, 500, 0)), 0.01),
            "");
        QCOMPARE(
            seen.mismatch("Slab", 3000.0 * 2000 * 200, 1e-6, Box3(Vec3(-1500, 4000, -200), Vec3(1500, 6000, 0)), 0.01),
            "");
        QCOMPARE(
            seen.mismatch("Layer 1", 4000.0 * 100 * 3000, 1e-6, Box3(Vec3(7000, 50, 0), Vec3(11000, 150, 3000)), 0.01),
            "");
        QCOMPARE(seen.element("Beam")["container"], "Ground floor");
    }
};

QByteArray HostsTest::members()
{
    return R"({"kind": "footing", "name": "Footing", "frame": {}, "length": 1200, "width": 1000, "depth": 500},
              {"kind": "column", "name": "Column", "host": "Footing", "frame": {}, "section": "shs 100x100x5", "length": 2500},
              {"kind": "beam", "name": "Beam", "frame": {"origin": [0, 0, 3000]}, "section": "IPE240", "length": 2000},
              {"kind": "fasteners", "name": "B", "host": "Beam", "frame": {"origin": [500, 3.1, 0], "z": [0, 1, 0]},
               "type": "ISO 4017", "size": "M20"},
              {"kind": "slab", "name": "Slab", "frame": {"origin": [0, 5000, 0]}, "length": 3000, "width": 2000, "thickness": 200},
              {"kind": "wall", "name": "Wall", "frame": {"origin": [9000, 0, 0]}, "length": 4000, "thickness": 300, "height": 3000})";
}

QByteArray HostsTest::layersWithTies(const QByteArray& thicknesses)
{
    return detailsWith(R"({"kind": "layers", "host": "0wall00000000000000000", "thicknesses": ")" + thicknesses + R"(",
                           "frame": {"origin": [1000, 150, 500], "z": [0, 1, 0]}},
                          {"kind": "fasteners", "name": "Ties", "host": "Layer 1", "frame": {}, "type": "ISO 4014",
                           "size": "M30", "pattern": {"x": "400"}})");
}

GUSSET_TEST(HostsTest)
#include "hosts_test.moc"
