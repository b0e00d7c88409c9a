#include "tests/bench/window/yard.h"

#include "tests/support/fixtures.h"

namespace gusset::bench {
namespace {

bool isConcrete(qsizetype beam)
{
    return beam % 5 == 4;
}

QString idOfBeam(qsizetype beam)
{
    return QString::number(beam).rightJustified(22, '0');
}

} // namespace

QByteArray yardModel(int beams)
{
    QString instances = R"(#1=IFCPROJECT('0Project00000000000000',$,'Yard',$,$,$,$,(#4),#2);
#2=IFCUNITASSIGNMENT((#3));
#3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
#4=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#6,$);
#5=IFCCARTESIANPOINT((0.,0.,0.));
#6=IFCAXIS2PLACEMENT3D(#5,$,$);
#7=IFCDIRECTION((1.,0.,0.));
#8=IFCDIRECTION((0.,1.,0.));
#9=IFCDIRECTION((0.,0.,1.));
#10=IFCISHAPEPROFILEDEF(.AREA.,$,$,200.,500.,10.,16.,$,$,$);
#11=IFCEXTRUDEDAREASOLID(#10,#6,#9,5000.);
#12=IFCSHAPEREPRESENTATION(#4,'Body','SweptSolid',(#11));
#13=IFCPRODUCTDEFINITIONSHAPE($,$,(#12));
#14=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,300.,500.);
#15=IFCEXTRUDEDAREASOLID(#14,#6,#9,5000.);
#16=IFCSHAPEREPRESENTATION(#4,'Body','SweptSolid',(#15));
#17=IFCPRODUCTDEFINITIONSHAPE($,$,(#16));
)";
    for (int beam = 0; beam < beams; ++beam) {
        const int first = 100 + 4 * beam;
        instances += QString("#%1=IFCCARTESIANPOINT((%5.,%6.,%7.));\n#%2=IFCAXIS2PLACEMENT3D(#%1,#7,#8);\n"
                             "#%3=IFCLOCALPLACEMENT($,#%2);\n#%4=IFCBEAM('%8',$,'Beam',$,$,#%3,#%9,$,$);\n")
                         .arg(first)
                         .arg(first + 1)
                         .arg(first + 2)
                         .arg(first + 3)
                         .arg(beam / 4 % 16 * 5500)
                         .arg(beam / 64 * 2500)
                         .arg(beam % 4 * 3500)
                         .arg(idOfBeam(beam))
                         .arg(isConcrete(beam) ? 17 : 13);
    }
    return test::stepFile(instances.toLatin1());
}

std::size_t detailYard(document::Document& document, const QString& scratchFile)
{
    const QString bolts = R"({"components": [{"kind": "fasteners", "host": "%1", "type": "ISO 4017", "size": "M20",
        "frame": {"origin": [-5, -140, 500], "z": [-1, 0, 0], "x": [0, 0, 1]}, "pattern": {"x": "9*80", "y": "4*70"}}]})";
    const QString links =
        R"({"components": [{"kind": "bars", "host": "%1", "shape": "link", "diameter": 10, "cover": 25,
        "frame": {"origin": [0, -250, 0], "z": [0, -1, 0], "x": [0, 0, 1]}, "spread": "count", "count": 50}]})";
    QStringList details;
    for (qsizetype beam = 0; beam < std::ssize(document.scene().elements()); ++beam)
        details << (isConcrete(beam) ? links : bolts).arg(idOfBeam(beam));
    test::writeFile(scratchFile, R"({"format": 1, "details": [)" + details.join(',').toUtf8() + "]}");
    document.applyDetailsFile(scratchFile);

    std::size_t pieces = 0;
    for (const detailing::Detail& detail : document.design().details())
        pieces += document.solution(detail.components.front().id)->count();
    return pieces;
}

} // namespace gusset::bench
