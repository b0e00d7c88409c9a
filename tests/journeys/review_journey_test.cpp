#include "model/review/record.h"
#include "tests/model/templates/frame_model.h"
#include "tests/support/fixtures.h"
#include "tests/support/registry.h"
#include "tests/ui/dialogs.h"
#include "tests/ui/user.h"
#include "ui/panels/findings_model.h"

#include <QAbstractItemModelTester>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>
#include <QTest>
#include <QToolButton>
#include <QTreeView>

using namespace gusset;
using namespace gusset::test;

/// The detailer and the engineer in turn, by mouse and keyboard alone.
class ReviewJourney : public QObject {
    Q_OBJECT

    std::unique_ptr<Job> m_job;
    std::unique_ptr<User> m_user;

    QString textOf(const QString& label) const { return m_user->find<QLabel>(label).text(); }
    QString story() const { return m_user->find<QPlainTextEdit>("reviewStory").toPlainText(); }
    QString count() const { return m_user->find<QToolButton>("findingsCount").text(); }
    detailing::Component part(const QString& name) const
    {
        return *m_user->document().design().component(m_job->component(name).id);
    }
    void push(const QString& button) { QTest::mouseClick(&m_user->find<QAbstractButton>(button), Qt::LeftButton); }

    void waitForChecks()
    {
        if (!QTest::qWaitFor([this] { return !count().contains("checking"); }, 120'000))
            throw Error("The checks never end");
    }

    void clickFinding(const QString& rule)
    {
        waitForChecks();
        QCoreApplication::processEvents();
        auto& list = m_user->find<QTreeView>("findingsList");
        const auto rows = list.model()->match(list.model()->index(0, ui::FindingsModel::Rule), Qt::DisplayRole, rule);
        if (rows.isEmpty())
            throw Error("No finding of " + rule + " is listed. " + count());
        list.scrollTo(rows.front());
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualRect(rows.front()).center());
    }

    void answerWith(const QString& text, const std::function<void()>& action)
    {
        m_user->answering(action, [&](QDialog& dialog) {
            QTest::keyClicks(dialog.findChild<QLineEdit*>(), text);
            QTest::keyClick(dialog.findChild<QLineEdit*>(), Qt::Key_Return);
        });
    }

private slots:
    void init()
    {
        m_job = std::make_unique<Job>();
        m_job->apply(detailsWith(boltedPlate()));
        m_job->set("B", "length", "30");
        m_job->apply(portalFrames());
        m_job->apply(detailsOf("{'template': 'fin plate', 'members': ['G1', 'C1'], 'applyToSimilar': true}"));
        m_job->save();
        m_user = std::make_unique<User>();
        m_user->open(m_job->path("saved.ifc"));
    }
    void cleanup() { m_user.reset(); }

    void aFaultIsFixedAndAnApprovalGoesStale()
    {
        User& user = *m_user;
        auto& view = user.find<ui::Viewport>();
        const QAbstractItemModelTester findings(user.find<QTreeView>("findingsList").model());
        const QAbstractItemModelTester details(user.find<QTreeView>("reviewList").model());
        waitForChecks();
        VERIFY_CONTAINS(count(), "1 error");
        push("findingsCount");
        clickFinding("bolt-length");
        QCOMPARE(user.window().editor().selectedIds(), QStringList{part("B").id});
        QVERIFY(m_job->solution("B").box.contains(user.camera().focus()));
        user.screenshot("review-1-finding");
        push("fixFinding");
        QCOMPARE(part("B").number("length"), 45); // a grip of 16, two washers of 3, a nut of 18 and a pitch of 2.5
        QCOMPARE(user.window().editor().history().count(), 1);
        waitForChecks();
        QVERIFY(!count().contains("error"));

        const geometry::Vec3 focus = user.camera().focus();
        user.press(Qt::Key_F8);
        QCOMPARE(textOf("reviewTitle"), "Joint");
        QCOMPARE(*view.visibility().isolated, QSet<QString>({part("P").id, part("B").id, host::steel}));
        user.clickInTree({{}, part("B").id});
        QVERIFY(user.find<QLineEdit>("length").isReadOnly());
        for (const char* action : {"undo", "delete", "plate", "paste", "applyToSimilar"})
            QVERIFY2(!user.find<QAction>(action).isEnabled(), action);
        user.enter("forceX", "200");
        push("showWorking");
        VERIFY_CONTAINS(textOf("resistanceResult"), "not fully checked"); // the beam has no material
        user.choose("forceSteel", "S355");
        VERIFY_CONTAINS(textOf("resistanceResult"), "utilisation 0.");
        VERIFY_CONTAINS(textOf("resistanceNotChecked"), "prying");
        QVERIFY(user.find<QTableWidget>("resistanceSteps").rowCount() > 2);
        waitForChecks();
        user.screenshot("review-2-resistance");
        user.press(Qt::Key_F7);
        answerWith("<b>Checker", [&] { push("reviewApprove"); });
        VERIFY_CONTAINS(story(), "Approved by <b>Checker");

        user.press(Qt::Key_PageDown, Qt::ControlModifier);
        VERIFY_CONTAINS(textOf("reviewSummary"), "4 linked copies");
        QVERIFY(!view.visibility().shows(part("B").id));
        push("reviewReject");
        user.type("Use M20");
        push("reviewReject");
        QCOMPARE(textOf("reviewProgress"), "1 of 2 approved, 1 rejected");
        waitForChecks();
        user.screenshot("review-3-linked");
        user.press(Qt::Key_F8);
        QVERIFY(!view.visibility().isolated && view.colouring().title.isEmpty());
        VERIFY_NEAR((user.camera().focus() - focus).norm(), 0, 1e-6);

        user.clickInTree({{}, part("P").id});
        VERIFY_CONTAINS(textOf("inspectorStanding"), "Approved by");
        user.enter("thickness", "12");
        VERIFY_CONTAINS(textOf("inspectorStanding"), "Changed since approval");
        user.screenshot("review-4-stale");
        user.saveAs(m_job->path("reviewed.ifc"));
        user.open(m_job->path("reviewed.ifc"));
        user.press(Qt::Key_F8);
        QCOMPARE(textOf("reviewProgress"), "0 of 2 approved, 1 changed since approval, 1 rejected");
        VERIFY_CONTAINS(story(), "P: Thickness was 10, and is now 12");
        waitForChecks();
        user.screenshot("review-5-reopened");
    }

    void unsentRemarksAreNotLostUnasked()
    {
        User& user = *m_user;
        answerWith("Checker", [&] { user.chooseFromMenu("reviewerName"); });
        user.press(Qt::Key_F8);
        QTest::keyClicks(&user.find<QLineEdit>("reviewRemark"), "Too thin");
        push("reviewOn");
        QTest::keyClicks(&user.find<QLineEdit>("reviewRemark"), "Use M20");
        const QString question = user.answering([&] { user.window().close(); }, QMessageBox::Cancel);
        VERIFY_CONTAINS(question, "Joint: Too thin");
        VERIFY_CONTAINS(question, "Use M20");

        whenAsked<QMessageBox>(user.window(), [](QMessageBox& box) {
            if (box.button(QMessageBox::Save))
                box.button(QMessageBox::Save)->click();
            return box.button(QMessageBox::Save) != nullptr;
        });
        user.answering([&] { user.window().close(); },
                       [&](QDialog& remarks) {
                           user.screenshot("review-7-remarks");
                           QTest::keyClick(&remarks, Qt::Key_Return);
                       });
        QVERIFY(!user.window().isVisible());
        Job saved(contentsOf(m_job->path("saved.ifc")));
        QStringList comments;
        for (const detailing::Detail& detail : saved.document().design().details())
            for (const review::Entry& entry : review::entriesOf(detail.review))
                comments << entry.text;
        QCOMPARE(comments, QStringList({"Too thin", "Use M20", "Use M20", "Use M20", "Use M20"})); // four copies
    }

    void aWaiverNeedsAReasonAndEndsWithAnEdit()
    {
        User& user = *m_user;
        answerWith("Checker", [&] { user.chooseFromMenu("reviewerName"); });
        user.press(Qt::Key_F8);
        clickFinding("bolt-length");
        QVERIFY(!user.find<QPushButton>("fixFinding").isEnabled());
        answerWith("Fitted on site", [&] { push("waiveFinding"); });
        waitForChecks();
        VERIFY_CONTAINS(count(), "1 waived");
        VERIFY_CONTAINS(textOf("findingNote"), "Fitted on site");
        user.screenshot("review-6-waived");
        user.press(Qt::Key_F8);
        user.enter("position.x", "5");
        user.press(Qt::Key_F7);
        clickFinding("bolt-length");
        VERIFY_CONTAINS(textOf("findingNote"), "no longer holds: B moved by 5 mm");

        user.saveAs(m_job->path("waived.ifc"));
        user.press(Qt::Key_F8);
        user.open(m_job->path("model.ifc"));
        QVERIFY(user.find<QAction>("plate").isEnabled());
        VERIFY_CONTAINS(count(), "nothing to check");
    }
};

GUSSET_TEST(ReviewJourney)
#include "review_journey_test.moc"
