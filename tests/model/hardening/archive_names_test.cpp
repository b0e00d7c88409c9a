#include "model/exchange/bcf.h"
#include "tests/fuzz/targets/workload.h"
#include "tests/support/fixtures.h"
#include "tests/support/registry.h"

#include <QDirIterator>
#include <QScopeGuard>
#include <QTest>

using namespace gusset;
using namespace gusset::test;

/// Each name leads into the test's own folder, whether it is taken from the archive's folder or the current one.
class ArchiveNamesTest : public QObject {
    Q_OBJECT

    static QStringList everythingIn(const QDir& folder)
    {
        QStringList names;
        QDirIterator entry(folder.path(), QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot,
                           QDirIterator::Subdirectories);
        while (entry.hasNext())
            names << folder.relativeFilePath(entry.next());
        names.sort();
        return names;
    }

private slots:
    void neverDecideWhereAFileIsWritten_data()
    {
        QTest::addColumn<QString>("prefix");
        QTest::newRow("upward") << "../";
        QTest::newRow("upward, with backslashes") << "..\\";
        QTest::newRow("down and up") << "a/../../";
        QTest::newRow("absolute") << "ROOT/";
        QTest::newRow("a new folder") << "new/";
    }

    void neverDecideWhereAFileIsWritten()
    {
        QFETCH(QString, prefix);
        const QTemporaryDir root;
        prefix.replace("ROOT", root.path());
        QVERIFY(QDir(root.path()).mkdir("inbox"));
        const auto goBack = qScopeGuard([before = QDir::currentPath()] { QDir::setCurrent(before); });
        QVERIFY(QDir::setCurrent(root.filePath("inbox")));
        writeFile(root.filePath("kept.ifc"), "mine");
        writeFile(root.filePath("snapshot.png"), "mine");

        writeFile("model.ifczip", fuzz::archiveOf({{prefix + "kept.ifc", hostModel()}, {prefix + "x.txt", "theirs"}}));
        document::Document opened(root.filePath("inbox/model.ifczip"));
        opened.load();
        QCOMPARE(opened.scene().elements().size(), 3U);
        opened.saveAs(opened.path(), {});
        QCOMPARE(ZipIndex(contentsOf("model.ifczip").toStdString()).names(), QStringList{"model.ifc"});

        writeFile("topics.bcf", fuzz::archiveOf({{prefix + "markup.bcf", "<Markup><Topic Guid='../x'/></Markup>"},
                                                 {prefix + "snapshot.png", "theirs"}}));
        const exchange::bcf::Archive archive(root.filePath("inbox/topics.bcf"));
        QByteArray snapshot;
        errorOf([&] { snapshot = archive.snapshotOf(archive.topics().at(0).viewpoints.at(0)); });
        QVERIFY(snapshot != "mine");

        QCOMPARE(everythingIn(root.path()),
                 QStringList({"inbox", "inbox/model.ifczip", "inbox/topics.bcf", "kept.ifc", "snapshot.png"}));
        QCOMPARE(contentsOf(root.filePath("kept.ifc")), "mine");
        QCOMPARE(contentsOf(root.filePath("snapshot.png")), "mine");
    }
};

GUSSET_TEST(ArchiveNamesTest)
#include "archive_names_test.moc"
