#include "model/document/checking.h"
#include "model/document/connections.h"
#include "model/document/drawing.h"
#include "model/document/reviewing.h"
#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/programs.h"
#include "tests/support/registry.h"

#include <QRegularExpression>
#include <QTest>

using namespace gusset;
using namespace gusset::test;

/// `gusset check --report`, as Poppler reads it.
class SheetsTest : public QObject {
    Q_OBJECT

    static QByteArray outputOf(const QString& program, const QStringList& arguments)
    {
        const Run run = runProgram(program, arguments);
        return run.output + run.messages.toUtf8();
    }

    static QString reportOf(Job& job)
    {
        job.document().exportTo(job.path("detailed.ifc"), {});
        outputOf(binaryPath("gusset"), {"check", job.path("detailed.ifc"), "--report", job.path("sheets.pdf")});
        return job.path("sheets.pdf");
    }

    static QString textOf(const QString& pdf)
    {
        return QString::fromUtf8(outputOf("pdftotext", {"-raw", pdf, "-"})).simplified();
    }

    /// Of the first sheet, left of its tables.
    static QString drawingTextOf(const QString& pdf)
    {
        return ' ' +
               QString::fromUtf8(outputOf("pdftotext", {"-f", "2", "-l", "2", "-W", "810", "-H", "842", pdf, "-"}))
                   .simplified() +
               ' ';
    }

    /// The lengths of the level black lines in a part of the first sheet, in millimetres of the page.
    static std::vector<double> blackWidths(const QString& pdf, const QRect& millimetres)
    {
        constexpr int dots = 10;
        const auto number = [](int length) { return QString::number(dots * length); };
        const QByteArray pixels =
            outputOf("pdftoppm", {"-f", "2", "-l", "2", "-gray", "-r", "254", "-x", number(millimetres.x()), "-y",
                                  number(millimetres.y()), "-W", number(millimetres.width()), "-H",
                                  number(millimetres.height()), pdf})
                .right(qsizetype(dots) * dots * millimetres.width() * millimetres.height());
        std::vector<double> widths;
        for (qsizetype at = 0; at < pixels.size();) {
            const qsizetype start = at;
            while (at < pixels.size() && static_cast<uchar>(pixels[at]) < 30)
                ++at;
            if (at++ > start + qsizetype(5) * dots)
                widths.push_back(static_cast<double>(at - 1 - start) / dots);
        }
        return widths;
    }

    static review::Entry entry(review::Entry::Act act, const QString& text)
    {
        return {.act = act,
                .author = "Checker",
                .time = QDateTime::fromString("2026-03-02T14:05:00Z", Qt::ISODate),
                .text = text};
    }

private slots:
    void drawsToTheStatedScale()
    {
        Job job;
        job.apply(detailsWith(boltedPlate()));
        const QString pdf = reportOf(job);
        const QString drawing = drawingTextOf(pdf);
        // The gaps, the edges, the plate's sizes, and the 450 from the beam's end.
        for (const char* figure :
             {" 70 ", " 60 ", " 50 ", " 240 ", " 160 ", " 10 ", " 450 ", "Plan 1:", "Section A-A 1:"})
            VERIFY_CONTAINS(drawing, figure);
        for (const char* name : {"P", "B"})
            VERIFY_CONTAINS(
                drawing, document::markOf(job.document(), job.component(name), job.solution(name).pieces.front().type));
        VERIFY_CONTAINS(textOf(pdf), "6 ISO 4017 M20x");

        // The longest black lines are the plate's upper and lower edge, with the width of the pen.
        const double ratio = QRegularExpression("Elevation 1:(\\d+)").match(drawing).captured(1).toDouble();
        const std::vector<double> widths = blackWidths(pdf, {12, 12, 270, 130});
        QVERIFY(!widths.empty());
        VERIFY_NEAR(std::ranges::max(widths), 240 / ratio + 0.28, 0.3);
        QCOMPARE(outputOf("pdfimages", {"-list", pdf}).count('\n'), 2); // its heading alone
    }

    void givesWeldsSymbolsAndNotchesDimensions()
    {
        // The beam starts at x = 1000 with its top at z = 3120, so this notch is 93 long and 37 deep.
        QByteArray model = hostModel();
        const ifc::Model plain(model);
        const QByteArray notch =
            "#900=IFCCARTESIANPOINT((1043.,2000.,3083.));#901=IFCAXIS2PLACEMENT3D(#900,$,$);"
            "#902=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,100.,200.);#903=IFCDIRECTION((0.,0.,1.));"
            "#904=IFCEXTRUDEDAREASOLID(#902,#901,#903,50.);#905=IFCSHAPEREPRESENTATION(#" +
            QByteArray::number(plain.all("IfcGeometricRepresentationSubContext").front().id()) +
            ",'Body','SweptSolid',(#904));#906=IFCPRODUCTDEFINITIONSHAPE($,$,(#905));"
            "#907=IFCOPENINGELEMENT('0notch0000000000000000',$,$,$,$,#911,#906,$,$);"
            "#909=IFCCARTESIANPOINT((0.,0.,0.));#910=IFCAXIS2PLACEMENT3D(#909,$,$);#911=IFCLOCALPLACEMENT($,#910);"
            "#908=IFCRELVOIDSELEMENT('0voids0000000000000000',$,$,$,#" +
            QByteArray::number(plain.productByGlobalId(host::steel).id()) + ",#907);";
        Job job(model.insert(model.lastIndexOf("ENDSEC;"), notch));
        job.apply(detailsWith(
            QByteArray("{'kind': 'plate', 'name': 'P', 'host': 'STEEL', 'thickness': 10,"
                       " 'frame': {'origin': [3, 70, 120], 'z': [1, 0, 0], 'x': [0, 0, 1]},"
                       " 'outline': [[0, 0], [300, 0], [300, 140], [64, 140], [64, 112], [0, 112]], 'cutouts': ["
                       " {'shape': 'rectangle', 'centre': [120, 60], 'length': 58, 'width': 42, 'radius': 5},"
                       " {'shape': 'circle', 'centre': [230, 100], 'diameter': 33}]},"
                       "{'kind': 'weld', 'name': 'W', 'host': 'P', 'frame': {'origin': [0, 0, 10]}, 'throat': 4,"
                       " 'length': 300, 'intermittent': true, 'stitch': 50, 'pitch': 120}")
                .replace('\'', '"')));
        const QString drawing = drawingTextOf(reportOf(job));
        for (const QString& figure : QStringList{" 93 ", " 37 ", " 64 ", " 236 ", " 28 ", " 58 ", " 42 ", " 81 ",
                                                 u"\u00d833"_qs, "a4", u"3\u00d750 (70)"_qs, "ISO 2553"})
            VERIFY_CONTAINS(drawing, figure);
    }

    void givesTheDiameterOfHolesWithoutBolts()
    {
        Job job;
        job.apply(detailsWith(boltedPlate()));
        job.set("B", "holesOnly", "true");
        VERIFY_CONTAINS(drawingTextOf(reportOf(job)), u"\u00d822"_qs);
    }

    void drawsACageInTheAxesOfASlopingBeam()
    {
        Job job;
        job.document().apply(document::addFromTemplate(job.document(), "beam-cage", {host::concrete}, {{"cover", 35}}));
        const QString drawing = drawingTextOf(reportOf(job));
        for (const char* figure : {" 3000 ", " 300 ", " 500 ", " 35 ", " 230 ", " 430 "})
            VERIFY_CONTAINS(drawing, figure);
    }

    void givesFindingsWaiversAndTheApproval()
    {
        using Act = review::Entry::Act;
        Job job;
        document::Document& model = job.document();
        job.apply(detailsWith(boltedPlate().replace("[190, -50], [190, 110]", "[165, -50], [165, 110]")));
        job.set("B", "forceX", "100");
        const std::vector<review::Finding> all = document::checkAll(model, catalog::RuleSet::named("en"));
        const auto edge = std::ranges::find(all, "edge-distance", &review::Finding::rule);
        QVERIFY(edge != all.end());
        model.apply(document::recordWaiver(model, *edge, all, entry(Act::Waive, "Lightly loaded")));
        model.apply(document::record(model, model.design().details().front(), entry(Act::Approve, "As calculated")));
        // The beam has no known grade, so its bearing is not worked out, and the group has no result.
        QString text = textOf(reportOf(job));
        for (const char* part :
             {"Waived B: edge-distance 25 mm 26.4 mm", "EN 1993-1-8", "Lightly loaded", "Resistance of B", "94.1 kN",
              "No result", "Approved by Checker on 2026-03-02 14:05 UTC: As calculated", "Signature"})
            VERIFY_CONTAINS(text, part);

        job.set("P", "thickness", "12");
        text = textOf(reportOf(job));
        for (const char* part : {"Error B: edge-distance", "Since then:", "No longer holds: Waived by Checker"})
            VERIFY_CONTAINS(text, part);
    }

    void keepsTextAsTextAndRunsOn()
    {
        Job job;
        // NOLINTNEXTLINE(modernize-raw-string-literal): moc misreads raw strings
        job.apply(detailsWith(boltedPlate(), "<b>&amp;%1 \\u0423\\u0437\\u0435\\u043b " + QByteArray(230, 'W')));
        job.document().apply(document::record(job.document(), job.document().design().details().front(),
                                              entry(review::Entry::Act::Comment, QString("remark ").repeated(1500))));
        const QString text = textOf(reportOf(job));
        VERIFY_CONTAINS(text, u"<b>&amp;%1 \u0423\u0437\u0435\u043b"_qs);
        VERIFY_CONTAINS(text, "Continued on page 3");
        QCOMPARE(text.count("remark"), 1500); // Poppler drops what lies off the page
    }

    void neverWritesOverTheModel()
    {
        Job job;
        const QString model = job.path("kept.ifc");
        writeFile(model, hostModel());
        QVERIFY(QFile::link(model, job.path("link.pdf")));
        for (const QString& target : {model, job.path("link.pdf")})
            VERIFY_CONTAINS(outputOf(binaryPath("gusset"), {"check", model, "--report", target}), "the model itself");
        QCOMPARE(contentsOf(model), hostModel());
    }
};

GUSSET_TEST(SheetsTest)
#include "sheets_test.moc"
