#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/registry.h"
#include "tests/ui/user.h"

#include <QAbstractItemModelTester>
#include <QLineEdit>
#include <QPushButton>
#include <QTabBar>
#include <QTest>
#include <QTreeView>

using namespace gusset;
using document::Item;

class ScheduleJourney : public QObject {
    Q_OBJECT

private slots:
    void followsTheSelectionAndEditsAndExports()
    {
        test::Job job;
        job.apply(test::detailsWith(test::boltedPlate()));
        job.apply(test::detailsWith(test::boltedPlate().replace("500]", "1500]").replace("\"P\"", "\"Q\""), "Second"));
        test::writeFile(job.path("detailed.ifc"), job.save());
        const Item first{{}, job.component("P").id};
        const Item second{{}, job.component("Q").id};

        test::User user;
        user.open(job.path("detailed.ifc"));
        auto& table = user.find<QTreeView>("scheduleTable");
        const QAbstractItemModelTester tester(table.model());
        const auto cell = [&](int row, int column) { return table.model()->index(row, column).data().toString(); };
        QCOMPARE(table.model()->rowCount(), 0);
        user.chooseFromMenu("showSchedules");
        VERIFY_SOON(cell(1, 3) == "12");

        auto& tabs = user.find<QTabBar>("scheduleKinds");
        QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(1).center());
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(table.model()->index(1, 0)).center());
        QVERIFY(user.selection() == ui::Selection({first, second}));

        user.clickInTree(second);
        user.enter("thickness", "12");
        VERIFY_SOON(cell(2, 0) == "P-2");
        QCOMPARE(cell(1, 0), "P-1");
        QCOMPARE(table.selectionModel()->selectedRows(), {table.model()->index(2, 0)});
        user.view();
        user.screenshot("schedule-plates");

        user.answering([&] { QTest::mouseClick(&user.find<QPushButton>("scheduleExport"), Qt::LeftButton); },
                       [&](QDialog& dialog) {
                           auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
                           name->setText(job.path("plates.csv"));
                           QTest::keyClick(name, Qt::Key_Return);
                       });
        VERIFY_CONTAINS(test::contentsOf(job.path("plates.csv")), "\"P-2\",\"PL12x160x240\"");

        user.chooseFromMenu("unitsFeet");
        VERIFY_SOON(cell(2, 4) == "1/2\"");
        user.chooseFromMenu("undo");
        VERIFY_SOON(cell(1, 3) == "2");
    }
};

GUSSET_TEST(ScheduleJourney)
#include "schedule_journey_test.moc"
