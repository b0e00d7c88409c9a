#include "model/detailing/box_index.h"
#include "tests/support/registry.h"

#include <QRandomGenerator>
#include <QTest>

using namespace gusset;
using geometry::Box3;
using geometry::Vec3;

class BoxIndexTest : public QObject {
    Q_OBJECT

private slots:
    void findsWhatAScanFindsWhileBoxesComeAndGo()
    {
        QRandomGenerator dice(3);
        const auto randomBox = [&] {
            const auto point = [&] { return Vec3(dice.bounded(1.0), dice.bounded(1.0), dice.bounded(1.0)); };
            const Vec3 corner = 6000 * point() - Vec3::Constant(3000);
            return Box3(corner, corner + std::pow(10, 1.5 + dice.bounded(2.5)) * point());
        };
        detailing::BoxIndex index;
        QMap<QString, Box3> boxes;
        qsizetype found = 0;
        for (int step = 0; step < 1500; ++step) {
            const QString id = QString::number(dice.bounded(400));
            if (step % 5 == 0) {
                index.remove(id);
                boxes.remove(id);
            } else {
                index.set(id, boxes[id] = step % 31 == 0 ? Box3() : randomBox());
            }
            const Box3 search =
                step % 100 == 1 ? Box3(Vec3::Constant(-HUGE_VAL), Vec3::Constant(HUGE_VAL)) : randomBox();
            QStringList expected;
            for (auto entry = boxes.begin(); entry != boxes.end(); ++entry)
                if (!entry->isEmpty() && entry->intersects(search))
                    expected << entry.key();
            QStringList actual = index.overlapping(search);
            actual.sort();
            QCOMPARE(actual, expected);
            found += actual.size();
        }
        QVERIFY(found > 1000);
    }
};

GUSSET_TEST(BoxIndexTest)
#include "box_index_test.moc"
