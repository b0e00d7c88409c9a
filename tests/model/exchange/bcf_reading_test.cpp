#include "model/exchange/bcf.h"
#include "tests/support/fixtures.h"
#include "tests/support/registry.h"

#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

using namespace gusset;
using namespace gusset::test;
namespace bcf = exchange::bcf;

class BcfReadingTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_path = m_folder.filePath("topics.bcf");

    bcf::Archive archiveOf(const std::vector<ZipMember>& members) const
    {
        QFile file(m_path);
        file.open(QIODevice::WriteOnly);
        writeZip(file, members);
        file.close();
        return bcf::Archive(m_path);
    }

    static QByteArray markup(const QByteArray& title, const QByteArray& more = {})
    {
        return "<Markup><Topic Guid='1'><Title>" + title + "</Title></Topic>" + more + "</Markup>";
    }

private slots:
    void aDamagedTopicCostsOnlyItself_data()
    {
        QTest::addColumn<QByteArray>("xml");
        QTest::addColumn<QString>("problem");
        QTest::newRow("unclosed") << QByteArray("<Markup>\n<Topic>\n</Markup>") << "b/markup.bcf: line 3: ";
        QTest::newRow("empty") << QByteArray() << "b/markup.bcf: line 1: ";
        QTest::newRow("no topic") << QByteArray("\n<Markup/>") << "b/markup.bcf: line 2: Markup has no Topic";
        QTest::newRow("other root") << QByteArray("<html/>") << "html stands where Markup";
        QTest::newRow("entities") << "<!DOCTYPE Markup [<!ENTITY a 'b'>]>" + markup("&a;") << "document type";
        QTest::newRow("deep") << QByteArray("<a>").repeated(100) << "deeper than the limit";
        QTest::newRow("large") << QByteArray(33 << 20, ' ') << "b/markup.bcf unzips to more than the limit of 32";
    }

    void aDamagedTopicCostsOnlyItself()
    {
        QFETCH(QByteArray, xml);
        QFETCH(QString, problem);
        const bcf::Archive archive =
            archiveOf({{"a/markup.bcf", markup("A")}, {"b/markup.bcf", xml}, {"c\\markup.bcf", markup("C")}});
        QCOMPARE(archive.topics().size(), 2U);
        QCOMPARE(archive.topics()[1].title, "C");
        QCOMPARE(archive.problems().size(), 1);
        VERIFY_CONTAINS(archive.problems()[0], problem);
    }

    void aDamagedViewpointLeavesItsTopic()
    {
        const bcf::Archive archive = archiveOf(
            {{"a/markup.bcf",
              markup("A", "<Viewpoints><Viewpoint>v.bcfv</Viewpoint><Snapshot>../../s.png</Snapshot></Viewpoints>"
                          "<Viewpoints><Viewpoint>gone.bcfv</Viewpoint></Viewpoints>")},
             {"a/v.bcfv", "<VisualizationInfo><PerspectiveCamera><CameraViewPoint>\n<X>NaN</X></CameraViewPoint>"
                          "</PerspectiveCamera></VisualizationInfo>"}});
        VERIFY_CONTAINS(archive.problems().value(0), "a/v.bcfv: line 2: X is 'NaN'");
        QCOMPARE(archive.problems().value(1), "a/gone.bcfv is not in the archive");
        const bcf::Viewpoint& viewpoint = archive.topics().at(0).viewpoints.at(0);
        QVERIFY(!viewpoint.camera);
        QCOMPARE(errorOf([&] { archive.snapshotOf(viewpoint); }), "../s.png is not in the archive");
        QCOMPARE(QDir(m_folder.path()).entryList(QDir::AllEntries | QDir::NoDotAndDotDot), QStringList{"topics.bcf"});
    }

    void readsVersionTwoPointZeroInAnyEncoding()
    {
        const bcf::Archive archive = archiveOf(
            {{"bcf.version", "\xEF\xBB\xBF<Version VersionId='2.0'/>\r\n"},
             {"a/markup.bcf", "<?xml version='1.0' encoding='ISO-8859-1'?>" + markup("Tr\xE4ger")},
             {"b/markup.bcf",
              QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString(markup("B")))},
             {"a/viewpoint.bcfv", "<VisualizationInfo><Components><Component IfcGuid='x' Selected='true'/>"
                                  "<Component IfcGuid='y' Visible='false'/></Components></VisualizationInfo>"}});
        QCOMPARE(archive.problems(), QStringList());
        QCOMPARE(archive.topics().at(0).title, u"Tr\u00e4ger"_qs);
        QCOMPARE(archive.topics().at(1).title, "B");
        const bcf::Viewpoint& viewpoint = archive.topics()[0].viewpoints.at(0);
        QCOMPARE(viewpoint.selected, QStringList{"x"});
        QCOMPARE(viewpoint.exceptions, QStringList{"y"});
        QVERIFY(viewpoint.showsByDefault);
    }

    void refusesWhatIsNoBcf()
    {
        VERIFY_CONTAINS(errorOf([&] { archiveOf({{"model.ifc", "ISO"}}); }), "topics.bcf: this is no BCF file");
        VERIFY_CONTAINS(errorOf([&] {
                            archiveOf({{"bcf.version", "<Version VersionId='4.0'/>"}});
                        }),
                        "bcf.version: line 1: this is BCF 4.0");
        writeFile(m_path, contentsOf(m_path).chopped(30));
        VERIFY_CONTAINS(errorOf([&] { return bcf::Archive(m_path); }), "damaged or cut short");
        writeFile(m_path, "<Markup/>");
        VERIFY_CONTAINS(errorOf([&] { return bcf::Archive(m_path); }), "not a zip archive");
    }
};

GUSSET_TEST(BcfReadingTest)
#include "bcf_reading_test.moc"
