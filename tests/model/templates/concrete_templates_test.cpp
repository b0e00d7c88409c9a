#include "model/document/connections.h"
#include "tests/model/templates/frame_model.h"
#include "tests/support/fixtures.h"
#include "tests/support/registry.h"
#include "tests/support/reinforcement.h"

#include <QTest>

using namespace gusset;
using namespace gusset::test;

class ConcreteTemplatesTest : public QObject {
    Q_OBJECT

    static const detailing::Detail& place(Job& job, const QString& key, const QString& member,
                                          const QJsonObject& values = {})
    {
        job.document().apply(document::addFromTemplate(job.document(), key, {member}, values));
        return job.document().design().details().back();
    }

    static detailing::Solution partOf(Job& job, const detailing::Detail& detail, const QString& slot)
    {
        const auto part = std::ranges::find(detail.components, slot, &detailing::Component::slot);
        if (part == detail.components.end())
            throw Error("no part " + slot);
        return *job.document().solution(part->id);
    }

    static double coverOf(Job& job, const detailing::Detail& detail, const QString& slot)
    {
        return rebar::measuredCover(partOf(job, detail, slot), job.document().body(detail.seat.members.front()));
    }

    static QStringList notesIn(Job& job, const detailing::Detail& detail)
    {
        QStringList notes = document::sheetOf(job.document(), detail).notes;
        for (const detailing::Component& part : detail.components)
            notes += job.document().solution(part.id)->notes;
        return notes;
    }

private slots:
    void aBeamsLinksStopAtTheFacesOfItsSupports()
    {
        Job job;
        const QString square = "'section': 'rectangle', 'width': 400, 'depth': 400, 'length': 4000";
        job.apply(detailsOf(memberDetail("beam", "G", "'origin': [0, 20000, 3000]", square) + ',' +
                            memberDetail("column", "C1", "'origin': [0, 20000, 0]", square) + ',' +
                            memberDetail("column", "C2", "'origin': [3900, 20000, 0]", square)));
        const detailing::Detail& cage = place(job, "beam-cage", job.component("G").id);
        VERIFY_NEAR(partOf(job, cage, "links").box.min().x(), 200 + 25, 5.1); // a hook lies beside its link
        VERIFY_NEAR(partOf(job, cage, "links").box.max().x(), 3700 - 25, 5.1);
        VERIFY_NEAR(partOf(job, cage, "bottom bars").box.sizes().x(), 4000 - 2 * 35, 0.5);
        VERIFY_CONTAINS(notesIn(job, cage).join(' '), "run into a support");

        const detailing::Detail stopped = place(job, "beam-cage", job.component("G").id, {{"stopAtSupports", true}});
        for (const QString slot : {"bottom bars", "top bars"}) {
            VERIFY_NEAR(partOf(job, stopped, slot).box.min().x(), 200 + 35, 0.5);
            VERIFY_NEAR(partOf(job, stopped, slot).box.max().x(), 3700 - 35, 0.5);
        }
        QCOMPARE(notesIn(job, stopped), QStringList());
    }

    void beamCageKeepsTheCoverOfItsRules_data()
    {
        QTest::addColumn<QJsonObject>("values");
        QTest::addColumn<double>("cover");
        QTest::addColumn<double>("link");
        QTest::newRow("XC1: 15 + 10") << QJsonObject() << 25.0 << 10.0;
        QTest::newRow("XD3: 45 + 10") << QJsonObject{{"exposure", "xd3"}} << 55.0 << 10.0;
        QTest::newRow("bars of 32: 32 + 10 - 10") << QJsonObject{{"bottomDiameter", 32}} << 32.0 << 10.0;
        QTest::newRow("1.5 inches") << QJsonObject{{"rules", "us"}} << 38.1 << 9.525;
    }

    void beamCageKeepsTheCoverOfItsRules()
    {
        QFETCH(QJsonObject, values);
        QFETCH(double, cover);
        QFETCH(double, link);
        Job job; // its concrete beam slopes and is turned in plan
        const detailing::Detail cage = place(job, "beam-cage", host::concrete, values);
        QCOMPARE(notesIn(job, cage), QStringList());
        VERIFY_NEAR(coverOf(job, cage, "links"), cover, 0.2);
        VERIFY_NEAR(coverOf(job, cage, "bottom bars"), cover + link, 0.2);
        QCOMPARE(partOf(job, cage, "bottom bars").count(), 3U);
        QCOMPARE(partOf(job, cage, "top bars").count(), 2U);
        QVERIFY(partOf(job, cage, "top bars").box.center().z() >
                partOf(job, cage, "bottom bars").box.center().z() + 300);
    }

    void beamCageStaysInTheWebOfATee()
    {
        // Extruded along the world's z, so it is laid down by its placement's direction.
        QByteArray model = rebar::polygonHost(
            {{-150, 0}, {150, 0}, {150, 450}, {500, 450}, {500, 600}, {-500, 600}, {-500, 450}, {-150, 450}}, 4000);
        model.replace("#8=IFCLOCALPLACEMENT($,#6);", "#8=IFCLOCALPLACEMENT($,#50);#50=IFCAXIS2PLACEMENT3D(#5,#51,#52);"
                                                     "#51=IFCDIRECTION((1.,0.,0.));#52=IFCDIRECTION((0.,1.,0.));");
        Job job(model);
        const detailing::Detail cage = place(job, "beam-cage", host::concrete);
        VERIFY_NEAR(partOf(job, cage, "links").box.sizes().z(), 550, 0.5);
        VERIFY_NEAR(partOf(job, cage, "top bars").box.sizes().y(), partOf(job, cage, "bottom bars").box.sizes().y(),
                    0.5);
    }

    void columnsSlabsAndFootings()
    {
        for (const QString rules : {"en", "us"}) {
            Job job;
            job.apply(detailsOf(QByteArrayList{
                memberDetail("column", "K1", "'origin': [0, 9000, 0]",
                             "'section': 'rectangle', 'width': 300, 'depth': 500, 'length': 3000"),
                memberDetail("column", "K2", "'origin': [2000, 9000, 0]",
                             "'section': 'round', 'diameter': 400, 'length': 3000"),
                memberDetail("slab", "S", "'origin': [9000, 9000, 0]",
                             "'length': 3000, 'width': 2000, 'thickness': 200"),
                memberDetail("wall", "W", "'origin': [9000, 15000, 0]",
                             "'length': 2000, 'height': 3000, 'thickness': 200"),
                memberDetail("footing", "F", "'origin': [0, 15000, 0]", "'length': 1200, 'width': 900, 'depth': 1000")}
                                    .join(',')));
            const bool isUs = rules == "us";
            const auto make = [&](const QString& key, const QString& name) {
                return detailing::Detail(place(job, key, job.component(name).id, {{"rules", rules}}));
            };
            for (const QString name : {"K1", "K2"}) {
                const detailing::Detail cage = make("column-cage", name);
                QCOMPARE(notesIn(job, cage), QStringList());
                VERIFY_NEAR(coverOf(job, cage, "links"), isUs ? 38.1 : 25, 1);
                QVERIFY(partOf(job, cage, "bars").count() >= 6);
            }
            for (const QString name : {"S", "W"}) {
                const detailing::Detail mat = make("slab-mat", name);
                QCOMPARE(notesIn(job, mat), QStringList());
                QCOMPARE(mat.components.size(), 4U);
                VERIFY_NEAR(coverOf(job, mat, "top outer"), isUs ? 19.05 : 25, 0.2);
            }
            const detailing::Detail mat = make("footing-mat", "F");
            QCOMPARE(notesIn(job, mat), QStringList());
            VERIFY_NEAR(partOf(job, mat, "outer").box.min().z(), -1000 + (isUs ? 76.2 : 35), 0.3);
            VERIFY_NEAR(partOf(job, mat, "inner").box.max().z(), isUs ? -76.2 : -35, 16.1);
        }
    }

    void saysWhyItCannotFit()
    {
        Job job;
        VERIFY_CONTAINS(errorOf([&] { place(job, "beam-cage", host::steel); }), "too thin to hold bars: I 240");
        // 2 * (120 + 10) + 8 * 10 = 340 against 300
        VERIFY_CONTAINS(errorOf([&] {
                            place(job, "beam-cage", host::concrete, {{"cover", 120}});
                        }),
                        "width of 300 mm is 40 mm too small");
        VERIFY_CONTAINS(errorOf([&] { place(job, "beam-cage", host::concrete, {{"exposure", "wet"}}); }), "XC1");
        QVERIFY(job.document().design().details().empty());
        VERIFY_CONTAINS(notesIn(job, place(job, "beam-cage", host::concrete, {{"cover", 20}})).join(' '), "5 mm less");
    }
};

GUSSET_TEST(ConcreteTemplatesTest)
#include "concrete_templates_test.moc"
