#include "model/detailing/setting_out.h"
#include "model/exchange/preset_file.h"
#include "tests/support/fixtures.h"
#include "tests/support/registry.h"
#include "tests/ui/small_model.h"
#include "tests/ui/user.h"

#include <QLabel>
#include <QLineEdit>
#include <QTest>

using namespace gusset;
using detailing::Component;
using geometry::Vec3;
using Form = ui::Overlay::Marker::Form;

/// Places and edits to the millimetre in the scene, by mouse and keyboard alone, and reads what was saved.
class ExactJourney : public QObject {
    Q_OBJECT

    test::SmallModel m_model;
    std::unique_ptr<test::User> m_user;
    QPoint m_pulledTo;

    const ui::Overlay& overlay() const
    {
        return m_user->window().editor().findChild<ui::Toolbox*>()->feedback().overlay;
    }
    QPoint pixelAt(const Vec3& point) const { return m_user->camera().pixelOf(point).toPoint(); }
    QWindow* surface() const { return m_user->find<ui::Viewport>().surface(); }
    int steps() const { return m_user->window().editor().history().index(); }
    Component selected() const { return *m_user->document().design().component(m_user->selection().at(0).id); }
    QString hint() const { return m_user->find<QLabel>("hint").text(); }
    /// Of a point in the selected component's frame.
    QPoint pixelIn(const Vec3& point) const
    {
        return pixelAt(m_user->document().solution(selected().id)->frame * point);
    }

    QPoint labelled(const QString& text) const
    {
        for (const ui::Overlay::Label& label : overlay().labels)
            if (label.text == text)
                return pixelAt(label.point) + label.offset.toPoint();
        throw Error("No label says " + text);
    }

    QPoint handle(Form form, int position = 0) const
    {
        for (const ui::Overlay::Marker& marker : overlay().markers)
            if (marker.form == form && position-- == 0)
                return pixelAt(marker.point);
        throw Error("There is no such handle");
    }

    /// The button stays down.
    void pull(QPoint from, QPoint by, Qt::KeyboardModifiers modifiers = {})
    {
        m_user->hover(from);
        QTest::mousePress(surface(), Qt::LeftButton, modifiers, from);
        m_user->hover(from + by / 2);
        m_pulledTo = from + by;
        m_user->hover(m_pulledTo);
    }

    void release() { QTest::mouseRelease(surface(), Qt::LeftButton, {}, m_pulledTo); }

    void typeAndEnter(const QString& text)
    {
        m_user->type(text);
        m_user->press(Qt::Key_Return);
    }

    void zoomToSelection(int notches)
    {
        m_user->press(Qt::Key_Z);
        m_user->turnWheel(surface()->geometry().center(), notches);
    }

    /// A plate of 240 by 140 on the web, 400 from the beam's start and 60 under its top.
    void placePlate()
    {
        m_user->turnWheel(pixelAt({700, -4, 0}), 4);
        m_user->press(Qt::Key_P);
        m_user->hover(pixelAt({700, -4, 40}));
        m_user->type("0.4m");
        m_user->press(Qt::Key_Tab);
        m_user->type("69");
        m_user->press(Qt::Key_Backspace);
        m_user->type("0");
        m_user->screenshot("exact-typed-placing");
        m_user->press(Qt::Key_Return);
        zoomToSelection(-2);
    }

    void placeBolts(QPoint pixel)
    {
        m_user->press(Qt::Key_B);
        m_user->hover(pixel);
        m_user->screenshot("exact-snap");
        m_user->click(pixel);
    }

    void start(const QString& path, const std::shared_ptr<test::Home>& home = std::make_shared<test::Home>())
    {
        m_user = std::make_unique<test::User>(home);
        m_user->open(path);
    }

    std::unique_ptr<document::Document> saved()
    {
        const QString path = m_model.beside(QString(QTest::currentTestFunction()) + ".ifc");
        m_user->saveAs(path);
        auto document = std::make_unique<document::Document>(path);
        document->load();
        return document;
    }

private slots:
    void typesDistancesAndDimensions()
    {
        start(m_model.path());
        placePlate();
        const QString plate = selected().id;
        m_user->screenshot("exact-plate");
        placeBolts(pixelIn({2, 1, 10}));
        const QString bolts = selected().id;
        m_user->screenshot("exact-bolts");

        const int before = steps();
        m_user->click(labelled("70"));
        typeAndEnter("7x");
        VERIFY_CONTAINS(hint(), "7x");
        m_user->press(Qt::Key_Escape);
        QCOMPARE(steps(), before);
        m_user->click(labelled("70"));
        m_user->type("2*32,5");
        m_user->screenshot("exact-typing");
        m_user->press(Qt::Key_Return);
        m_user->click(labelled("450"));
        typeAndEnter("442");
        QCOMPARE(steps(), before + 2);

        const auto file = saved();
        QVERIFY(file->solution(plate)->box.isApprox(geometry::Box3(Vec3(400, -14, -50), Vec3(640, -4, 90))));
        QCOMPARE(file->design().component(bolts)->values.value("pattern")["x"].toString(), "65 70");
        VERIFY_NEAR((file->solution(bolts)->frame.translation() - Vec3(442, -14, -15)).norm(), 0, 1e-6);
    }

    void typesADimensionOnARealBeam()
    {
        const QString path = test::corpusFile("revit-structural-frame-2x3.ifc");
        SKIP_WITHOUT_CORPUS(path);
        start(path);
        const document::Item beam{m_user->document().model().byId(6447), {}};
        m_user->clickInTree(beam);
        m_user->press(Qt::Key_Z);
        placeBolts(m_user->middleOfFace(beam));
        zoomToSelection(-2);
        m_user->click(labelled("70"));
        typeAndEnter("85");
        m_user->screenshot("exact-real");
        const QString bolts = selected().id;
        const std::vector<Vec3> points = saved()->solution(bolts)->pieces.front().points;
        VERIFY_NEAR((points[1] - points[0]).norm(), 85, 1e-6);
        VERIFY_NEAR((points[2] - points[1]).norm(), 70, 1e-6);
    }

    void dragsHandles()
    {
        start(m_model.path());
        placePlate();
        const QString plate = selected().id;
        const auto by = [this](double x, double y) { return pixelIn({x, y, 10}) - pixelIn({0, 0, 10}); };
        pull(handle(Form::Square, 2), by(45, 0));
        m_user->screenshot("exact-corner");
        typeAndEnter("60");
        release();
        placeBolts(pixelIn({30, 0, 10}));
        const Component placed = selected();
        const int before = steps();

        pull(handle(Form::Ring), by(-25, 0));
        QVERIFY(selected() != placed);
        m_user->screenshot("exact-move");
        m_user->press(Qt::Key_Escape);
        m_user->hover(handle(Form::Ring) + by(-40, 0));
        release();
        QVERIFY(selected() == placed);
        QCOMPARE(steps(), before);

        pull(handle(Form::Ring), by(-25, 0));
        release();
        QCOMPARE(selected().frame.origin, Vec3(placed.frame.origin - Vec3(25, 0, 0)));
        pull(handle(Form::Diamond), by(-20, 0));
        m_user->screenshot("exact-gap");
        release();
        QCOMPARE(selected().values.value("pattern")["x"].toString(), "50 70");
        m_user->click(handle(Form::Plus));
        pull(handle(Form::Plus, 1), by(0, -70));
        m_user->screenshot("exact-rows");
        release();
        pull(handle(Form::Turn), by(-10, 30));
        m_user->screenshot("exact-turn");
        typeAndEnter("10");
        release();
        QCOMPARE(steps(), before + 5);

        const auto file = saved();
        const Component& bolts = *file->design().component(placed.id);
        QCOMPARE(bolts.values["pattern"].toObject(), QJsonObject({{"x", "50 2*70"}}));
        VERIFY_NEAR(bolts.frame.x.y(), std::sin(geometry::pi / 18), 1e-9);
        QCOMPARE(detailing::cornersOf(*file->design().component(plate))[2], Vec3(180, 70, 0));
        for (int step = 0; step < 5; ++step)
            m_user->press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(selected() == placed);
    }

    void editsBarsInTheScene()
    {
        start(m_model.path());
        m_user->chooseFromMenu("links");
        m_user->click(pixelAt({1000, 1350, 150}));
        const QString links = selected().id;
        zoomToSelection(1);
        m_user->screenshot("exact-links");
        m_user->click(labelled("25"));
        typeAndEnter("30");
        m_user->click(labelled(u"15 \u00d7 194.7"_qs));
        typeAndEnter("250");

        m_user->chooseFromMenu("free-bar");
        m_user->click(pixelAt({1000, 1500, 250}));
        const Component bar = selected();
        const Vec3 end = detailing::cornersOf(bar).back();
        pull(handle(Form::Square, 1), pixelIn(end - Vec3(0, 300, 0)) - pixelIn(end));
        m_user->screenshot("exact-bar");
        typeAndEnter("500");
        release();

        const auto file = saved();
        QCOMPARE(file->design().component(links)->number("cover"), 30);
        QCOMPARE(file->solution(links)->derived["spacing"].toString(), "11*250 170");
        QCOMPARE(detailing::cornersOf(*file->design().component(bar.id)).back(), Vec3(end - Vec3(0, 500, 0)));
    }

    void drawsMeasuresAndSelectsByBox()
    {
        start(m_model.path());
        m_user->press(Qt::Key_D);
        m_user->click(pixelAt({3000, -75, 150}) + QPoint(1, -3));
        m_user->click(pixelAt({0, 1350, 250}) + QPoint(-2, -2));
        m_user->screenshot("exact-measure");
        VERIFY_CONTAINS(hint(), "Distance 3322.7");
        VERIFY_CONTAINS(hint(), "x 3000,  y 1425,  z 100");

        m_user->press(Qt::Key_P, Qt::ShiftModifier);
        m_user->click(pixelAt({3, 1350, 244}));
        m_user->hover(pixelAt({600, 1350, 245}));
        typeAndEnter("412");
        m_user->hover(pixelAt({415, 1350, 100}));
        m_user->type("222");
        m_user->screenshot("exact-outline");
        m_user->press(Qt::Key_Return);
        m_user->click(pixelAt({0, 1350, 250}));
        const QString drawn = selected().id;
        placeBolts(pixelIn({300, -60, 10}));
        m_user->press(Qt::Key_Escape);

        const QPoint corner = pixelAt({0, 1350, 250}) - QPoint(60, 90);
        const QPoint size = pixelAt({412, 1350, 28}) + QPoint(60, 60) - corner;
        pull(corner, size, Qt::ControlModifier);
        m_user->screenshot("exact-box");
        release();
        QCOMPARE(m_user->selection().size(), 2U);
        QVERIFY(saved()->solution(drawn)->box.isApprox(geometry::Box3(Vec3(0, 1340, 28), Vec3(412, 1350, 250))));
    }

    void remembersValuesAndKeepsPresets()
    {
        const auto home = std::make_shared<test::Home>();
        const auto placeWith = [this](const QString& tool, double x) {
            m_user->chooseFromMenu(tool);
            m_user->click(pixelAt({x, -4, 0}));
            return selected().text("size");
        };
        start(m_model.path(), home);
        QCOMPARE(placeWith("fasteners", 500), "M20");
        m_user->choose("size", "M12");
        m_user->answering([this] { m_user->chooseFromMenu("savePreset"); },
                          [](QDialog& dialog) {
                              QTest::keyClicks(dialog.findChild<QLineEdit*>(), "Purlin & rail");
                              QTest::keyClick(&dialog, Qt::Key_Return);
                          });
        QCOMPARE(placeWith("fasteners", 1000), "M12");
        m_user->choose("size", "M16");
        m_user.reset();

        start(m_model.path(), home);
        QCOMPARE(placeWith("fasteners", 500), "M16");
        QCOMPARE(placeWith("preset:Purlin & rail", 1200), "M12");
        m_user->chooseFromMenu("forgetValues");
        QCOMPARE(placeWith("fasteners", 2000), "M20");
        m_user->answering([this] { m_user->chooseFromMenu("deletePreset:Purlin & rail"); }, QMessageBox::Yes);
        QVERIFY(exchange::presetNames().isEmpty());
        m_user.reset();
    }

    void cleanup() { m_user.reset(); }
};

GUSSET_TEST(ExactJourney)
#include "exact_journey_test.moc"
