#include "tests/support/fixtures.h"
#include "tests/support/registry.h"
#include "tests/ui/small_model.h"
#include "tests/ui/user.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QTest>

using namespace gusset;
using geometry::Vec3;
using test::SmallModel;

/// Copies, mirrors, repeats and moves a bolted plate by mouse and keyboard, and reads the saved file.
class ArrangingJourney : public QObject {
    Q_OBJECT

    std::unique_ptr<SmallModel> m_model;
    std::unique_ptr<test::User> m_user;
    std::unique_ptr<document::Document> m_saved;
    QString m_plate;

    QPoint pixelAt(const Vec3& point) const { return m_user->camera().pixelOf(point).toPoint(); }
    QString message() const { return m_user->find<QLabel>("arrangeMessage").text(); }
    const QUndoStack& history() const { return m_user->window().editor().history(); }
    void selectPlate() { m_user->clickInTree({{}, m_plate}); }

    void save()
    {
        m_user->press(Qt::Key_S, Qt::ControlModifier);
        VERIFY_SOON(!m_user->window().editor().isModified());
        m_saved = std::make_unique<document::Document>(m_model->beside("detailed.ifc"));
        m_saved->load();
        QCOMPARE(m_saved->warnings(), QStringList());
    }

    detailing::Component saved(const QString& name) const
    {
        for (const detailing::Detail& detail : m_saved->design().details())
            for (const detailing::Component& component : detail.components)
                if (component.name == name)
                    return component;
        throw Error("The file has no " + name);
    }

    Vec3 middleOf(const QString& name) const { return m_saved->solution(saved(name).id)->box.center(); }
    double gripOf(const QString& name) const { return m_saved->solution(saved(name).id)->derived["grip"].toDouble(); }

private slots:
    void init()
    {
        m_model = std::make_unique<SmallModel>();
        const auto document = m_model->load();
        m_plate = test::place(*document, "plate", SmallModel::atWeb(400));
        test::place(*document, "fasteners", SmallModel::atWeb(400));
        document->exportTo(m_model->beside("detailed.ifc"), {});
        m_user = std::make_unique<test::User>();
        m_user->open(m_model->beside("detailed.ifc"));
        selectPlate();
    }

    void cleanup() { m_user.reset(); }

    void repeatsAndMirrors()
    {
        m_user->press(Qt::Key_R, Qt::ControlModifier);
        auto& amount = m_user->find<QLineEdit>("repeatAmount");
        QVERIFY(amount.hasFocus());
        QTest::keyClicks(&amount, "5*600");
        VERIFY_SOON(message().contains("Copy 5 would reach 520 mm past the end of Steel"));
        m_user->screenshot("arrange-repeat-refused");
        const auto& label = m_user->find<QLabel>("arrangeMessage");
        VERIFY_SOON(label.isVisible() && label.width() >= label.sizeHint().width());
        m_user->press(Qt::Key_Return);
        QCOMPARE(history().count(), 0);
        amount.selectAll();
        QTest::keyClicks(&amount, "2*600");
        VERIFY_SOON(message().isEmpty());
        m_user->screenshot("arrange-repeat");
        m_user->press(Qt::Key_Return);
        QCOMPARE(history().undoText(), "Repeat P1");

        selectPlate();
        m_user->press(Qt::Key_M, Qt::ControlModifier | Qt::ShiftModifier);
        m_user->screenshot("arrange-mirror");
        m_user->press(Qt::Key_Escape);
        QCOMPARE(history().count(), 1);
        m_user->press(Qt::Key_M, Qt::ControlModifier | Qt::ShiftModifier);
        m_user->press(Qt::Key_Return);
        selectPlate();
        m_user->press(Qt::Key_M, Qt::ControlModifier);
        VERIFY_CONTAINS(message(), "Not copied");
        m_user->screenshot("arrange-mirror-side");
        m_user->click(pixelAt({1500, 0, 600}));
        QCOMPARE(history().count(), 3);

        save();
        VERIFY_NEAR((middleOf("P2") - Vec3(1000, -9, 0)).norm(), 0, 1e-3);
        VERIFY_NEAR((middleOf("P3") - Vec3(1600, -9, 0)).norm(), 0, 1e-3);
        VERIFY_NEAR((middleOf("P4") - Vec3(2600, -9, 0)).norm(), 0, 1e-3);
        VERIFY_NEAR((middleOf("P5") - Vec3(400, 9, 0)).norm(), 0, 1e-3);
        QCOMPARE(gripOf("B4"), 18.0);
        QCOMPARE(gripOf("B1"), 28.0);
    }

    void pastesAndMoves()
    {
        QGuiApplication::clipboard()->setText("Dear all,");
        m_user->press(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(std::ranges::any_of(m_user->window().findChildren<QLabel*>(), [](const QLabel* label) {
            return label->isVisible() && label->text().contains("holds no details");
        }));

        m_user->press(Qt::Key_C, Qt::ControlModifier);
        m_user->press(Qt::Key_V, Qt::ControlModifier);
        m_user->hover(pixelAt({2000, 0, 150}));
        for (const Qt::Key digit : {Qt::Key_7, Qt::Key_5, Qt::Key_3})
            m_user->press(digit);
        m_user->screenshot("arrange-paste");
        m_user->press(Qt::Key_Return);
        QCOMPARE(history().undoText(), "Paste P1");

        selectPlate();
        m_user->chooseFromMenu("moveToHost");
        m_user->click(pixelAt({1500, 1500, 250}), Qt::ShiftModifier);
        m_user->click(pixelAt({1500, 1500, 250}));
        QCOMPARE(history().undoText(), "Move P1");
        m_user->screenshot("arrange-moved");
        m_user->press(Qt::Key_X, Qt::ControlModifier);
        QVERIFY(!m_user->document().design().component(m_plate));
        m_user->press(Qt::Key_Z, Qt::ControlModifier);

        save();
        QCOMPARE(saved("P2").host, SmallModel::steelId);
        VERIFY_NEAR((middleOf("P2") - Vec3(3000 - 753 - 120, 0, 155)).norm(), 0, 1e-3);
        QCOMPARE(gripOf("B2"), 22.0);
        QCOMPARE(saved("P1").id, m_plate);
        QCOMPARE(saved("P1").host, SmallModel::concreteId);
        VERIFY_NEAR(middleOf("P1").z(), 255, 1e-3);
        VERIFY_NEAR(m_saved->solution(m_plate)->box.sizes().y(), 240, 1e-3);
    }
};

GUSSET_TEST(ArrangingJourney)
#include "arranging_journey_test.moc"
