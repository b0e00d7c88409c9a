#include "tests/conformance/readers.h"
#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/programs.h"
#include "tests/support/registry.h"

#include <QJsonDocument>
#include <QStandardPaths>
#include <QTest>

using namespace gusset;
using namespace gusset::test;

/// What `gusset schedule` writes, as other programs read it.
class ScheduleFilesTest : public QObject {
    Q_OBJECT

    Job m_job;
    QByteArray m_output;

    int run(const QString& program, const QStringList& arguments)
    {
        const Run ended = runProgram(program, arguments, m_job.path("."));
        m_output = ended.output + ended.messages.toUtf8();
        return ended.exitCode;
    }

    int schedule(const QStringList& options, const QString& model = "detailed.ifc")
    {
        return run(binaryPath("gusset"), QStringList{"schedule", model, "--kind", "plates"} + options);
    }

private slots:
    void initTestCase()
    {
        const QByteArray plate =
            // NOLINTNEXTLINE(modernize-raw-string-literal): moc misreads raw strings
            boltedPlate().replace("\"thickness\"", "\"material\": \"<r><b>S</b></r>\", \"thickness\"");
        m_job.apply(detailsWith(plate, "=1+2"));
        writeFile(m_job.path("detailed.ifc"), m_job.save());
    }

    void printsJsonAndATable()
    {
        QCOMPARE(schedule({"--json"}), 0);
        const QJsonValue row = QJsonDocument::fromJson(m_output)["rows"][0];
        QCOMPARE(row["mark"], "P-1");
        QCOMPARE(row["length"], 240);
        QVERIFY(row["mass"].isNull());
        QCOMPARE(schedule({}), 0);
        VERIFY_CONTAINS(m_output, "PL10x160x240");
    }

    void csvKeepsAFormulaAsText()
    {
        QCOMPARE(schedule({"-o", "plates.csv"}), 0);
        QCOMPARE(contentsOf(m_job.path("plates.csv")).split('\n').at(1),
                 "\"P-1\",\"PL10x160x240\",\"<r><b>S</b></r>\",1,10,160,240,6,,\"'=1+2\",,\"gusset\"\r");
    }

    void workbookKeepsAFormulaAsText()
    {
        SKIP_WITHOUT_READERS();
        QCOMPARE(schedule({"-o", "plates.XLSX"}), 0);
        const QJsonValue row = QJsonDocument::fromJson(
            runReaderScript("read_workbook.py", {m_job.path("plates.XLSX")}))["Detailed in Gusset"][1];
        QCOMPARE(row[2][1].toString().trimmed(), "<r><b>S</b></r>");
        QCOMPARE(row[6], QJsonArray({"n", 240}));
        QVERIFY(row[8][1].isNull());
        QCOMPARE(row[9], QJsonArray({"s", "=1+2"}));
    }

    void pdfKeepsMarkupAsText()
    {
        if (QStandardPaths::findExecutable("pdftotext").isEmpty())
            QSKIP("pdftotext is absent: run installer/bootstrap.sh test");
        QCOMPARE(schedule({"-o", "plates.pdf"}), 0);
        QCOMPARE(run("pdftotext", {"-layout", "plates.pdf", "-"}), 0);
        VERIFY_CONTAINS(m_output.simplified(), "P-1 PL10x160x240 <r><b>S</b></r> 1 10 160 240 6 =1+2");
        VERIFY_CONTAINS(m_output, "page 1 of 1");
    }

    void refusesToOverwriteTheModel()
    {
        const QByteArray model = contentsOf(m_job.path("detailed.ifc"));
        QVERIFY(QFile::link(m_job.path("detailed.ifc"), m_job.path("link.csv")));
        for (const char* target : {"detailed.ifc", "link.csv"}) {
            QCOMPARE(schedule({"-o", target}), 2);
            VERIFY_CONTAINS(m_output, "the model itself");
        }
        QCOMPARE(contentsOf(m_job.path("detailed.ifc")), model);
        QCOMPARE(schedule({"-o", "plates.txt"}), 2);
        VERIFY_CONTAINS(m_output, ".csv, .xlsx or .pdf");
    }
};

GUSSET_TEST(ScheduleFilesTest)
#include "schedule_files_test.moc"
