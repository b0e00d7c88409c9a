#include "tests/support/fixtures.h"
#include "tests/support/registry.h"
#include "tests/ui/small_model.h"
#include "tests/ui/user.h"
#include "ui/shell/theme.h"
#include "ui/viewport/colourings.h"
#include "ui/viewport/view_cube.h"

#include <QSignalSpy>
#include <QTest>

using namespace gusset;
using geometry::Vec3;
using test::SmallModel;

class ViewingTest : public QObject {
    Q_OBJECT

    const Vec3 m_onWeb{2500, -4, -60};
    const Vec3 m_onConcrete{2500, 1350, 100};
    SmallModel m_model;
    QString m_bolts;
    std::unique_ptr<test::User> m_user;

    ui::Viewport& viewport() { return m_user->find<ui::Viewport>(); }
    QPoint pixelOf(const Vec3& point) const { return m_user->camera().pixelOf(point).toPoint(); }
    QColor colourAt(const Vec3& point) { return m_user->view().pixelColor(pixelOf(point)); }
    /// The backdrop changes only from top to bottom.
    bool showsBackdropAt(const Vec3& point)
    {
        const QImage view = m_user->view();
        return std::abs(view.pixelColor(pixelOf(point)).lightness() -
                        view.pixelColor(1, pixelOf(point).y()).lightness()) < 2;
    }
    QString keyClickedAt(const Vec3& point)
    {
        m_user->click(pixelOf(point));
        return m_user->selection().empty() ? QString() : document::keyOf(m_user->document(), m_user->selection()[0]);
    }
    void run(const QString& key)
    {
        for (const ui::Command& command : m_user->window().commandList().leaves())
            if (command.key == key)
                command.run();
    }
    /// In both palettes.
    void screenshots(const QString& name)
    {
        if (!qEnvironmentVariableIsSet("GUSSET_SCREENSHOTS"))
            return;
        m_user->screenshot(name);
        ui::applyTheme(ui::Theme::Dark);
        m_user->screenshot(name + "-dark");
        ui::applyTheme(ui::Theme::Light);
    }

private slots:
    void initTestCase()
    {
        const auto document = m_model.load();
        m_bolts = test::place(*document, "fasteners", SmallModel::atWeb());
        document->exportTo(m_model.beside("bolted.ifc"), {});
    }

    void init()
    {
        m_user = std::make_unique<test::User>();
        m_user->open(m_model.beside("bolted.ifc"));
    }

    void cleanup() { m_user.reset(); }

    void theCubeTurnsTheView()
    {
        const QImage before = m_user->view();
        const QPoint front = ui::ViewCube(m_user->camera()).pixelOf({0, -1, 0}).toPoint() + QPoint(0, 12);
        m_user->hover(front);
        QCOMPARE(test::changedShare(before, m_user->view(), {front}), 1.0);
        screenshots("view-cube");
        m_user->click(front);
        QVERIFY(m_user->camera().forward().isApprox(Vec3::UnitY()));
        for (const ui::ViewCube::Part& part : {ui::ViewCube::Part(0, -1, 1), ui::ViewCube::Part(1, -1, 1)}) {
            m_user->click(ui::ViewCube(m_user->camera()).pixelOf(part).toPoint());
            QVERIFY(m_user->camera().forward().isApprox(-part.cast<double>().normalized()));
        }
        QVERIFY(m_user->selection().empty());
    }

    void anOrthographicPlanIsToScale()
    {
        m_user->press(Qt::Key_O);
        m_user->press(Qt::Key_5, Qt::ControlModifier);
        QCOMPARE(pixelOf({3000, 1650, 250}), pixelOf({3000, 1650, -5000}));
        QVERIFY(!showsBackdropAt({2985, 1500, 0}));
        QVERIFY(showsBackdropAt({3015, 1500, 0}));
        screenshots("view-plan");
        QCOMPARE(keyClickedAt({2985, 1500, 0}), SmallModel::concreteId);
    }

    void looksSquareAtAFace()
    {
        m_user->press(Qt::Key_L);
        m_user->press(Qt::Key_Escape);
        QVERIFY(!viewport().asksForFace());
        m_user->press(Qt::Key_L);
        m_user->hover(pixelOf(m_onWeb));
        screenshots("view-face");
        m_user->click(pixelOf(m_onWeb));
        QVERIFY(m_user->camera().forward().isApprox(Vec3::UnitY()));
        QVERIFY((m_user->camera().focus() - m_onWeb).norm() < 10);
        QVERIFY(m_user->selection().empty());

        m_user->press(Qt::Key_5, Qt::ControlModifier);
        m_user->clickInTree({{}, m_bolts});
        m_user->press(Qt::Key_L);
        QVERIFY(m_user->camera().forward().isApprox(Vec3::UnitY()));
    }

    void hidesAndIsolates()
    {
        QCOMPARE(keyClickedAt(m_onConcrete), SmallModel::concreteId);
        m_user->press(Qt::Key_H);
        QVERIFY(showsBackdropAt(m_onConcrete) && !showsBackdropAt(m_onWeb));
        QCOMPARE(keyClickedAt(m_onConcrete), QString());
        m_user->press(Qt::Key_H, Qt::ShiftModifier);
        QVERIFY(!showsBackdropAt(m_onConcrete));

        QCOMPARE(keyClickedAt(m_onWeb), SmallModel::steelId);
        m_user->press(Qt::Key_I);
        QVERIFY(showsBackdropAt(m_onConcrete) && !showsBackdropAt(m_onWeb));
        QVERIFY(viewport().visibility().shows(m_bolts));
    }

    void seesThroughHosts()
    {
        const int web = colourAt(m_onWeb).lightness();
        const int concrete = colourAt(m_onConcrete).lightness();
        m_user->press(Qt::Key_X);
        QVERIFY(colourAt(m_onWeb).lightness() > web + 15);
        QVERIFY(colourAt(m_onConcrete).lightness() > concrete + 15);
        screenshots("view-through");
        m_user->press(Qt::Key_5, Qt::ControlModifier);
        const auto bolts = m_user->document().solution(m_bolts);
        QCOMPARE(keyClickedAt(bolts->placement * bolts->pieces.front().points.front()), m_bolts);
    }

    void theSectionBoxCutsAndCaps()
    {
        m_user->press(Qt::Key_X, Qt::ShiftModifier);
        const geometry::Box3 whole = viewport().visibility().section.value();
        const QColor end = colourAt({3000, 1500, 0});
        const auto onAxis = [&whole](double x) { return Vec3(x, whole.center().y(), whole.center().z()); };
        m_user->drag(Qt::LeftButton, pixelOf(onAxis(whole.max().x())), pixelOf(onAxis(2000)));
        VERIFY_NEAR(viewport().visibility().section->max().x(), 2000, 15);
        screenshots("view-section");
        QVERIFY(showsBackdropAt({2900, 1500, 0}));
        QCOMPARE(keyClickedAt({2900, 1500, 0}), QString());
        // The cap is darker than the real end, and than the inside that would show without it.
        QVERIFY(colourAt({2000, 1540, 60}).lightness() < end.lightness() - 15);
        QCOMPARE(keyClickedAt({2000, 1540, 60}), SmallModel::concreteId);
    }

    void coloursByClassAndByAFunction()
    {
        run("colourByClass");
        QVERIFY(colourAt(m_onWeb).hsvSaturationF() > 0.4F);
        QVERIFY(std::abs(colourAt(m_onWeb).hue() - colourAt(m_onConcrete).hue()) < 4);
        run("colourByMark");
        QVERIFY(std::abs(colourAt(m_onWeb).hue() - colourAt(m_onConcrete).hue()) > 30);
        screenshots("view-marks");

        viewport().setColouring(
            {"Status", [](const QString& key) {
                 return key == SmallModel::steelId ? std::optional(ui::Swatch{"Good", Qt::green}) : std::nullopt;
             }});
        VERIFY_NEAR(colourAt(m_onWeb).hue(), 120, 3);
        QVERIFY(colourAt(m_onConcrete).hsvSaturationF() < 0.05F);
    }

    void equalPartsShareAMark()
    {
        const auto document = m_model.load();
        const QString first = test::place(*document, "fasteners", SmallModel::atWeb(500));
        const QString second = test::place(*document, "fasteners", SmallModel::atWeb(2000));
        const QString plate = test::place(*document, "plate", SmallModel::atWeb(1200));
        const ui::SwatchOf mark = ui::swatchesByMark(*document);
        QCOMPARE(mark(first)->colour, mark(second)->colour);
        QVERIFY(mark(first)->colour != mark(plate)->colour);
        QCOMPARE(ui::swatchesByStorey(*document)(plate)->name, "Ground");
    }

    void showsRowCurvesInPlaceOfPieces()
    {
        viewport().zoomTo(std::array{document::Item{{}, m_bolts}});
        viewport().lookAlong({-0.3, 1, 0});
        const auto bolts = m_user->document().solution(m_bolts);
        const detailing::PieceSet& set = bolts->pieces.front();
        const QPoint between =
            pixelOf(bolts->placement * Vec3((set.points[set.rows[0][0]] + set.points[set.rows[0][1]]) / 2));
        const auto isPinkBetween = [&] {
            const QImage view = m_user->view();
            return std::ranges::any_of(std::array{-1, 0, 1}, [&](int step) {
                const QColor colour = view.pixelColor(between + QPoint(0, step));
                return colour.red() > colour.green() + 30;
            });
        };
        QVERIFY(!isPinkBetween());
        m_user->chooseFromMenu("rowCurves");
        screenshots("view-rows");
        QVERIFY(isPinkBetween());
    }

    void anEmptyModelHasAGrid()
    {
        m_user->press(Qt::Key_N, Qt::ControlModifier);
        m_user->waitUntilLoaded();
        screenshots("view-grid");
        QVERIFY(!showsBackdropAt({2000, 2000, 0}) || !showsBackdropAt({3000, 2000, 0}));
        QVERIFY(m_user->document().scene().elements().empty());
    }

    void anIdleViewRunsNoFrames()
    {
        QSignalSpy frames(&viewport(), &ui::Viewport::frameDone);
        m_user->turnWheel({300, 300}, 1);
        QVERIFY(frames.wait(120'000));
        for (int count = 0; count < 100 && frames.wait(600); ++count) {
        }
        QVERIFY(frames.size() < 100);
    }
};

GUSSET_TEST(ViewingTest)
#include "viewing_test.moc"
