#include "model/document/reviewing.h"
#include "model/document/topics.h"
#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/registry.h"
#include "ui/paper/bcf_export.h"

#include <QImage>
#include <QTest>

using namespace gusset;
using namespace gusset::test;
using geometry::Vec3;
using review::Finding;
namespace bcf = exchange::bcf;

/// Findings are made up here, so that their places are known.
class BcfSnapshotTest : public QObject {
    Q_OBJECT

    static Finding findingAt(const Job& job, const QString& name, const Vec3& from, const Vec3& to)
    {
        return {.rule = "edge-distance",
                .message = "Too near",
                .measured = 25,
                .required = 26.4,
                .dimension = {{from, to}},
                .componentId = job.component(name).id,
                .componentName = name};
    }

    static bcf::Archive exported(Job& job, const std::vector<Finding>& findings)
    {
        paper::exportBcf(job.document(), findings, job.path("out.bcf"));
        return bcf::Archive(job.path("out.bcf"));
    }

    static QImage snapshotIn(const bcf::Archive& archive, std::size_t topic)
    {
        QImage image = QImage::fromData(archive.snapshotOf(archive.topics().at(topic).viewpoints.at(0)));
        if (const QString folder = qEnvironmentVariable("GUSSET_SCREENSHOTS"); !folder.isEmpty())
            image.save(QString("%1/bcf-%2-%3.png").arg(folder, QTest::currentTestFunction()).arg(topic));
        return image;
    }

    static int orangePixelsOf(const QImage& image)
    {
        int count = 0;
        for (int y = 0; y < image.height(); ++y)
            for (int x = 0; x < image.width(); ++x)
                if (const QRgb rgb = image.pixel(x, y); qRed(rgb) > qGreen(rgb) + 20 && qGreen(rgb) > qBlue(rgb) + 30)
                    ++count;
        return count;
    }

private slots:
    void looksFromTheSideThatShows()
    {
        Job job;
        job.apply(detailsWith(boltedPlate()));
        // The web's faces are at y = 1997 and 2003, and the plate's outer one is at 2013.
        std::vector findings{findingAt(job, "B", {1450, 2013, 2970}, {1490, 2013, 2970}),
                             findingAt(job, "B", {1450, 1997, 2970}, {1490, 1997, 2970})};
        findings[1].aspect = "web";
        const bcf::Archive archive = exported(job, findings);
        for (const std::size_t index : {0, 1}) {
            const bcf::Viewpoint& viewpoint = archive.topics().at(index).viewpoints.at(0);
            QCOMPARE(viewpoint.camera->eye.y() > 2000, index == 0);
            QCOMPARE(viewpoint.seeThrough, QStringList());
            QVERIFY(viewpoint.lines.at(0).to.isApprox(findings[index].dimension->to));
            const QImage image = snapshotIn(archive, index);
            const QColor middle = image.pixelColor(400, 300);
            QVERIFY(middle.red() > 180 && middle.green() < 90);
            QVERIFY(orangePixelsOf(image) > 2000);
        }
    }

    void seesThroughWhatBuriesThePlace()
    {
        Job job;
        job.apply(detailsWith(R"({"kind": "bars", "name": "R", "host": "CONCRETE", "diameter": 20,
            "frame": {"origin": [-100, -200, 100]}, "path": [[0, 0, 0], [0, 0, 2000]], "pattern": {"x": "2*100"}})"));
        const geometry::Transform placement = job.document().body(host::concrete).placement;
        const bcf::Archive archive =
            exported(job, {findingAt(job, "R", placement * Vec3(0, -210, 900), placement * Vec3(0, -250, 900))});
        QCOMPARE(archive.topics().at(0).viewpoints.at(0).seeThrough, QStringList{host::concrete});
        QVERIFY(orangePixelsOf(snapshotIn(archive, 0)) > 10'000);
    }

    void keepsWaivedAndUncheckedFindings()
    {
        Job job;
        job.apply(detailsWith(boltedPlate()));
        std::vector findings(2, findingAt(job, "B", {1450, 2013, 2970}, {1490, 2013, 2970}));
        findings[1] = {.rule = "thread",
                       .severity = Finding::Severity::NotChecked,
                       .message = "No table",
                       .pieces = {2},
                       .componentId = findings[0].componentId,
                       .componentName = "B"};
        const QString guid = exported(job, findings).topics().at(0).guid;
        job.document().apply(document::recordWaiver(
            job.document(), findings[0], findings,
            {review::Entry::Act::Waive, "Engineer", QDateTime::currentDateTimeUtc(), "Lightly loaded"}));
        document::applyWaivers(job.document(), findings);

        const bcf::Archive archive = exported(job, findings);
        const bcf::Topic& waived = archive.topics().at(0);
        QCOMPARE(waived.guid, guid);
        QCOMPARE(waived.status, "Closed");
        VERIFY_CONTAINS(waived.description, "Measured: 25 mm\nRequired: 26.4 mm");
        VERIFY_CONTAINS(waived.comments.at(0).text, "Lightly loaded");
        QCOMPARE(archive.topics().at(1).title, "Joint, B: not checked. No table");
        QCOMPARE(archive.topics().at(1).status, "Open");
        QVERIFY(orangePixelsOf(snapshotIn(archive, 1)) > 2000);

        const QByteArray before = contentsOf(job.path("out.bcf"));
        QVERIFY(
            !paper::exportBcf(job.document(), {findings[0]}, job.path("out.bcf"), [](auto, auto) { return false; }));
        QCOMPARE(contentsOf(job.path("out.bcf")), before);
    }
};

GUSSET_TEST(BcfSnapshotTest)
#include "bcf_snapshot_test.moc"
