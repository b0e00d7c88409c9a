#include "model/document/picking.h"

#include "tests/support/fixtures.h"
#include "tests/support/registry.h"
#include "tests/ui/small_model.h"

#include <QTest>

using namespace gusset;
using geometry::Vec3;
using test::SmallModel;

class PickingTest : public QObject {
    Q_OBJECT

    SmallModel m_model;
    std::unique_ptr<document::Document> m_document;

    document::Pick picked(const geometry::Ray& ray) const
    {
        return document::pick(*m_document, ray).value_or(document::Pick());
    }

    document::HostFace face(const geometry::Ray& ray) const
    {
        return document::pickHostFace(*m_document, ray).value_or(document::HostFace());
    }

private slots:
    void init() { m_document = m_model.load(); }

    void findsTheNearestElement()
    {
        QCOMPARE(picked(SmallModel::atWeb()).item.product["Name"].text(), "Steel");
        VERIFY_NEAR(picked(SmallModel::atWeb()).distance, 996, 1e-6);
        QCOMPARE(picked(SmallModel::atConcrete()).item.product["Name"].text(), "Concrete");
        QVERIFY(!picked(SmallModel::atWeb(3001)).item);
    }

    void givesTheFaceInTheHostsCoordinates()
    {
        const document::HostFace web = face(SmallModel::atWeb(700));
        QCOMPARE(web.at.host, SmallModel::steelId);
        QVERIFY(web.at.point.isApprox(Vec3(-4, 0, 700)));
        QVERIFY(web.at.normal.isApprox(-Vec3::UnitX()));
        QVERIFY(web.mesh.bounds().isApprox(geometry::Box3(Vec3(0, -4, -138), Vec3(3000, -4, 138))));
        double perimeter = 0;
        for (std::size_t start = 0; start < web.at.border.size(); start += 2)
            perimeter += (web.at.border[start] - web.at.border[start + 1]).norm();
        VERIFY_NEAR(perimeter, 2 * (3000 + 276), 1e-6);
    }

    void aPlateIsAHostAndABoltIsNot()
    {
        const QString plate = test::place(*m_document, "plate", SmallModel::atWeb());
        QCOMPARE(picked(SmallModel::atWeb()).item.id, plate);
        QCOMPARE(face(SmallModel::atWeb()).at.host, plate);
        QVERIFY(face(SmallModel::atWeb()).at.normal.isApprox(Vec3::UnitZ()));

        const QString bolts = test::place(*m_document, "fasteners", SmallModel::atWeb(500));
        const auto solution = m_document->solution(bolts);
        const Vec3 head = solution->placement * solution->pieces.front().points.front();
        const geometry::Ray atHead{head - Vec3(0, 500, 0), Vec3::UnitY()};
        QCOMPARE(picked(atHead).item.id, bolts);
        QCOMPARE(face(atHead).at.host, SmallModel::steelId);
        QVERIFY(!document::isBuried(*m_document, *m_document->design().component(plate)));
        QVERIFY(!document::isBuried(*m_document, *m_document->design().component(bolts)));
    }

    void passesThroughWhatIsHiddenOrCutAway()
    {
        const auto distance = [this](const document::Visibility& visibility) {
            return document::pick(*m_document, SmallModel::atWeb(), visibility).value_or(document::Pick()).distance;
        };
        const auto between = [](double from, double to) {
            return document::Visibility{.section = geometry::Box3(Vec3(0, from, -500), Vec3(3000, to, 500))};
        };
        VERIFY_NEAR(distance({.hidden = {SmallModel::steelId}}), 2350, 1e-6);
        VERIFY_NEAR(distance({.isolated = QSet<QString>{SmallModel::concreteId}}), 2350, 1e-6);
        VERIFY_NEAR(distance(between(500, 2000)), 2350, 1e-6);
        QCOMPARE(distance(between(500, 1000)), 0);
        // A cap is picked, but is no face to put something on.
        VERIFY_NEAR(distance(between(1400, 1450)), 2400, 1e-6);
        QVERIFY(!document::pickHostFace(*m_document, SmallModel::atWeb(), between(1400, 2000)));
    }

    void aBarIsPickedThroughItsConcrete()
    {
        const QString bars = test::place(*m_document, "bars", SmallModel::atConcrete());
        QVERIFY(document::isBuried(*m_document, *m_document->design().component(bars)));
        const auto solution = m_document->solution(bars);
        const detailing::PieceSet& set = solution->pieces.front();
        const Vec3 inBar = solution->placement * Vec3(set.points.front() + set.type.mesh->bounds().center());
        QCOMPARE(picked({inBar - Vec3(0, 500, 0), Vec3::UnitY()}).item.id, bars);
        QCOMPARE(picked({inBar - Vec3(0, 5000, inBar.z()), Vec3::UnitY()}).item.product["Name"].text(), "Steel");
    }
};

GUSSET_TEST(PickingTest)
#include "picking_test.moc"
