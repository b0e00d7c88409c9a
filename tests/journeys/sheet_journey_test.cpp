#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/programs.h"
#include "tests/support/registry.h"
#include "tests/ui/user.h"
#include "ui/paper/sheets.h"

#include <QDialog>
#include <QLineEdit>
#include <QTest>

using namespace gusset;

class SheetJourney : public QObject {
    Q_OBJECT

private slots:
    void savesTheSelectedSheetInInches()
    {
        test::Job job;
        job.apply(test::detailsWith(test::boltedPlate(), "Chosen"));
        job.apply(test::detailsWith(test::boltedPlate().replace("500]", "1500]"), "Other"));
        job.document().exportTo(job.path("two.ifc"), {});
        test::User user;
        user.open(job.path("two.ifc"));
        user.chooseFromMenu("unitsFeet");
        user.clickInTree(document::itemOf(user.document(), user.document().design().details().front().id));
        user.answering([&] { user.chooseFromMenu("selectedSheets"); },
                       [&](QDialog& dialog) {
                           auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
                           QTest::keyClick(name, Qt::Key_A, Qt::ControlModifier);
                           QTest::keyClicks(name, job.path("one") + '\r');
                       });
        const QString text = test::runProgram("pdftotext", {job.path("one.pdf"), "-"}).output;
        VERIFY_CONTAINS(text, "Chosen");
        VERIFY_CONTAINS(text, "2 3/4\""); // 70 mm
        QVERIFY(!text.contains("Other"));
    }

    void cancellingKeepsTheEarlierFile()
    {
        test::Job job;
        job.apply(test::detailsWith(test::boltedPlate()));
        test::writeFile(job.path("sheets.pdf"), "earlier");
        QVERIFY(!paper::writeSheets(job.path("sheets.pdf"), job.document(), catalog::RuleSet::named("en"),
                                    {.progress = [](int done, int total) { return done + 1 < total; }}));
        QCOMPARE(test::contentsOf(job.path("sheets.pdf")), "earlier");
    }
};

GUSSET_TEST(SheetJourney)
#include "sheet_journey_test.moc"
