#include "model/document/live_checks.h"
#include "model/document/reference_snapping.h"
#include "model/document/references.h"
#include "tests/model/document/other_model.h"
#include "tests/model/review/checked_job.h"
#include "tests/support/programs.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QJsonDocument>
#include <QTest>

using namespace gusset;
using namespace gusset::test;
using geometry::Vec3;

class ReferencesTest : public QObject {
    Q_OBJECT

    static const document::ReferenceModel& add(Job& job, const QByteArray& model, const QString& name = "other.ifc")
    {
        writeFile(job.path(name), model);
        document::References& references = job.document().references();
        references.add(job.path(name));
        references.finishLoading();
        if (!references.entries().back().model)
            throw Error(references.entries().back().problem);
        return *references.entries().back().model;
    }

    static QByteArray with(QByteArray model, const QByteArray& instances)
    {
        return model.insert(model.lastIndexOf("ENDSEC;"), instances + '\n');
    }

    /// `conversion` runs from Eastings to Scale.
    static QByteArray mapped(const QByteArray& model, const QByteArray& conversion, const QByteArray& unit = "#9002")
    {
        const step::Id context = ifc::Model(model).all("IfcGeometricRepresentationContext").front().id();
        return with(model, "#9000=IFCMAPCONVERSION(#" + QByteArray::number(context) + ",#9001," + conversion +
                               ");#9001=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$," + unit +
                               ");#9002=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);");
    }

    static QByteArray mappedBySets(const QByteArray& model)
    {
        return with(model,
                    "#9000=IFCPROPERTYSET('0conversion00000000000',$,'ePSet_MapConversion',$,(#9001,#9002,#9003));"
                    "#9001=IFCPROPERTYSINGLEVALUE('Eastings',$,IFCLENGTHMEASURE(500010.),$);"
                    "#9002=IFCPROPERTYSINGLEVALUE('Northings',$,IFCLENGTHMEASURE(6000020.),$);"
                    "#9003=IFCPROPERTYSINGLEVALUE('Scale',$,IFCREAL(0.001),$);");
    }

private slots:
    void standsInItsPlace_data()
    {
        QTest::addColumn<QByteArray>("own");
        QTest::addColumn<QByteArray>("other");
        QTest::addColumn<Vec3>("tube");
        QTest::addColumn<QString>("method");
        // The tube's centre is at (-3000, 0, 1500) in its own file. The open model's x axis points north.
        const QByteArray own = mapped(hostModel(), "500000.,6000000.,100.,0.,1.,0.001");
        const QByteArray feet = hostModel("IFC4", Unit::FootAndDegree);
        QTest::newRow("feet") << hostModel() << feet << Vec3(-3000, 0, 1500) << "neither";
        QTest::newRow("one map") << own << feet << Vec3(-3000, 0, 1500) << "only the open model";
        // On the map it is 10 - 3 m east of that model's origin, 20 m north and 2 + 1.5 m up.
        const Vec3 there(20'000, -7000, 3500);
        QTest::newRow("both") << own << mapped(feet, "500010.,6000020.,102.,1.,0.,0.3048") << there << "Map";
        QTest::newRow("no scale") << own << mapped(hostModel(), "500010.,6000020.,102.,$,$,$") << there << "Map";
        QTest::newRow("scale upside down")
            << own << mapped(hostModel(), "500010.,6000020.,102.,1.,0.,1000.") << there << "Map";
        QTest::newRow("no map unit") << own << mapped(hostModel(), "500010000.,6000020000.,102000.,1.,0.,1.", "$")
                                     << there << "Map";
        // Its x axis is (0.6, 0.8), so the tube is 1.8 m west and 2.4 m south of its origin.
        QTest::newRow("turned") << own << mapped(hostModel(), "500010.,6000020.,102.,3.,4.,0.001")
                                << Vec3(17'600, -8200, 3500) << "Map";
        QTest::newRow("IFC2X3") << own << mappedBySets(hostModel("IFC2X3")) << Vec3(20'000, -7000, -98'500) << "Map";
    }

    void standsInItsPlace()
    {
        QFETCH(QByteArray, own);
        QFETCH(QByteArray, other);
        QFETCH(Vec3, tube);
        QFETCH(QString, method);
        Job job(own);
        const document::ReferenceModel& model = add(job, other);
        const geometry::Box3 box = model.elements.at(2).matter.body.boundsIn(geometry::Transform::Identity());
        VERIFY_NEAR((box.center() - tube).norm(), 0, 1e-3);
        VERIFY_NEAR((model.elements.at(2).box.center() - tube).norm(), 0, 1e-3);
        VERIFY_NEAR(box.sizes().z(), 3000, 1e-3);
        VERIFY_CONTAINS(model.placing.method, method);
        QCOMPARE(job.document().warnings(), QStringList());
    }

    void anotherMapIsWarnedOf()
    {
        const QByteArray model = mapped(hostModel(), "500000.,6000000.,100.,0.,1.,0.001");
        Job job(model);
        add(job, QByteArray(model).replace("25832", "25833"));
        VERIFY_CONTAINS(job.document().warnings().join(' '), "EPSG:25833");
    }

    void clashesButIsNoPly()
    {
        CheckedJob job;
        job.apply(detailsWith(boltedPlate()));
        add(job, job.save(), "copy.ifc");
        QCOMPARE(job.told("clash"), "");
        const QJsonObject before = job.solution("B").derived;
        add(job, modelWithTubeAtThePlate());
        const std::vector<review::Finding> found = job.found("clash");
        QCOMPARE(found.size(), 1U);
        QCOMPARE(found[0].message, "It overlaps Tube in other.ifc by 4 mm.");
        QCOMPARE(found[0].otherId, "other.ifc#" + otherTube);
        job.set("B", "grade", "10.9");
        QCOMPARE(job.solution("B").derived["grip"], before["grip"]);
        VERIFY_CONTAINS(errorOf([&] { job.document().body(found[0].otherId); }), "not an element");
    }

    void liveChecksFollow()
    {
        Job job;
        job.apply(detailsWith(boltedPlate()));
        document::LiveChecks checks(job.document(), catalog::RuleSet::named("en"));
        const auto clashes = [&] {
            return QTest::qWaitFor([&] { return !checks.isBusy(); }, 60'000)
                       ? std::ranges::count(checks.findings(), QString("clash"), &review::Finding::rule)
                       : -1;
        };
        QCOMPARE(clashes(), 0);
        writeFile(job.path("other.ifc"), modelWithTubeAtThePlate());
        document::References& references = job.document().references();
        references.add(job.path("other.ifc"));
        references.startLoading();
        references.reload(); // while it loads
        QCOMPARE(clashes(), 1);
        references.setHidden(job.path("other.ifc"), true);
        QCOMPARE(clashes(), 1);
        references.remove(job.path("other.ifc"));
        QCOMPARE(clashes(), 0);
    }

    void isSnappedToAndMeasured()
    {
        Job job;
        add(job, modelWithTubeAtThePlate());
        const document::Document& open = job.document();
        // The tube passes the beam's top flange, at z = 3120, from x = 1686 to 1766 and y = 2004 to 2084.
        const auto onFlange = [&] {
            const auto face = document::pickHostFace(open, {{1690, 2009, 9000}, -Vec3::UnitZ()});
            return document::Snapping().aim(open, face.value().at, {}, {.reach = 8}).snap;
        };
        QCOMPARE(onFlange().name, "Corner of Tube in other.ifc");
        VERIFY_NEAR((onFlange().marker - Vec3(1686, 2004, 3120)).norm(), 0, 1e-3);

        const geometry::Ray ray{{1700, 9000, 3000}, -Vec3::UnitY()};
        QCOMPARE(document::pickHostFace(open, ray)->at.host, host::steel);
        VERIFY_NEAR((document::pickFaceToMeasure(open, ray, {})->at.point - Vec3(1700, 2084, 3000)).norm(), 0, 1e-3);
        const auto nearTop = document::pickFaceToMeasure(open, {{1690, 9000, 3995}, -Vec3::UnitY()}, {});
        const detailing::SnapPlane side = document::Snapping().planeOf(open, nearTop.value().at, {});
        VERIFY_NEAR((side.snap({geometry::Vec2::Zero(), {.reach = 8}}).marker - Vec3(1686, 2084, 4000)).norm(), 0,
                    1e-3);
        open.references().setHidden(job.path("other.ifc"), true);
        QCOMPARE(document::pickFaceToMeasure(open, ray, {})->at.host, host::steel);
        QVERIFY(!onFlange().name.contains("Tube"));
    }

    void theListTravelsWithTheModel_data()
    {
        QTest::addColumn<QByteArray>("schema");
        for (const char* schema : {"IFC2X3", "IFC4", "IFC4X3_ADD2"})
            QTest::newRow(schema) << QByteArray(schema);
    }

    void theListTravelsWithTheModel()
    {
        QFETCH(QByteArray, schema);
        Job job(hostModel(schema));
        QVERIFY(QDir(job.path("")).mkpath("a/services"));
        const QString name = u"services/it's \u00fc.ifc"_qs;
        add(job, hostModel(), "a/" + name);
        job.document().references().add(job.path("a/gone.ifc"));
        job.document().exportTo(job.path("a/saved.ifc"), {});
        VERIFY_CONTAINS(errorOf([&] { job.document().exportTo(job.path("a/" + name), {}); }), "only read");
        QVERIFY(QDir().rename(job.path("a"), job.path("b")));

        document::Document moved(job.path("b/saved.ifc"));
        moved.load();
        document::References& references = moved.references();
        references.finishLoading();
        QCOMPARE(references.paths(), (QStringList{job.path("b/" + name), job.path("b/gone.ifc")}));
        QCOMPARE(references.shown().size(), 1U);
        QCOMPARE(moved.warnings().size(), 1);
        VERIFY_CONTAINS(moved.warnings()[0], "gone.ifc: the file is missing");
        VERIFY_CONTAINS(errorOf([&] { references.add(job.path("b/saved.ifc")); }), "itself");
        QVERIFY(!references.add(job.path("b/services/../gone.ifc")));

        moved.exportTo(job.path("again.ifc"), {});
        const QByteArray again = contentsOf(job.path("again.ifc"));
        QCOMPARE(again.count("b/gone.ifc"), 1);
        QCOMPARE(ifc::Model(again).size(), moved.model().size());
        for (const QString& path : references.paths())
            references.remove(path);
        moved.exportTo(job.path("again.ifc"), {});
        QCOMPARE(contentsOf(job.path("again.ifc")), hostModel(schema));
    }

    void aNewerListIsKeptAsItIs()
    {
        Job job;
        job.document().references().add(job.path("gone.ifc"));
        const QByteArray newer = job.save().replace("\"format\":1", "\"format\":9");
        job.open(newer);
        VERIFY_CONTAINS(job.document().warnings().join(' '), "newer version");
        QCOMPARE(job.save(), newer);
    }

    void theCommandUsesTheListAndItsOption()
    {
        Job job;
        job.apply(detailsWith(boltedPlate()));
        writeFile(job.path("broken.ifc"), "no model");
        writeFile(job.path("other.ifc"), modelWithTubeAtThePlate());
        job.document().references().add(job.path("broken.ifc"));
        job.save();
        Run check = runProgram(binaryPath("gusset"),
                               {"check", job.path("saved.ifc"), "--json", "--bcf", job.path("topics.bcf"),
                                "--reference", job.path("other.ifc"), "--reference", job.path("gone.ifc")});
        QCOMPARE(check.exitCode, 1);
        const QJsonDocument result = QJsonDocument::fromJson(check.output);
        QCOMPARE(result["findings"][0]["other"], "Tube in other.ifc");
        QCOMPARE(result["references"].toArray().size(), 3);
        QCOMPARE(result["references"][1]["elements"], 3);
        QCOMPARE(check.messages.count("clashes with it are not checked"), 2);

        check = runProgram(binaryPath("gusset"), {"check", job.path("saved.ifc"), "--report", job.path("broken.ifc")});
        QCOMPARE(check.exitCode, 2);
        QCOMPARE(contentsOf(job.path("broken.ifc")), "no model");
    }
};

GUSSET_TEST(ReferencesTest)
#include "references_test.moc"
