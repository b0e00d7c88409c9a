#include "tests/support/registry.h"
#include "tests/ui/small_model.h"
#include "tests/ui/user.h"
#include "ui/viewport/scene_colours.h"

#include <QApplication>
#include <QScopeGuard>
#include <QTest>

using namespace gusset;
using geometry::Vec3;
using ui::Overlay;

class ViewingOverlayTest : public QObject {
    Q_OBJECT

private slots:
    void followsTheCameraAndThePalette()
    {
        const test::SmallModel model;
        test::User user;
        user.open(model.path());
        auto& viewport = user.find<ui::Viewport>();

        const Vec3 buried(1500, 1500, 0);
        Overlay overlay;
        overlay.lines = {{{0, -4, 0}, {3000, -4, 0}}, {{0, 0, 0}, buried, Overlay::Tone::Accent, true}};
        overlay.markers = {{buried}};
        for (int form = 0; form < 8; ++form)
            overlay.markers.push_back({{300.0 * form, 0, 400}, static_cast<Overlay::Marker::Form>(form)});
        overlay.labels = {{{1500, -4, 0}, "<b>70</b>"}, {buried, "1500", Overlay::Tone::Active, {0, -30}}};
        overlay.band = QRectF(20, 20, 100, 60);
        viewport.showOverlay("test", overlay);

        const auto expectAtBuried = [&](const ui::SceneColours& colours) {
            const QImage view = user.view();
            const QPoint pixel = user.camera().pixelOf(buried).toPoint();
            QCOMPARE(view.pixelColor(pixel), colours.accent);
            QCOMPARE(view.pixelColor(pixel - QPoint(qRound(ui::labelSize("1500").width() / 2) - 3, 30)),
                     colours.active);
            QCOMPARE(view.pixelColor(70, 20), colours.accent);
        };
        expectAtBuried({});
        user.screenshot("overlay-light");

        const auto restore = qScopeGuard([light = QApplication::palette()] { QApplication::setPalette(light); });
        const QPalette dark(QColor(40, 44, 50));
        QApplication::setPalette(dark);
        user.drag(Qt::MiddleButton, {300, 300}, {340, 330});
        expectAtBuried(ui::SceneColours::of(dark));
        QVERIFY(user.view().pixelColor(5, 200).lightness() < 80);
        user.screenshot("overlay-dark");

        viewport.showOverlay("test", {});
        QVERIFY(user.view().pixelColor(70, 20).lightness() < 80);
    }
};

GUSSET_TEST(ViewingOverlayTest)
#include "viewing_overlay_test.moc"
