#include "model/base/global_id.h"
#include "model/recovery/abandoned.h"
#include "tests/model/templates/frame_model.h"
#include "tests/support/fixtures.h"
#include "tests/support/registry.h"
#include "tests/ui/dialogs.h"
#include "tests/ui/small_model.h"
#include "tests/ui/user.h"

#include <QLabel>
#include <QProcess>
#include <QPushButton>
#include <QTest>

using namespace gusset;
using namespace gusset::test;

class SafetyJourneyTest : public QObject {
    Q_OBJECT

    static void placePlate(User& user, double x = 1500)
    {
        user.chooseFromMenu("plate");
        user.click(user.camera().pixelOf({x, -4, -50}).toPoint());
    }

    static QString notice(User& user, const QString& key)
    {
        const auto* label = user.window().findChild<QLabel*>(key);
        return label ? label->text() : QString();
    }

    static void press(QWidget& dialog, const QString& text)
    {
        for (QPushButton* button : dialog.findChildren<QPushButton*>())
            if (button->text().remove('&').startsWith(text))
                return QTest::mouseClick(button, Qt::LeftButton);
        throw Error("No button says " + text);
    }

    /// Gives the question's text.
    static QString start(User& user, const QString& answer)
    {
        QString text;
        user.answering([&] { user.window().start({}); },
                       [&](QDialog& dialog) {
                           text = dynamic_cast<QMessageBox&>(dialog).text();
                           user.screenshot("recovery");
                           press(dialog, answer);
                       });
        user.waitUntilLoaded();
        return text;
    }

private slots:
    void editsComeBackUntilTheyAreSavedOrGivenUp()
    {
        const auto home = std::make_shared<Home>();
        const SmallModel model;
        {
            User user(home); // ends without closing
            user.open(model.path());
            placePlate(user);
        }
        for (const QString answer : {"Later", "Recover", "Recover"}) {
            User user(home);
            VERIFY_CONTAINS(start(user, answer), "small.ifc");
            QCOMPARE(user.window().isWindowModified(), answer == "Recover");
        }
        User user(home);
        QCOMPARE(recovery::abandonedJournals().size(), 1U);
        start(user, "Recover");
        user.chooseFromMenu("save");
        QCOMPARE(model.load()->design().details().size(), 1U);
        placePlate(user, 2400);
        user.answering([&] { user.chooseFromMenu("quit"); }, QMessageBox::Discard);
        QCOMPARE(QDir(recovery::journalFolder()).entryList(QDir::Files), QStringList());
    }

    void aChangedFileIsNeverOverwrittenUnasked()
    {
        const SmallModel model;
        const QByteArray revision = contentsOf(SmallModel(700).path());
        User user;
        user.open(model.path());
        placePlate(user);
        user.chooseFromMenu("save");
        const QString plate = user.selection().at(0).id;
        const geometry::Vec3 before = user.document().solution(plate)->frame.translation();

        writeFile(model.path(), revision.left(500));
        VERIFY_SOON(notice(user, "fileNotice").contains("Another program has changed small.ifc"));
        QVERIFY(user.window().isWindowModified()); // the plate is now in no file
        user.view();
        user.screenshot("changed");
        writeFile(model.path(), revision);
        user.answering([&] { user.chooseFromMenu("save"); },
                       [&](QDialog& dialog) {
                           user.screenshot("overwrite");
                           press(dialog, "Cancel");
                       });
        QVERIFY(contentsOf(model.path()) == revision);

        user.answering([&] { QTest::mouseClick(&user.find<QPushButton>("carryOver"), Qt::LeftButton); },
                       [](QDialog& dialog) { press(dialog, "Update"); });
        VERIFY_SOON(notice(user, "fileNotice").isEmpty());
        QCOMPARE(notice(user, "sharingNotice"), "");
        user.chooseFromMenu("save");
        VERIFY_NEAR((model.load()->solution(plate)->frame.translation() - before - geometry::Vec3(700, 700, 0)).norm(),
                    0, 1e-6);
    }

    void aDeletedFileCanBeSavedAgainAndARewrittenOneIsNoChange()
    {
        const SmallModel model;
        User user;
        user.open(model.path());
        placePlate(user);
        writeFile(model.path(), contentsOf(model.path()));
        user.chooseFromMenu("save");
        QVERIFY(!user.window().isWindowModified());
        QFile::remove(model.path());
        VERIFY_SOON(notice(user, "fileNotice").contains("deleted"));
        QTest::mouseClick(&user.find<QPushButton>("saveAgain"), Qt::LeftButton);
        VERIFY_SOON(notice(user, "fileNotice").isEmpty());
        QCOMPARE(model.load()->design().details().size(), 1U);
    }

    void closingAsksAboutAFileThatHasOnlyJustChanged()
    {
        const SmallModel model;
        const QByteArray received = contentsOf(model.path());
        User user;
        user.open(model.path());
        placePlate(user);
        user.chooseFromMenu("save");
        writeFile(model.path(), received);
        VERIFY_CONTAINS(user.answering([&] { user.window().close(); }, QMessageBox::Cancel), "Save your edits");
    }

    void anUndoDoesNotPassAChangedFileOffAsSaved()
    {
        const SmallModel model;
        const QByteArray received = contentsOf(model.path());
        User user;
        user.open(model.path());
        placePlate(user);
        user.chooseFromMenu("save");
        user.chooseFromMenu("delete");
        QVERIFY(user.document().design().details().empty());
        writeFile(model.path(), received);
        VERIFY_SOON(!notice(user, "fileNotice").isEmpty());
        user.chooseFromMenu("undo");
        QCOMPARE(user.document().design().details().size(), 1U);
        QVERIFY(user.window().isWindowModified());
    }

    void aRecoveryThatFailsCanBeTriedAgain()
    {
        const auto home = std::make_shared<Home>();
        const SmallModel model;
        {
            User user(home);
            user.open(model.path());
            placePlate(user);
        }
        writeFile(model.path(), "half a download");
        User user(home);
        user.answering([&] { user.window().start({}); }, [](QDialog& dialog) { press(dialog, "Recover"); });
        VERIFY_CONTAINS(user.answering([] {}, QMessageBox::Ok), "could not be opened");
        QCOMPARE(recovery::abandonedJournals().size(), 1U);

        const SmallModel copy;
        nameFile(user.window(), copy.path());
        start(user, "Recover onto Another");
        QCOMPARE(user.document().path(), copy.path());
        QCOMPARE(user.document().design().details().size(), 1U);
    }

    void aFailedUndoLeavesTheJournalWhole()
    {
        const auto home = std::make_shared<Home>();
        Job job;
        job.apply(portalFrames());
        job.apply(detailsOf("{'template': 'fin plate', 'members': ['G1', 'C1']}"));
        job.save();
        const QString joint = job.document().design().details().back().id;
        const QString host = job.document().design().details().back().components.front().host;
        {
            User user(home);
            user.open(job.path("saved.ifc"));
            auto& editor = const_cast<ui::Editor&>(user.window().editor());
            editor.select({{{}, joint}});
            editor.removeSelection();
            // No step knows of this, so the joint cannot come back.
            const detailing::Detail member = *user.document().design().detailOf(host);
            detailing::Detail other = member;
            other.components.front().id = newGlobalId();
            editor.document()->apply({{member, other, user.document().design().positionOf(member.id)}});
            editor.undo();
            user.answering([] {}, QMessageBox::Ok);
            QVERIFY(user.window().isWindowModified());
        }
        User user(home);
        start(user, "Recover");
        QVERIFY(!user.document().design().detail(joint));
        QVERIFY(!user.document().design().component(host));
    }

    void noDockTakesEditsWhileAnotherModelLoads()
    {
        const SmallModel model;
        User user;
        user.open(model.path());
        const auto& places = user.find<QWidget>("similarPlaces");
        user.window().open(model.path());
        QVERIFY(!places.isEnabled());
        user.waitUntilLoaded();
        QVERIFY(places.isEnabled());
    }

    void aSecondWindowIsWarned()
    {
        const auto home = std::make_shared<Home>();
        const SmallModel model;
        QFile::link(model.path(), model.beside("link.ifc"));
        User second(home);
        {
            User first(home);
            first.open(model.path());
            QCOMPARE(notice(first, "sharingNotice"), "");
            second.window().open(model.beside("link.ifc"));
            VERIFY_SOON(notice(second, "sharingNotice").contains("another window"));
        }
        VERIFY_SOON(notice(second, "sharingNotice").isEmpty());
    }

    void theRealProgramSurvivesKills()
    {
        QProcess script;
        script.setProcessChannelMode(QProcess::MergedChannels);
        script.start("python3", {sourcePath("tests/journeys/kills.py"), binaryPath("gusset"), "4"});
        script.waitForFinished(-1);
        const QByteArray output = script.readAll();
        QVERIFY2(script.exitCode() == 0 && output.contains("4 kills"), output);
    }

    void withoutOpenGlAWindowSaysWhatToDo()
    {
        QProcess program;
        program.start("env", {"QT_XCB_GL_INTEGRATION=none", binaryPath("gusset")});
        VERIFY_SOON(QProcess::execute(
                        "sh", {"-c", "xdotool search --onlyvisible --name 'Gusset Needs OpenGL' >/dev/null"}) == 0);
        program.kill();
        program.waitForFinished();
        VERIFY_CONTAINS(program.readAllStandardError(), "LIBGL_ALWAYS_SOFTWARE=1");
    }
};

GUSSET_TEST(SafetyJourneyTest)
#include "safety_journey_test.moc"
