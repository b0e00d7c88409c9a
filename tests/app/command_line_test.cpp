#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/programs.h"
#include "tests/support/registry.h"

#include <QJsonDocument>
#include <QStringEncoder>
#include <QTest>

using namespace gusset;
using namespace gusset::test;

class CommandLineTest : public QObject {
    Q_OBJECT

    Run gusset(const QStringList& arguments) { return runProgram(binaryPath("gusset"), arguments, m_job.path(".")); }

    QJsonDocument json(const QStringList& arguments) { return QJsonDocument::fromJson(gusset(arguments).output); }

    Job m_job;

private slots:
    void appliesPrintsAndEditsDetails()
    {
        const QString out = u"tr\u00e4ger \u67f1.ifc"_qs;
        const QString typed =
            detailsWith(boltedPlate()).replace("M20", "m20").replace("ISO 4017", "iso 4017").replace("\n", "\r\n");
        writeFile(m_job.path("typed.json"),
                  QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(typed));
        QCOMPARE(gusset({"apply", "model.ifc", "typed.json", "-o", out}).exitCode, 0);
        const QJsonValue before = json({"details", out})["details"][0]["components"][1];
        QCOMPARE(before["size"], "M20");
        QCOMPARE(before["derived"]["count"], 6);

        writeFile(m_job.path("edited.json"), gusset({"details", out}).output.replace("2*70", "3*50"));
        QCOMPARE(gusset({"apply", out, "edited.json", "-o", out, "--profile", "validation-service"}).exitCode, 0);
        const QJsonValue after = json({"details", out})["details"][0]["components"][1];
        QCOMPARE(after["id"], before["id"]);
        QCOMPARE(after["derived"]["count"], 8);
        QCOMPARE(json({"info", out, "--json"})["counts"]["IfcMechanicalFastener"], 1);
        QVERIFY(!contentsOf(m_job.path(out)).contains("'Row'"));
        QCOMPARE(gusset({"export", out, "-o", out}).exitCode, 0);
        QVERIFY(contentsOf(m_job.path(out)).contains("'Row'"));
    }

    void adoptHeedsTheChoiceOfDetails()
    {
        const Run run = gusset({"adopt", "model.ifc", "--only-details", "--detail", "None such", "-o", "chosen.ifc"});
        VERIFY_CONTAINS(run.messages, "no detail named 'None such'");
        QVERIFY(!QFile::exists(m_job.path("chosen.ifc")));
    }

    void anUpdateWritesNoExtractOverTheModel()
    {
        writeFile(m_job.path("plate.json"), detailsWith(boltedPlate()));
        QCOMPARE(gusset({"apply", "model.ifc", "plate.json", "-o", "old.ifc"}).exitCode, 0);
        const QByteArray before = contentsOf(m_job.path("old.ifc"));
        VERIFY_CONTAINS(gusset({"update", "old.ifc", "model.ifc", "--only-details", "-o", "old.ifc"}).messages,
                        "the model itself");
        QVERIFY(contentsOf(m_job.path("old.ifc")) == before);
    }

    void listsElementsInWorldMillimetres()
    {
        writeFile(m_job.path("feet.ifc"), hostModel("IFC2X3", Unit::FootAndDegree));
        const QJsonValue beam = json({"elements", "feet.ifc", "--json"})["elements"][0];
        QCOMPARE(beam["globalId"], host::steel);
        QCOMPARE(beam["min"], QJsonArray({1000, 1940, 2880}));
        VERIFY_NEAR(beam["volume"].toDouble(), (2 * 120 * 10 + 220 * 6) * 3000, 0.01);
    }

    void refusesBadDetails_data()
    {
        QTest::addColumn<QByteArray>("from");
        QTest::addColumn<QByteArray>("to");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* from, const char* to, const char* message) {
            QTest::newRow(to) << QByteArray(from) << QByteArray(to) << QString(message);
        };
        row("thickness", "thikness", "detail 1 'Joint': component 1 'P': unknown key 'thikness'");
        row("M20", "M21", "component 2 'B': size: 'M21' is unknown");
        row("fasteners", "glue", "kind: 'glue' is unknown");
        row("0steel", "0other", "component 1 'P': host: '0other");
        row(R"("host": "P")", R"("host": "B")", "B: host: its hosts form a ring");
        row("2*70", "1000000000*70", "limit of 100000 pieces");
        row(R"("z": [1, 0, 0])", R"("z": [0, 0, 2])", "frame: x: it cannot be zero, or parallel to z");
        row(R"("thickness": 10)", R"("thickness": 10,,)", "line 2, column");
        row(R"("thickness": 10)", R"("thickness": 10, "thickness": 12)", "the key 'thickness' is given twice");
        row(R"("format": 1)", R"("format": 2)", "needs a newer version");
    }

    void refusesBadDetails()
    {
        QFETCH(QByteArray, from);
        QFETCH(QByteArray, to);
        QFETCH(QString, message);
        writeFile(m_job.path("bad.json"), detailsWith(boltedPlate()).replace(from, to));
        writeFile(m_job.path("out.ifc"), "as it was");
        const Run run = gusset({"apply", "model.ifc", "bad.json", "-o", "out.ifc"});
        QCOMPARE(run.exitCode, 2);
        VERIFY_CONTAINS(run.messages, "bad.json");
        VERIFY_CONTAINS(run.messages, message);
        QCOMPARE(run.messages.count('\n'), 1);
        QCOMPARE(contentsOf(m_job.path("out.ifc")), "as it was");
    }

    void refusesWrongCallsAndFiles()
    {
        writeFile(m_job.path("cut.ifc"), hostModel().left(2000));
        const std::pair<QStringList, const char*> calls[] = {
            {{"info", "absent.ifc"}, "absent.ifc: there is no such file"},
            {{"export", "cut.ifc", "-o", "new.ifc"}, "cut.ifc: line "},
            {{"render", "cut.ifc", "-o", "new.ifc"}, "cut short"},
            {{"export", "model.ifc"}, "-o OUT"},
            {{"export", "model.ifc", "-o", "nowhere/new.ifc"}, "does not exist"},
            {{"export", "model.ifc", "-o", "new.ifc", "--profile", "x"}, "--profile: 'x' is unknown"},
            {{"elements"}, "MODEL is missing"},
            {{"frobnicate", "model.ifc"}, "'frobnicate' is no command"}};
        for (const auto& [arguments, message] : calls) {
            const Run run = gusset(arguments);
            QCOMPARE(run.exitCode, 2);
            QCOMPARE(run.output, "");
            VERIFY_CONTAINS(run.messages, message);
        }
        QVERIFY(!QFile::exists(m_job.path("new.ifc")));
    }

    void validatesWithExitCodesAndCounts()
    {
        QCOMPARE(gusset({"validate", "model.ifc"}).exitCode, 0);
        VERIFY_CONTAINS(gusset({"validate", "model.ifc"}).output, "Not checked: the schema's WHERE");
        writeFile(m_job.path("loose.ifc"), stepFile("#1=IFCDIRECTION((.5,0.));"));
        QCOMPARE(gusset({"validate", "loose.ifc"}).exitCode, 0);
        writeFile(m_job.path("letter.ifc"), "Dear all");
        QCOMPARE(gusset({"validate", "letter.ifc"}).exitCode, 2);

        QByteArray nameless;
        for (int number = 1; number <= 1002; ++number)
            nameless += '#' + QByteArray::number(number) + "=IFCMATERIAL($,$,$);\n";
        writeFile(m_job.path("faulty.ifc"), stepFile(nameless));
        const Run text = gusset({"validate", "faulty.ifc"});
        QCOMPARE(text.exitCode, 1);
        VERIFY_CONTAINS(text.output, "997 more like it");
        const QJsonDocument report = json({"validate", "faulty.ifc", "--json"});
        QCOMPARE(report["errors"], 1002);
        QCOMPARE(report["counts"]["required"], 1002);
        QCOMPARE(report["unlisted"], 2);
        QCOMPARE(report["findings"][1].toObject(), QJsonObject({{"rule", "required"},
                                                                {"severity", "error"},
                                                                {"message", "Name is unset, but is not optional"},
                                                                {"instance", 2},
                                                                {"class", "IfcMaterial"},
                                                                {"line", 9}}));
        QCOMPARE(json({"validate", "faulty.ifc", "--json", "--all"})["findings"].toArray().size(), 1002);
    }

    void helpsAndNamesItsVersion()
    {
        QCOMPARE(gusset({"--version"}).output, "gusset " GUSSET_VERSION "\n");
        VERIFY_CONTAINS(gusset({"--help"}).output, "apply MODEL DETAILS.json");
        VERIFY_CONTAINS(gusset({"export", "--help"}).output, "--profile");
    }
};

GUSSET_TEST(CommandLineTest)
#include "command_line_test.moc"
