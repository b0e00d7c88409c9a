#include "model/detailing/edits.h"
#include "tests/support/fixtures.h"
#include "tests/support/registry.h"
#include "tests/ui/small_model.h"
#include "ui/panels/tree_panel.h"
#include "ui/tools/place_tool.h"

#include <QAbstractItemModelTester>
#include <QRandomGenerator>
#include <QTest>

using namespace gusset;
using test::SmallModel;

class TreeTest : public QObject {
    Q_OBJECT

    static QString outline(const QAbstractItemModel& model, const QModelIndex& parent = {})
    {
        QStringList rows;
        for (int row = 0; row < model.rowCount(parent); ++row)
            rows << outline(model, model.index(row, 0, parent));
        return parent.data().toString() + (rows.isEmpty() ? QString() : "(" + rows.join(", ") + ")");
    }

    static void editAtRandom(ui::Editor& editor, QRandomGenerator& random)
    {
        const detailing::Design& design = editor.document()->design();
        const int choice = random.bounded(8);
        if (choice < 3 || design.details().empty()) {
            const geometry::Ray ray = SmallModel::atWeb(500 + 1000 * random.bounded(3));
            ui::PlaceTool(editor, random.bounded(2) == 0 ? "plate" : "fasteners", "part").click({ray});
            return;
        }
        const detailing::Detail& detail = design.details()[random.bounded(int(design.details().size()))];
        if (choice == 3) {
            editor.perform("Rename", detailing::renameDetail(design, detail.id, QString::number(random.generate())),
                           {});
        } else if (choice < 6) {
            const auto& component = detail.components[random.bounded(int(detail.components.size()))];
            editor.select({{{}, choice == 4 ? detail.id : component.id}});
            editor.removeSelection();
        } else {
            choice == 6 ? editor.undo() : editor.redo();
        }
    }

private slots:
    void putsADetailUnderItsHost()
    {
        ui::Editor editor;
        const ui::TreePanel tree(editor);
        editor.setDocument(SmallModel().load());
        QCOMPARE(outline(*tree.model()), "(Small(Ground(Steel, Concrete)))");

        const QString plate = test::place(*editor.document(), "plate", SmallModel::atWeb());
        const QModelIndex detail = tree.treeModel().indexOf({{}, plate}).parent();
        QCOMPARE(detail.data().toString(), editor.document()->design().detailOf(plate)->name);
        QCOMPARE(detail.parent().data().toString(), "Steel");
    }

    void followsRandomEditsAndTheirUndoing()
    {
        ui::Editor editor;
        const ui::TreePanel tree(editor);
        const QAbstractItemModelTester tester(tree.model());
        editor.setDocument(SmallModel().load());
        const QString atFirst = outline(*tree.model());

        QRandomGenerator random(7);
        for (int step = 0; step < 60; ++step) {
            editAtRandom(editor, random);
            ui::TreeModel fresh;
            fresh.setDocument(editor.document());
            QCOMPARE(outline(*tree.model()), outline(fresh));
            ui::Selection shown;
            for (const QModelIndex& index : tree.selectionModel()->selectedIndexes())
                shown.push_back(tree.treeModel().itemAt(index));
            QVERIFY(shown == editor.selection());
        }
        while (editor.history().canUndo())
            editor.undo();
        QCOMPARE(outline(*tree.model()), atFirst);
        QVERIFY(!editor.isModified());
    }

    void selectsTheLastOfAHundredThousand()
    {
        constexpr int count = 100'000;
        QByteArray members;
        QByteArrayList references;
        for (int number = 1000; number < 1000 + count; ++number) {
            references << '#' + QByteArray::number(number);
            members += references.last() + "=IFCMEMBER('" + QByteArray::number(number).rightJustified(22, '0') +
                       "',$,$,$,$,#8,$,$,$);\n";
        }
        members +=
            "#99=IFCRELCONTAINEDINSPATIALSTRUCTURE('0Many00000000000000000',$,$,$,(" + references.join(',') + "),#9);";
        ui::Editor editor;
        const ui::TreePanel tree(editor);
        editor.setDocument(SmallModel(0, members).load());

        editor.select({{editor.document()->model().byId(999 + count), {}}});
        QCOMPARE(tree.currentIndex().row(), count + 1);
        QCOMPARE(tree.currentIndex().data().toString(), "IfcMember");
    }
};

GUSSET_TEST(TreeTest)
#include "tree_test.moc"
