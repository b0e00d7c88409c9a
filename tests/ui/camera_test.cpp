#include "ui/viewport/camera.h"

#include "tests/support/fixtures.h"
#include "tests/support/registry.h"

#include <QLineF>
#include <QTest>

using namespace gusset;
using geometry::Box3;
using geometry::Vec3;

class CameraTest : public QObject {
    Q_OBJECT

    const Vec3 m_corner{1.5e9, 1.5e9, 0};
    const Box3 m_box{m_corner, m_corner + Vec3(6000, 2000, 3000)};
    ui::Camera m_camera;

    double pixelsBetween(const Vec3& point, QPointF pixel) const
    {
        return QLineF(m_camera.pixelOf(point), pixel).length();
    }

private slots:
    void init()
    {
        m_camera = {};
        m_camera.setViewSize({1000, 500});
        m_camera.frame({&m_box, 1}, 0.8);
    }

    void raysAndPixelsAgreeInBothProjections()
    {
        m_camera.setContent(m_box);
        for (const bool orthographic : {false, true}) {
            m_camera.setOrthographic(orthographic);
            const geometry::Ray ray = m_camera.rayThrough({120, 430});
            const Vec3 point = ray.at(9000);
            VERIFY_NEAR(pixelsBetween(point, {120, 430}), 0, 1e-3);
            const Vec3 step = m_camera.axes().row(0) * m_camera.millimetresPerPixelAt(point);
            VERIFY_NEAR(pixelsBetween(point + 10 * step, {130, 430}), 0, 1e-3);
        }
    }

    void anOrthographicViewKeepsItsScaleAndSeesAll()
    {
        m_camera.setContent(m_box);
        m_camera.setOrthographic(true);
        const double scale = m_camera.millimetresPerPixelAt(m_corner);
        const QPointF pixel = m_camera.pixelOf(m_corner);
        m_camera.orbit(m_corner, {40, 10});
        m_camera.pan(m_box.max(), {5, 7});
        VERIFY_NEAR(m_camera.millimetresPerPixelAt(m_box.max()), scale, 1e-6);
        m_camera.zoom(m_corner, 0.01);
        VERIFY_NEAR(m_camera.millimetresPerPixelAt(m_corner), scale / 100, 1e-6);
        VERIFY_NEAR(pixelsBetween(m_corner, pixel + QPointF(5, 7)), 0, 1e-2);
        const geometry::Ray ray = m_camera.rayThrough(pixel);
        for (int corner = 0; corner < 8; ++corner)
            QVERIFY((m_box.corner(static_cast<Box3::CornerType>(corner)) - ray.origin).dot(ray.direction) > 0);
    }

    void aLineThatPassesTheEyeEndsAtTheViewsSide()
    {
        const Vec3 behind = m_camera.eye() - 1000 * m_camera.forward() + 500 * Vec3(m_camera.axes().row(0));
        const QLineF seen = m_camera.pixelsOf(m_camera.focus(), behind).value();
        VERIFY_NEAR(QLineF(seen.p2(), {1000, 250}).length(), 0, 1e-2);
        QVERIFY(!m_camera.pixelsOf(behind, behind - m_camera.forward()));
    }

    void framesABoxTightly()
    {
        geometry::Box2 seen;
        for (int corner = 0; corner < 8; ++corner) {
            const QPointF pixel = m_camera.pixelOf(m_box.corner(static_cast<Box3::CornerType>(corner)));
            seen.extend(geometry::Vec2(pixel.x(), pixel.y()));
        }
        VERIFY_NEAR(seen.min().y(), 50, 0.01);
        VERIFY_NEAR(seen.max().y(), 450, 0.01);
        QVERIFY(seen.min().x() > 100 && seen.max().x() < 900);
    }

    void aRayRunsThroughItsPixel()
    {
        QVERIFY(pixelsBetween(m_camera.rayThrough({123, 456}).at(9000), {123, 456}) < 1e-3);
    }

    void orbitKeepsThePivotUnderTheCursor()
    {
        const QPointF pixel = m_camera.pixelOf(m_corner);
        const Vec3 forward = m_camera.forward();
        m_camera.orbit(m_corner, {80, -30});
        QVERIFY(forward.dot(m_camera.forward()) < 0.9);
        QVERIFY(pixelsBetween(m_corner, pixel) < 1e-3);
    }

    void panCarriesTheGrabbedPoint()
    {
        const QPointF pixel = m_camera.pixelOf(m_corner);
        m_camera.pan(m_corner, {80, -30});
        QVERIFY(pixelsBetween(m_corner, pixel + QPointF(80, -30)) < 1e-3);
    }

    void zoomKeepsTheTargetAndNeverPassesIt()
    {
        const QPointF pixel = m_camera.pixelOf(m_corner);
        for (int notch = 0; notch < 100; ++notch)
            m_camera.zoom(m_corner, 0.8);
        VERIFY_NEAR((m_camera.eye() - m_corner).norm(), 10, 1e-3);
        QVERIFY(pixelsBetween(m_corner, pixel) < 0.1);
    }
};

GUSSET_TEST(CameraTest)
#include "camera_test.moc"
