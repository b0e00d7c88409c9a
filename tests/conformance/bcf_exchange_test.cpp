#include "model/document/reviewing.h"
#include "model/exchange/bcf.h"
#include "tests/conformance/readers.h"
#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/programs.h"
#include "tests/support/registry.h"

#include <QJsonDocument>
#include <QTest>

using namespace gusset;
using namespace gusset::test;
using geometry::Vec3;
namespace bcf = exchange::bcf;

/// Against bcf-client, in both directions.
class BcfExchangeTest : public QObject {
    Q_OBJECT

    static int check(const QStringList& arguments)
    {
        return runProgram(binaryPath("gusset"), QStringList{"check"} + arguments).exitCode;
    }

    /// The topic with this label, from an export of the job as it stands.
    static QJsonValue exported(Job& job, const QString& label)
    {
        job.document().exportTo(job.path("detailed.ifc"), {});
        check({job.path("detailed.ifc"), "--bcf", job.path("out.bcf")});
        const QJsonDocument read = QJsonDocument::fromJson(runReaderScript("read_bcf.py", {job.path("out.bcf")}));
        for (QJsonValue topic : read["topics"].toArray())
            if (read["version"] == "2.1" && topic["labels"][0] == label)
                return topic;
        return {};
    }

    static void say(Job& job, review::Entry::Act act, const QString& text)
    {
        document::Document& document = job.document();
        document.apply(document::record(document, document.design().details().front(),
                                        {act, "Engineer <a>", QDateTime::currentDateTimeUtc(), text}));
    }

private slots:
    void commentsAndRejectionsAreOneTopic()
    {
        SKIP_WITHOUT_READERS();
        Job job(hostModel("IFC4", Unit::FootAndDegree));
        job.apply(detailsWith(boltedPlate()));
        say(job, review::Entry::Act::Comment, u"<b>1 & 2</b> ]]> \a\u67f1\nnext"_qs);
        say(job, review::Entry::Act::Reject, "Too thin");
        const QJsonValue topic = exported(job, "review");
        QCOMPARE(topic["faults"], QJsonArray());
        QCOMPARE(topic["title"], "Joint: rejected. Too thin");
        QCOMPARE(topic["status"], "Open");
        QCOMPARE(topic["file"], "detailed.ifc");
        QCOMPARE(topic["comments"][0]["text"], u"<b>1 & 2</b> ]]> \u2407\u67f1\nnext"_qs);
        QCOMPARE(topic["comments"][1]["author"], "Engineer <a>");
        QCOMPARE(topic["selected"], (QJsonArray{job.component("P").id, job.component("B").id, host::steel}));
        QCOMPARE(topic["snapshot"], (QJsonArray{800, 600}));
        // In metres, whatever the model's unit. The plate's middle is 570 along the beam and on its side towards +y.
        const Vec3 toPlate = Vec3(1.57, 2.008, 3) - vectorOf(topic["eye"]);
        QVERIFY(toPlate.y() < 0 && toPlate.norm() < 1);
        VERIFY_NEAR(toPlate.cross(vectorOf(topic["direction"])).norm(), 0, 0.03);

        say(job, review::Entry::Act::Approve, {});
        const QJsonValue later = exported(job, "review");
        QCOMPARE(later["guid"], topic["guid"]);
        QCOMPARE(later["status"], "Closed");
    }

    void neverOverwritesTheModel()
    {
        const Job job;
        QVERIFY(QFile::link(job.path("model.ifc"), job.path("link.bcf")));
        for (const QString& target :
             {job.path("model.ifc"), job.path("link.bcf"), job.path("absent/out.bcf"), QString()})
            QCOMPARE(check({job.path("model.ifc"), "--bcf", target}), 2);
        QCOMPARE(contentsOf(job.path("model.ifc")), hostModel());
        QCOMPARE(check({job.path("model.ifc"), "--bcf", job.path("empty.bcf")}), 0);
        QVERIFY(bcf::Archive(job.path("empty.bcf")).topics().empty());
    }

    void readsTheirs_data()
    {
        QTest::addColumn<QString>("version");
        QTest::newRow("2.1") << "v2";
        QTest::newRow("3.0") << "v3";
    }

    void readsTheirs()
    {
        SKIP_WITHOUT_READERS();
        QFETCH(QString, version);
        const QTemporaryDir folder;
        runReaderScript("write_bcf.py", {version, folder.filePath("theirs.bcf"), host::steel});
        const bcf::Archive archive(folder.filePath("theirs.bcf"));
        QCOMPARE(archive.problems(), QStringList());
        QCOMPARE(archive.topics().size(), 1U);
        const bcf::Topic& topic = archive.topics().front();
        QCOMPARE(topic.title, u"Tr\u00e4ger <b>& bolt</b>"_qs);
        QCOMPARE(topic.description, "Two\nlines");
        QCOMPARE(topic.labels, QStringList{"steel"});
        QCOMPARE(topic.comments.at(0).text, "Move it");
        QCOMPARE(topic.comments.at(0).time.toUTC().toString(Qt::ISODate), "2026-03-02T14:05:00Z");
        QCOMPARE(topic.viewpoints.size(), 2U);

        // bcf-client puts its eye 5 m from the point along each axis.
        const bcf::Viewpoint& first = topic.viewpoints[0];
        QCOMPARE(first.selected, QStringList{host::steel});
        QVERIFY(first.camera->eye.isApprox(Vec3(6000, 7000, 8000)) && !first.camera->height);
        const bcf::Viewpoint& plan = topic.viewpoints[1];
        QCOMPARE(plan.camera->height, 2500);
        QVERIFY(plan.camera->direction == -Vec3::UnitZ() && !plan.showsByDefault);
        QCOMPARE(plan.exceptions, QStringList{host::steel});
        QCOMPARE(plan.clippingPlanes.at(0).origin.z(), 3500);
        QCOMPARE(archive.snapshotOf(plan), "picture");
    }
};

GUSSET_TEST(BcfExchangeTest)
#include "bcf_exchange_test.moc"
