#include "model/detailing/edits.h"
#include "model/detailing/kind.h"
#include "model/document/connections.h"
#include "model/templates/recipe.h"
#include "tests/support/fixtures.h"
#include "tests/support/registry.h"
#include "tests/ui/small_model.h"
#include "ui/panels/field_row.h"
#include "ui/panels/inspector.h"
#include "ui/panels/tree_panel.h"
#include "ui/panels/tree_search.h"
#include "ui/panels/warnings_panel.h"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QRandomGenerator>
#include <QTest>

using namespace gusset;
using test::SmallModel;

namespace {

QString outlineOf(const QAbstractItemModel& model, const QModelIndex& parent = {})
{
    QStringList rows;
    for (int row = 0; row < model.rowCount(parent); ++row)
        rows << outlineOf(model, model.index(row, 0, parent));
    return parent.data().toString() + '(' + rows.join(", ") + ')';
}

/// Every panel around one editor, and dice that work them.
struct RandomDetailer {
    explicit RandomDetailer(quint32 seed) : dice(seed)
    {
        for (const QWidget* panel : std::initializer_list<const QWidget*>{&search, &warnings})
            for (const auto* view : panel->findChildren<QAbstractItemView*>())
                new QAbstractItemModelTester(view->model(), view->model());
        editor.setDocument(SmallModel().load());
        search.findChild<QLineEdit*>()->setText("e");
    }

    template <typename List>
    auto anyOf(const List& list)
    {
        return list[dice.bounded(static_cast<int>(list.size()))];
    }
    const detailing::Design& design() const { return editor.document()->design(); }

    void place()
    {
        const detailing::Kind kind = anyOf(detailing::kinds());
        const bool wantsConcrete = kind.role == detailing::Kind::Role::Reinforcement || kind.key == "layer";
        const double x = 500 + 1000 * dice.bounded(3);
        const auto face = document::pickHostFace(*editor.document(),
                                                 wantsConcrete ? SmallModel::atConcrete(x) : SmallModel::atWeb(x));
        if (!face)
            return;
        const detailing::Component component = detailing::placedOn(detailing::newComponent(kind.key), face->at);
        editor.perform("Place", detailing::addComponent(design(), component), {{{}, component.id}});
    }

    void placeTemplate()
    {
        const QStringList members{dice.bounded(2) == 0 ? SmallModel::steelId : SmallModel::concreteId};
        const auto edit =
            document::addFromTemplate(*editor.document(), anyOf(templates::recipes()).parameters.key, members);
        editor.perform("Template", edit, {{{}, edit.front().after->id}});
    }

    void select()
    {
        ui::Selection selection;
        for (int count = dice.bounded(1, 3); count > 0; --count) {
            const detailing::Detail detail = anyOf(design().details());
            const document::Item item{{}, dice.bounded(4) == 0 ? detail.id : anyOf(detail.components).id};
            if (std::ranges::count(selection, item) == 0)
                selection.push_back(item);
        }
        editor.select(selection);
    }

    void editField()
    {
        QList<ui::FieldRow*> rows = inspector.findChildren<ui::FieldRow*>();
        rows.removeIf(
            [](const ui::FieldRow* row) { return row->field().editor == detailing::Field::Editor::ReadOnly; });
        if (rows.isEmpty())
            return;
        QWidget* field = anyOf(rows)->editor();
        if (auto* list = qobject_cast<QComboBox*>(field)) {
            const QAbstractItemModelTester tester(list->model());
            QTest::keyClick(list, dice.bounded(2) == 0 ? Qt::Key_Down : Qt::Key_Up);
        } else if (auto* line = qobject_cast<QLineEdit*>(field)) {
            line->selectAll();
            QTest::keyClicks(line, anyOf(QStringList{"8", "90", "2*70", "0,3m", "wrong"}));
            QTest::keyClick(line, dice.bounded(4) == 0 ? Qt::Key_Escape : Qt::Key_Return);
        } else {
            qobject_cast<QCheckBox*>(field)->click();
        }
    }

    void act()
    {
        const int choice = dice.bounded(design().details().empty() ? 7 : 20);
        if (choice < 4) {
            place();
        } else if (choice < 6) {
            placeTemplate();
        } else if (choice < 7) {
            editor.redo();
        } else if (choice < 10) {
            editor.undo();
        } else if (choice < 12) {
            select();
            editor.removeSelection();
        } else {
            editor.setUnits(dice.bounded(4) == 0 ? Units::FeetAndInches : Units::Metric);
            select();
            editField();
        }
    }

    QRandomGenerator dice;
    ui::Editor editor;
    ui::TreePanel* tree = new ui::TreePanel(editor);
    ui::TreeSearch search{editor, tree};
    ui::Inspector inspector{editor};
    ui::WarningsPanel warnings{editor};
};

} // namespace

class RandomEditsTest : public QObject {
    Q_OBJECT

private slots:
    void undoingEverythingEndsOnTheFirstState_data()
    {
        QTest::addColumn<int>("seed");
        for (const int seed : {1, 2, 3})
            QTest::addRow("seed %d", seed) << seed;
    }

    void undoingEverythingEndsOnTheFirstState()
    {
        QFETCH(int, seed);
        RandomDetailer detailer(seed);
        ui::Editor& editor = detailer.editor;
        const QString firstOutline = outlineOf(*detailer.tree->model());
        std::map<int, std::vector<detailing::Detail>> states{{0, {}}}; // by the place in the history

        for (int step = 0; step < 100; ++step) {
            // What cannot be made is refused, and must then change nothing.
            const bool isRefused = !test::errorOf([&] { detailer.act(); }).isEmpty();
            QVERIFY(!editor.hasDraft());
            if (isRefused)
                QVERIFY(states[editor.history().index()] == detailer.design().details());
            states[editor.history().index()] = detailer.design().details();
            ui::TreeModel fresh;
            fresh.setDocument(editor.document());
            QCOMPARE(outlineOf(*detailer.tree->model()), outlineOf(fresh));
        }
        const int last = editor.history().index();
        QVERIFY(last > 10);
        for (int index = last - 1; index >= 0; --index) {
            editor.undo();
            QVERIFY(states[index] == detailer.design().details());
        }
        QCOMPARE(outlineOf(*detailer.tree->model()), firstOutline);
        QVERIFY(editor.document()->drilledElements().isEmpty());
        QVERIFY(!editor.isModified());
        for (int index = 1; index <= last; ++index) {
            editor.redo();
            QVERIFY(states[index] == detailer.design().details());
        }
    }
};

GUSSET_TEST(RandomEditsTest)
#include "random_edits_test.moc"
