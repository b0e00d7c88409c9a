#include "model/schedules/marks.h"
#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace gusset;
using namespace gusset::test;

namespace {

QByteArray markedPlate(const QByteArray& name, int along, const QByteArray& outline, const QByteArray& hole)
{
    return R"({"kind": "plate", "name": ")" + name + R"(", "host": "CONCRETE", "frame": {"origin": [150, 0, )" +
           QByteArray::number(along) + R"(], "z": [1, 0, 0], "x": [0, 0, 1]}, "thickness": 10, "outline": )" + outline +
           R"(}, {"kind": "fasteners", "name": "H)" + name + R"(", "host": ")" + name + R"(", "frame": {"origin": [)" +
           hole + R"(, 10]}, "type": "ISO 4017", "size": "M12", "holesOnly": true})";
}

QByteArray markedBar(const QByteArray& name, const QByteArray& path)
{
    return R"({"kind": "bars", "name": ")" + name +
           R"(", "host": "CONCRETE", "frame": {"origin": [0, 0, 0]}, "diameter": 12, "path": )" + path + "}";
}

QString markIn(Job& job, const QString& name)
{
    return job.document().marks().of(job.component(name), job.solution(name).pieces.front().type);
}

const QByteArray oblong = "[[0, 0], [200, 0], [200, 100], [0, 100]]";

} // namespace

class MarksTest : public QObject {
    Q_OBJECT

private slots:
    void equalPlatesShareAMarkHoweverTheyWereDrawn()
    {
        Job job;
        job.apply(detailsWith(QByteArrayList{
            markedPlate("first", 0, oblong, "40, 30"), markedPlate("flipped", 300, oblong, "40, 70"),
            markedPlate("moved", 600, "[[210, 10], [110, 10], [10, 10], [10, 110], [210, 110]]", "50, 40"),
            markedPlate("turned", 1000, "[[0, 0], [160, 120], [100, 200], [-60, 80]]", "14, 48"),
            markedPlate("other", 1400, oblong, "41, 30")}
                                  .join(',')));
        QCOMPARE(markIn(job, "first"), "P-1");
        for (const char* name : {"flipped", "moved", "turned"})
            QCOMPARE(markIn(job, name), "P-1");
        QCOMPARE(markIn(job, "other"), "P-2");
    }

    void barsMatchFromEitherEndButNotInAMirror()
    {
        Job job;
        job.apply(detailsWith(QByteArrayList{markedBar("right", "[[0,0,0], [200,0,0], [200,300,0], [200,300,400]]"),
                                             markedBar("back", "[[200,300,400], [200,300,0], [200,0,0], [0,0,0]]"),
                                             markedBar("left", "[[0,0,0], [200,0,0], [200,300,0], [200,300,-400]]")}
                                  .join(',')));
        QCOMPARE(markIn(job, "right"), markIn(job, "back"));
        QVERIFY(markIn(job, "right") != markIn(job, "left"));
    }

    void marksLastOverEditsUndoAndSaving()
    {
        Job job;
        job.apply(detailsWith(markedPlate("a", 0, oblong, "40, 30") + ',' + markedPlate("b", 300, oblong, "90, 30")));
        QCOMPARE(markIn(job, "a"), "P-1");
        QCOMPARE(markIn(job, "b"), "P-2");
        const detailing::Edit edit = job.set("a", "material", "S235");
        QCOMPARE(markIn(job, "a"), "P-3");
        job.document().apply(detailing::inverse(edit));
        QCOMPARE(markIn(job, "a"), "P-1");
        job.document().apply(edit);

        const QByteArray saved = job.save();
        QVERIFY(saved.contains("'Mark',$,IFCLABEL('P-3')"));
        job.open(saved);
        QCOMPARE(job.document().model().productByGlobalId(job.component("a").id).label("Tag"), "P-3");
        QCOMPARE(markIn(job, "b"), "P-2");
        QCOMPARE(markIn(job, "a"), "P-3");
        job.set("b", "material", "S275");
        QCOMPARE(markIn(job, "b"), "P-4");
    }

    void twoPartsNeverKeepOneMark()
    {
        Job job;
        job.apply(detailsWith(markedPlate("a", 0, oblong, "40, 30") + ',' + markedPlate("b", 300, oblong, "90, 30")));
        job.open(job.save().replace("P-2", "P-1"));
        QCOMPARE(markIn(job, "b"), "P-2");
        QCOMPARE(markIn(job, "a"), "P-1");
    }
};

GUSSET_TEST(MarksTest)
#include "marks_test.moc"
