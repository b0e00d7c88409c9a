#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/programs.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QTest>

using namespace gusset;
using namespace gusset::test;

/// What disks and other programs do to the real program's files.
class MishapsTest : public QObject {
    Q_OBJECT

    /// `before` is shell text. Gives the exit code and the messages.
    static QString applyUnder(const QString& before, const Job& job, const QString& out)
    {
        writeFile(job.path("details.json"), detailsWith(boltedPlate()));
        const Run run =
            runProgram("bash",
                       // NOLINTNEXTLINE(modernize-raw-string-literal): moc misreads raw strings
                       {"-c", before + " \"$0\" apply model.ifc details.json -o \"$1\"", binaryPath("gusset"), out},
                       job.path("."));
        return QString::number(run.exitCode) + ' ' + run.messages;
    }

private slots:
    void aFullDiskLeavesTheFileWhole()
    {
        const Job job;
        VERIFY_CONTAINS(applyUnder("trap '' XFSZ; ulimit -f 6;", job, "model.ifc"),
                        "2 gusset: model.ifc: the file cannot be written");
        QVERIFY(contentsOf(job.path("model.ifc")) == hostModel());
        QCOMPARE(QDir(job.path(".")).entryList(QDir::Files | QDir::Hidden), QStringList({"details.json", "model.ifc"}));
    }

    void aReadOnlyFolderIsNamed()
    {
        const Job job;
        QDir(job.path(".")).mkdir("locked", QFile::ReadOwner | QFile::ExeOwner);
        // Root may write anywhere, unless it gives that up.
        const QString asUser = "$([ $UID = 0 ] && echo setpriv --bounding-set=-dac_override)";
        VERIFY_CONTAINS(applyUnder(asUser, job, "locked/out.ifc"),
                        "2 gusset: locked/out.ifc: the file cannot be written: Permission denied");
    }

    void aSaveKeepsPermissionsAndFollowsALink()
    {
        const Job job;
        const QFile::Permissions shared = QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::WriteGroup;
        QFile::setPermissions(job.path("model.ifc"), shared);
        const QFile::Permissions before = QFile::permissions(job.path("model.ifc"));
        QVERIFY(QFile::link("model.ifc", job.path("link.ifc")));
        QCOMPARE(applyUnder({}, job, "link.ifc"), "0 ");
        QVERIFY(QFileInfo(job.path("link.ifc")).isSymLink());
        VERIFY_CONTAINS(contentsOf(job.path("model.ifc")), "IFCPLATE(");
        QCOMPARE(QFile::permissions(job.path("model.ifc")), before);
    }

    void aMappedFileThatIsWrittenIntoIsNoCrash_data()
    {
        QTest::addColumn<QString>("mishap");
        QTest::newRow("cut short") << ": >model.ifc";
        QTest::newRow("overwritten")
            << "sed -i.old s/Storey/Stores/ copy.ifc; dd if=copy.ifc of=model.ifc conv=notrunc status=none";
    }

    void aMappedFileThatIsWrittenIntoIsNoCrash()
    {
        QFETCH(QString, mishap);
        const Job job;
        writeFile(job.path("copy.ifc"), hostModel());
        writeFile(job.path("plate.json"), detailsWith(boltedPlate()));
        // The command has the model mapped while it waits at the pipe for its details.
        const Run run = runProgram("bash",
                                   {"-c",
                                    "mkfifo pipe; { sleep 0.05; " + mishap +
                                        "; cat plate.json; } >pipe & exec \"$0\" apply model.ifc pipe -o out.ifc",
                                    binaryPath("gusset")},
                                   job.path("."));
        VERIFY_CONTAINS(run.messages, "model.ifc: another program changed the file");
        QCOMPARE(run.exitCode, 2);
        QVERIFY(!QFile::exists(job.path("out.ifc")));
    }
};

GUSSET_TEST(MishapsTest)
#include "mishaps_test.moc"
