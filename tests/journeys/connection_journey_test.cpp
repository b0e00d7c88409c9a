#include "model/document/connections.h"
#include "tests/support/registry.h"
#include "tests/support/reinforcement.h"
#include "tests/ui/user.h"

#include <QAbstractItemModelTester>
#include <QPushButton>
#include <QTest>
#include <QTimer>
#include <QTreeWidget>

using namespace gusset;
using detailing::Detail;
using document::Item;

/// Whole connections and cages in the real window, by mouse and keyboard alone.
class ConnectionJourney : public QObject {
    Q_OBJECT

    std::unique_ptr<test::User> m_user;
    QTemporaryDir m_folder;

    void screenshot(const QString& step)
    {
        m_user->screenshot("connection-" + (QTest::currentDataTag() + ('-' + step)));
    }
    Item elementOf(const QString& globalId) const { return document::itemOf(m_user->document(), globalId); }
    int steps() const { return m_user->window().editor().history().index(); }

    void zoomTo(const Item& item)
    {
        m_user->clickInTree(item);
        m_user->press(Qt::Key_Z);
        m_user->press(Qt::Key_Escape);
    }

    std::unique_ptr<document::Document> saved()
    {
        const QString path = m_folder.filePath(QString("%1-%2.ifc").arg(QTest::currentDataTag()).arg(steps()));
        m_user->saveAs(path);
        auto document = std::make_unique<document::Document>(path);
        document->load();
        return document;
    }

    static std::vector<Detail> madeBy(const QString& recipe, const document::Document& document)
    {
        std::vector<Detail> details = document.design().details();
        std::erase_if(details, [&](const Detail& detail) { return detail.seat.recipe != recipe; });
        return details;
    }

    static detailing::Component partIn(const Detail& detail, const QString& slot)
    {
        const auto part = std::ranges::find(detail.components, slot, &detailing::Component::slot);
        if (part == detail.components.end())
            throw Error(detail.name + " has no " + slot);
        return *part;
    }

    /// In four clicks.
    void placeFinPlate(const QString& beam, const QString& column)
    {
        zoomTo(elementOf(beam));
        const QPoint onBeam = m_user->middleOfFace(elementOf(beam));
        const QPoint onColumn = m_user->middleOfFace(elementOf(column));
        // The button's menu runs a loop of its own until the second click.
        QTimer::singleShot(0, [this] { m_user->chooseFromPopup("template:fin-plate"); });
        m_user->clickButton("templates");
        m_user->click(onBeam);
        m_user->hover(onColumn);
        screenshot("1-preview");
        QCOMPARE(steps(), 0);
        m_user->click(onColumn);
        QCOMPARE(steps(), 1);
        m_user->press(Qt::Key_Z);
        screenshot("2-placed");
    }

private slots:
    void init() { m_user = std::make_unique<test::User>(); }
    void cleanup() { m_user.reset(); }

    void finPlatesOverAFrame_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("beam");
        QTest::addColumn<QString>("column");
        // In each, two beams of one size run between columns of one size.
        QTest::newRow("sample") << test::sourcePath("resources/samples/frame.ifc") << "0nlCdAg1ro0DXaAmESGyID"
                                << "2H7hcpKToK5j6DSoV9P7Zz";
        QTest::newRow("tekla") << test::corpusFile("tekla-small-frame-2x3.ifc") << "1NXr_l001Grp4qDZWqE3at"
                               << "1NXr_l001Gip4qDZWqE3at";
    }

    void finPlatesOverAFrame()
    {
        QFETCH(QString, file);
        QFETCH(QString, beam);
        QFETCH(QString, column);
        SKIP_WITHOUT_CORPUS(file);
        m_user->open(file);
        placeFinPlate(beam, column);
        if (QTest::currentTestFailed())
            return;

        m_user->press(Qt::Key_A);
        auto& list = m_user->find<QTreeWidget>("similarPlaces");
        const QAbstractItemModelTester tester(list.model());
        screenshot("3-similar");
        QTreeWidgetItemIterator ticked(&list, QTreeWidgetItemIterator::Checked);
        QVERIFY(*ticked);
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(*ticked).center());
        QTest::keyClick(&list, Qt::Key_Space);
        QTest::mouseClick(&m_user->find<QPushButton>("similarApply"), Qt::LeftButton);
        QVERIFY(!list.isVisible());
        QCOMPARE(steps(), 2);
        QCOMPARE(std::ssize(madeBy("fin-plate", m_user->document())), 3); // of four, since one was unticked

        m_user->enter("thickness", "12");
        screenshot("4-linked");
        m_user->chooseFromMenu("detach");
        m_user->enter("thickness", "15");
        const auto document = saved();
        const std::vector<Detail> joints = madeBy("fin-plate", *document);
        QCOMPARE(std::ssize(joints), 3);
        QCOMPARE(joints.front().seat.members, QStringList({beam, column}));
        for (const Detail& joint : joints) {
            const detailing::Component plate = partIn(joint, "plate");
            QCOMPARE(plate.number("thickness"), &joint == &joints.front() ? 15 : 12);
            QStringList drilled;
            for (const detailing::Holes& holes : document->solution(partIn(joint, "bolts").id)->holes) {
                drilled << holes.target;
                QCOMPARE(holes.cuts.size(), document->solution(partIn(joint, "bolts").id)->count());
            }
            QVERIFY(std::ranges::is_permutation(drilled, QStringList{plate.id, joint.seat.members.front()}));
        }
        m_user->press(Qt::Key_Escape);
        for (int step = 0; step < 4; ++step)
            m_user->press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(madeBy("fin-plate", m_user->document()).size(), 1U);
    }

    void beamCage_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("beam");
        test::writeFile(m_folder.filePath("hosts.ifc"), test::hostModel());
        QTest::newRow("sloping") << m_folder.filePath("hosts.ifc") << test::host::concrete;
        QTest::newRow("cypecad") << test::corpusFile("cypecad-concrete-frame-2x3.ifc") << "2iUeCJaxn31uJjtYfb9WpY";
    }

    void beamCage()
    {
        QFETCH(QString, file);
        QFETCH(QString, beam);
        SKIP_WITHOUT_CORPUS(file);
        m_user->open(file);
        zoomTo(elementOf(beam));
        const QPoint pixel = m_user->middleOfFace(elementOf(beam));
        m_user->searchPalette("beam cage");
        m_user->press(Qt::Key_Return);
        m_user->hover(pixel);
        screenshot("1-preview");
        m_user->click(pixel);
        m_user->choose("exposure", "XC4");
        screenshot("2-cage");
        const auto document = saved();
        const std::vector<Detail> cages = madeBy("beam-cage", *document);
        QCOMPARE(cages.size(), 1U);
        const auto coverOf = [&](const QString& slot) {
            return test::rebar::measuredCover(*document->solution(partIn(cages.front(), slot).id),
                                              document->body(beam));
        };
        VERIFY_NEAR(coverOf("links"), 30 + 10, 0.3);
        VERIFY_NEAR(coverOf("bottom bars"), 30 + 10 + 10, 0.3);

        m_user->answering([this] { m_user->chooseFromMenu("saveAsTemplate"); },
                          [](QDialog& dialog) {
                              QTest::keyClicks(dialog.focusWidget(), "Outdoor cage");
                              QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
                          });
        m_user->chooseFromMenu("delete");
        m_user->chooseFromMenu("template:Outdoor cage");
        m_user->click(pixel);
        QCOMPARE(partIn(madeBy("beam-cage", m_user->document()).at(0), "links").number("cover"), 40);
    }
};

GUSSET_TEST(ConnectionJourney)
#include "connection_journey_test.moc"
