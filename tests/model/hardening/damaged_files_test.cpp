#include "tests/fuzz/targets/targets.h"
#include "tests/model/templates/frame_model.h"
#include "tests/support/fixtures.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QTest>

using namespace gusset;
using namespace gusset::test;

/// Runs the fuzz targets without the fuzzer. Some of their faults show only under the sanitizers.
class DamagedFilesTest : public QObject {
    Q_OBJECT

private slots:
    void noSeedIsRefused_data()
    {
        QTest::addColumn<std::size_t>("index");
        std::size_t index = 0;
        for (const fuzz::Target& target : fuzz::targets())
            QTest::newRow(qPrintable(target.name)) << index++;
    }

    void noSeedIsRefused()
    {
        QFETCH(std::size_t, index);
        const fuzz::Target target = fuzz::targets().at(index);
        const QByteArrayList seeds = target.seeds();
        QVERIFY(seeds.size() > 1);
        for (const QByteArray& seed : seeds) {
            const QString refusal = errorOf([&] { target.run(seed); });
            QVERIFY2(refusal.isEmpty(), qPrintable(refusal + '\n' + seed.left(500)));
        }
    }

    void damagedInputIsReadOrRefused_data()
    {
        QTest::addColumn<std::size_t>("index");
        QTest::addColumn<QByteArray>("input");
        std::size_t index = 0;
        for (const fuzz::Target& target : fuzz::targets()) {
            const QByteArray seed = target.seeds().first();
            QTest::newRow(qPrintable(target.name + ", empty")) << index << QByteArray();
            QTest::newRow(qPrintable(target.name + ", cut short")) << index << seed.first(seed.size() / 2);
            for (const QFileInfo& file :
                 QDir(sourcePath("tests/fuzz/faults/" + target.name)).entryInfoList(QDir::Files))
                QTest::newRow(qPrintable(target.name + '/' + file.fileName())) << index << contentsOf(file.filePath());
            ++index;
        }
    }

    void damagedInputIsReadOrRefused()
    {
        QFETCH(std::size_t, index);
        QFETCH(QByteArray, input);
        QVERIFY_THROWS_NO_EXCEPTION(errorOf([&] { fuzz::targets().at(index).run(input); }));
    }

    void whatCouldNotBeReadAgainIsRefused()
    {
        Job job;
        const QByteArray far = contentsOf(sourcePath("tests/fuzz/faults/details/far-from-its-host.json"));
        VERIFY_CONTAINS(errorOf([&] { job.apply(far); }), "1000 km from its host");

        const auto beamAt = [](const char* x) {
            return QString("{'kind': 'beam', 'section': 'IPE 300', 'length': 900, 'frame': {'origin': [%1, 0, 0]}}")
                .arg(x)
                .toUtf8();
        };
        job.apply(detailsOf("{'components': [" + beamAt("-9e9") + ',' + beamAt("9e9") + "]}"));
        job.open(job.save()); // without a host, each is placed from the origin
        QCOMPARE(job.document().warnings(), QStringList());
    }

    void aStepTooFineToSearchWithIsNamed()
    {
        const QByteArray rules = contentsOf(sourcePath("tests/fuzz/faults/rules/endless-step.txt"));
        VERIFY_CONTAINS(errorOf([&] { fuzz::rulesTarget().run(rules); }), "'step' must be at least 0.1 mm");
    }
};

GUSSET_TEST(DamagedFilesTest)
#include "damaged_files_test.moc"
