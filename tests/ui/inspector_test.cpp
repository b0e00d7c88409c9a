#include "tests/support/fixtures.h"
#include "tests/support/registry.h"
#include "tests/ui/small_model.h"
#include "ui/panels/inspector.h"

#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QTest>

using namespace gusset;
using test::SmallModel;

namespace {

/// #26 is the steel beam, and the file is in millimetres.
const QByteArray describedBeam = R"(#70=IFCPROPERTYSINGLEVALUE('Span',$,IFCPOSITIVELENGTHMEASURE(3048.),$);
#71=IFCPROPERTYSINGLEVALUE('LoadBearing',$,IFCBOOLEAN(.T.),$);
#72=IFCPROPERTYSET('0Set00000000000000000a',$,'Common',$,(#999,#70,#71,#73));
#73=IFCCOMPLEXPROPERTY('Coat',$,'Use',(#74,#73));
#74=IFCPROPERTYENUMERATEDVALUE('Colour',$,(IFCLABEL('red'),IFCLABEL('grey')),$);
#75=IFCRELDEFINESBYPROPERTIES('0Rel00000000000000000a',$,$,$,(#26),#72);
#76=IFCQUANTITYWEIGHT('Weight',$,$,126.5,$);
#77=IFCELEMENTQUANTITY('0Set00000000000000000b',$,'Amounts',$,$,(#76));
#78=IFCRELDEFINESBYPROPERTIES('0Rel00000000000000000b',$,$,$,(#26),#77);
#79=IFCPROPERTYSINGLEVALUE('Maker',$,IFCLABEL('Mill'),$);
#80=IFCPROPERTYSET('0Set00000000000000000c',$,'Origin',$,(#79));
#81=IFCBEAMTYPE('0Type0000000000000000a',$,'Girder',$,$,(#80),$,$,$,.BEAM.);
#82=IFCRELDEFINESBYTYPE('0Rel00000000000000000c',$,$,$,(#26),#81);
#83=IFCMATERIAL('S275',$,$);
#84=IFCRECTANGLEPROFILEDEF(.AREA.,'Girder 300',$,1.,1.);
#85=IFCMATERIALPROFILE($,$,#83,#84,$,$);
#86=IFCMATERIALPROFILESET($,$,(#85),$);
#87=IFCRELASSOCIATESMATERIAL('0Rel00000000000000000d',$,$,$,(#81),#86);)";

struct Inspected {
    explicit Inspected(const SmallModel& model = SmallModel()) { editor.setDocument(model.load()); }

    QString place(const QString& kind, double x) { return test::place(*editor.document(), kind, SmallModel::atWeb(x)); }
    QLineEdit& line(const QString& key) const
    {
        if (auto* found = inspector.findChild<QLineEdit*>(key))
            return *found;
        throw Error("No field is named " + key);
    }
    void enter(const QString& key, const QString& text) const
    {
        auto* field = inspector.findChild<QWidget*>(key);
        line(key).selectAll();
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    }
    const detailing::Component& component(const QString& id) const
    {
        return *editor.document()->design().component(id);
    }

    ui::Editor editor;
    ui::Inspector inspector{editor};
};

} // namespace

class InspectorTest : public QObject {
    Q_OBJECT

private slots:
    void editsWhatSeveralShareInOneStep()
    {
        Inspected it;
        const QString plate = it.place("plate", 500);
        const QString onPlate = it.place("plate", 500);
        const QString apart = it.place("plate", 2000);
        const detailing::Design& design = it.editor.document()->design();
        QCOMPARE(design.detailOf(plate), design.detailOf(onPlate));
        it.editor.select({{{}, apart}});
        it.enter("thickness", "8");
        const std::vector<detailing::Detail> before = design.details();

        it.editor.select({{{}, plate}, {{}, onPlate}, {{}, apart}, {it.editor.document()->model().byId(26), {}}});
        QCOMPARE(it.line("thickness").text(), "");
        QCOMPARE(it.line("thickness").placeholderText(), "mixed");
        QCOMPARE(it.line("material").text(), "S355");
        QVERIFY(!it.inspector.findChild<QLineEdit*>("name"));
        it.enter("thickness", "2*12,5");
        for (const QString& id : {plate, onPlate, apart})
            QCOMPARE(it.component(id).number("thickness"), 25);
        QCOMPARE(it.component(onPlate).frame.origin.z(), 25); // it rides on the thicker plate
        QCOMPARE(it.editor.history().undoText(), "Change Thickness of 3 items");
        it.editor.undo();
        QVERIFY(design.details() == before);
    }

    void aMixedFlagIsSetInAll()
    {
        Inspected it;
        const QString first = it.place("fasteners", 500);
        const QString second = it.place("fasteners", 2000);
        it.editor.select({{{}, first}});
        it.inspector.findChild<QCheckBox*>("flip")->click();
        it.editor.select({{{}, first}, {{}, second}});
        QCOMPARE(it.inspector.findChild<QCheckBox*>("flip")->checkState(), Qt::PartiallyChecked);
        it.inspector.findChild<QCheckBox*>("flip")->click();
        QVERIFY(it.component(first).flag("flip") && it.component(second).flag("flip"));
    }

    void inchesLeaveUntouchedGapsExact()
    {
        Inspected it;
        const QString bolts = it.place("fasteners", 1000);
        it.editor.select({{{}, bolts}});
        it.enter("pattern.x", "2*70");
        it.editor.setUnits(Units::FeetAndInches);
        QCOMPARE(it.line("pattern.x").text(), "2*2.756\"");
        it.line("pattern.x").end(false);
        QTest::keyClicks(&it.line("pattern.x"), " 3 1/2");
        QTest::keyClick(&it.line("pattern.x"), Qt::Key_Return);
        QCOMPARE(it.component(bolts).values["pattern"]["x"].toString(), "2*70 88.9");
        QCOMPARE(it.line("pattern.x").text(), "2*2.756\" 3 1/2\"");
    }

    void takesAMaterialThatNoCatalogueHas()
    {
        Inspected it;
        const QString column = it.place("column", 1000);
        it.editor.select({{{}, column}});
        QCOMPARE(it.line("material").placeholderText(), "S355 (automatic)");
        it.enter("material", "S35");
        QCOMPARE(it.component(column).text("material"), "S35");
        QCOMPARE(it.editor.history().count(), 1);
        QVERIFY(!it.editor.hasDraft());
    }

    void countsPositionsOnAFarBodyFromItsCorner()
    {
        Inspected it(SmallModel(0, "#60=IFCCARTESIANPOINT((500000.,0.,0.));\n#61=IFCAXIS2PLACEMENT3D(#60,#13,#14);\n"
                                   "#62=IFCEXTRUDEDAREASOLID(#22,#61,#15,3000.);\n"
                                   "#63=IFCSHAPEREPRESENTATION(#4,'Body','SweptSolid',(#62));\n"
                                   "#64=IFCPRODUCTDEFINITIONSHAPE($,$,(#63));\n"
                                   "#65=IFCBEAM('0Far000000000000000000',$,'Far',$,$,#8,#64,$,$);"));
        const QString plate = it.place("plate", 501'000);
        it.editor.select({{{}, plate}});
        it.enter("position.x", "1200");
        QCOMPARE(it.line("position.x").text(), "1200");
        VERIFY_NEAR(it.component(plate).frame.origin.x(), 501'200, 1e-6);
    }

    void showsWhatTheFileSaysOfAnElement()
    {
        Inspected it(SmallModel(0, describedBeam));
        it.editor.select({{it.editor.document()->model().byId(26), {}}});
        QCOMPARE(it.inspector.findChild<QLabel*>("inspectorSummary")->text(), "I 300 × 150, web 8, flange 12");
        QCOMPARE(it.line("type").text(), "Girder");
        QCOMPARE(it.line("profile").text(), "Girder 300");
        QCOMPARE(it.line("materials").text(), "S275");
        QCOMPARE(it.line("Common/Span").text(), "3048");
        QCOMPARE(it.line("Common/LoadBearing").text(), "yes");
        QCOMPARE(it.line("Common/Coat: Colour").text(), "red; grey");
        QCOMPARE(it.line("Amounts/Weight").text(), "126.5");
        QCOMPARE(it.line("Origin (of the type)/Maker").text(), "Mill");
        it.editor.setUnits(Units::FeetAndInches);
        QCOMPARE(it.line("Common/Span").text(), "10'-0\"");
    }
};

GUSSET_TEST(InspectorTest)
#include "inspector_test.moc"
