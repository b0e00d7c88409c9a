#include "model/document/references.h"
#include "tests/model/document/other_model.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"
#include "tests/support/registry.h"
#include "tests/ui/user.h"
#include "ui/panels/warnings_panel.h"

#include <QLineEdit>
#include <QPushButton>
#include <QTest>
#include <QToolButton>
#include <QTreeWidget>

using namespace gusset;
using namespace gusset::test;

class ReferencesJourney : public QObject {
    Q_OBJECT

private slots:
    void aReferenceShowsClashesAndIsSaved()
    {
        Job job;
        job.apply(detailsWith(boltedPlate()));
        job.save();
        writeFile(job.path("services.ifc"), modelWithTubeAtThePlate());
        User user;
        user.open(job.path("saved.ifc"));
        const auto count = [&] { return user.find<QToolButton>("findingsCount").text(); };
        auto& list = user.find<QTreeWidget>("referenceList");
        user.answering([&] { user.chooseFromMenu("addReference"); },
                       [&](QDialog& dialog) {
                           dialog.findChild<QLineEdit*>()->setText(job.path("services.ifc"));
                           dialog.accept();
                       });
        VERIFY_SOON(count().endsWith("1 error"));
        QVERIFY(user.window().isWindowModified());
        VERIFY_CONTAINS(list.topLevelItem(0)->text(2), "Local coordinates");

        const std::vector onTube{user.camera().pixelOf({1726, 2044, 1800}).toPoint()};
        const QImage shown = user.view();
        user.screenshot("references-1-shown");
        QTest::keyClick(&list, Qt::Key_Space);
        QVERIFY(user.document().references().entries().at(0).isHidden);
        QCOMPARE(changedShare(shown, user.view(), onTube), 1);
        QTest::keyClick(&list, Qt::Key_Space);
        user.click(onTube[0]);
        QVERIFY(user.selection().empty());

        user.saveAs(job.path("sent.ifc"));
        QVERIFY(QFile::rename(job.path("services.ifc"), job.path("away.ifc")));
        user.open(job.path("sent.ifc"));
        VERIFY_SOON(count().endsWith("no findings; a reference model is not checked"));
        QCOMPARE(user.find<ui::WarningsPanel>().count(), 1);
        user.screenshot("references-2-missing");
        QVERIFY(QFile::rename(job.path("away.ifc"), job.path("services.ifc")));
        QTest::mouseClick(&user.find<QPushButton>("reloadReferences"), Qt::LeftButton);
        VERIFY_SOON(count().endsWith("1 error"));
        QCOMPARE(user.find<ui::WarningsPanel>().count(), 0);
        user.press(Qt::Key_F7);
        user.screenshot("references-3-finding");
        user.chooseFromMenu("showReferences");
        QTest::mouseClick(&user.find<QPushButton>("removeReference"), Qt::LeftButton);
        VERIFY_SOON(count().endsWith("no findings"));
        QVERIFY(user.window().isWindowModified());
    }

    void noPictureOrScheduleIsWrittenOverAReference()
    {
        Job job;
        const QString reference = job.path("services.csv");
        writeFile(reference, modelWithTubeAtThePlate());
        const QByteArray before = contentsOf(reference);
        document::Document document(job.path("model.ifc"));
        document.load();
        document.references().add(reference);
        document.saveAs(job.path("sent.ifc"), {});
        for (const QStringList& call : {QStringList{"render"}, QStringList{"schedule", "--kind", "plates"}}) {
            const Run run = runProgram(binaryPath("gusset"), call + QStringList{job.path("sent.ifc"), "-o", reference});
            VERIFY_CONTAINS(run.messages, "this is a reference model");
            QVERIFY(contentsOf(reference) == before);
        }
    }
};

GUSSET_TEST(ReferencesJourney)
#include "references_journey_test.moc"
