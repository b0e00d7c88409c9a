#include "model/adoption/adoption.h"
#include "model/detailing/edits.h"
#include "tests/model/adoption/foreign_model.h"
#include "tests/support/fixtures.h"
#include "tests/support/registry.h"
#include "tests/support/reinforcement.h"
#include "tests/ui/small_model.h"
#include "ui/panels/descriptions.h"
#include "ui/panels/tree_panel.h"
#include "ui/panels/tree_search.h"
#include "ui/tools/place_tool.h"

#include <QAbstractItemModelTester>
#include <QLineEdit>
#include <QListView>
#include <QRandomGenerator>
#include <QTest>

#include <ctime>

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
    void keepsTheSelectedRowInSightAsItShrinks()
    {
        ui::Editor editor;
        ui::TreePanel tree(editor);
        editor.setDocument(SmallModel().load());
        tree.resize(300, 600);
        tree.show();
        QVERIFY(QTest::qWaitForWindowExposed(&tree));
        ui::PlaceTool(editor, "plate", "part").click({SmallModel::atWeb(500)});
        const QRect row = tree.visualRect(tree.currentIndex());
        QVERIFY(row.top() > 3 * row.height());
        tree.resize(300, 3 * row.height());
        QTRY_VERIFY(tree.height() < 600 &&
                    tree.viewport()->rect().contains(tree.visualRect(tree.currentIndex()).center()));
    }

    void namesPiecesThatDifferByWhatTheyShare()
    {
        test::Job job(
            test::rebar::polygonHost({{0, 0}, {1000, 0}, {1000, 500}, {500, 500}, {500, 900}, {0, 900}}, 200));
        test::rebar::reinforce(job, "bars", R"("origin": [100, 100, 200])",
                               "'shape': 'straight', 'diameter': 12, 'cover': 30, 'spread': 'count', 'count': 4");
        QCOMPARE(ui::summaryOf(job.document(), {{}, job.component("R").id}), u"4 \u00d7 \u00d812 B500B, 2 sizes"_qs);
    }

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

    void showsASimpleHostAsOneRow()
    {
        ui::Editor editor;
        const ui::TreePanel tree(editor);
        editor.setDocument(SmallModel().load());
        const QString column = test::place(*editor.document(), "column", SmallModel::atWeb());
        QCOMPARE(outline(*tree.model()), "(Small(Ground(Steel(Column 1 · HEA 200), Concrete)))");
        QCOMPARE(tree.treeModel().itemAt(tree.treeModel().indexOf({{}, column})).id, column);
    }

    void keepsItsBranchesThroughAnAdoptionAndItsUndo()
    {
        test::ForeignModel model;
        test::addBoltedPlate(model);
        const QTemporaryDir folder;
        test::writeFile(folder.filePath("received.ifc"), model.text());
        auto document = std::make_unique<document::Document>(folder.filePath("received.ifc"));
        document->load();
        ui::Editor editor;
        ui::TreePanel tree(editor);
        editor.setDocument(std::move(document));
        const auto project = [&] { return tree.model()->index(0, 0); };

        for (const bool isOpen : {false, true}) {
            tree.setExpanded(project(), isOpen);
            editor.perform("Adopt", adoption::adopt(*editor.document()).edit, {});
            QVERIFY(!editor.document()->design().details().empty());
            QCOMPARE(tree.isExpanded(project()), isOpen);
            editor.undo();
            QCOMPARE(tree.isExpanded(project()), isOpen);
        }
    }

    void searchesReceivedElementsAndOurs()
    {
        ui::Editor editor;
        const ui::TreeSearch search(editor, new ui::TreePanel(editor));
        editor.setDocument(SmallModel().load());
        const auto found = [&search](const QString& words) {
            search.findChild<QLineEdit*>()->setText(words);
            return outline(*search.findChild<QListView*>()->model());
        };
        QCOMPARE(found("ifcbeam"), "(Steel, Concrete)");
        QCOMPARE(found("BEAM  conc"), "(Concrete)");
        QCOMPARE(found(SmallModel::steelId), "(Steel)");
        QCOMPARE(found("hea"), "");
        test::place(*editor.document(), "column", SmallModel::atWeb());
        QCOMPARE(found("hea"), "(Column 1 · HEA 200)");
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

    /// It also reports how long each step takes, against loading the file.
    void copesWithAHundredThousand()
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
        auto* tree = new ui::TreePanel(editor);
        ui::TreeSearch search(editor, tree);
        search.show();
        QVERIFY(QTest::qWaitForWindowExposed(&search));
        const SmallModel model(0, members);
        double loading = 0;
        const auto timed = [&](const char* step, const std::function<void()>& work) {
            const std::clock_t start = std::clock();
            work();
            search.repaint();
            const double milliseconds = 1000.0 * double(std::clock() - start) / CLOCKS_PER_SEC;
            loading = loading > 0 ? loading : milliseconds;
            qInfo("%s: %.1f ms of processor time, %.2f of loading", step, milliseconds, milliseconds / loading);
        };
        const auto selectMember = [&](int number) { editor.select({{editor.document()->model().byId(number), {}}}); };
        auto* words = search.findChild<QLineEdit*>();
        const QAbstractItemModel& matches = *search.findChild<QListView*>()->model();

        timed("Load", [&] { editor.setDocument(model.load()); });
        timed("Select the first", [&] { selectMember(1000); });
        timed("Select the last", [&] { selectMember(999 + count); });
        QCOMPARE(tree->currentIndex().row(), count + 1);
        QCOMPARE(tree->currentIndex().data().toString(), "IfcMember");
        timed("Place a plate", [&] { test::place(*editor.document(), "plate", SmallModel::atWeb()); });
        timed("Place another", [&] { test::place(*editor.document(), "plate", SmallModel::atWeb(500)); });
        timed("First search", [&] { words->setText("m"); });
        timed("Next letter", [&] { words->setText("mem"); });
        QCOMPARE(matches.rowCount(), count);
        timed("Back to the tree", [&] { words->clear(); });
    }
};

GUSSET_TEST(TreeTest)
#include "tree_test.moc"
