#include "model/geometry/sections.h"
#include "model/geometry/sweep.h"
#include "model/shapes/fallback.h"
#include "tests/model/shapes/sketch.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>

using namespace gusset::geometry;
using namespace gusset::shapes;
using namespace gusset::test;

class FallbackTest : public QObject {
    Q_OBJECT

private slots:
    void combinesMeshes()
    {
        const Mesh plate = extrude({rectangleOutline(100, 100), {}}, {0, 0, 10});
        const std::array post{extrude({rectangleOutline(20, 30), {}}, {0, 0, 50})};
        VERIFY_NEAR(combineInFallback(Operation::Difference, plate, post).volume(), 94000, 1e-3);
        VERIFY_NEAR(combineInFallback(Operation::Union, plate, post).volume(), 124000, 1e-3);
        VERIFY_NEAR(combineInFallback(Operation::Intersection, plate, post).volume(), 6000, 1e-3);
    }

    void meshesATrimmedSplineFace()
    {
        // A quarter of a cylinder of radius 1000 and height 600, of which the lower half is kept.
        SplinePatch patch{{2, {0, 0, 0, 1, 1, 1}}, {1, {0, 0, 1, 1}}, {}};
        for (const Vec3& pole : {Vec3(1000, 0, 1), Vec3(1000, 1000, std::sqrt(0.5)), Vec3(0, 1000, 1)})
            for (const double height : {0, 600})
                patch.poles.emplace_back(pole.z() * Pole(pole.x(), pole.y(), height, 1));
        std::array<std::vector<Vec3>, 1> loops;
        for (int step = 0; step <= 32; ++step)
            loops[0].push_back(patch.at({step / 32.0, 0}));
        for (int step = 32; step >= 0; --step)
            loops[0].push_back(patch.at({step / 32.0, 0.5}));
        const Mesh face = faceInFallback(patch, loops);
        VERIFY_NEAR(face.area(), 500 * pi * 300, 500);
        QVERIFY(face.areaVector(face.triangles.front()).dot(Vec3(1, 1, 0)) > 0);
    }

    void aFileReachesIt()
    {
        // One NURBS face with two outer bounds, where direct meshing expects one.
        const auto bound = [](const QByteArray& points) {
            return "{IFCFACEBOUND({IFCPOLYLOOP((" + points + "))},.T.)}";
        };
        const QByteArray instances =
            Sketch::elementOf("{IFCADVANCEDFACE((" + bound("P(10,10,0),P(50,10,0),P(50,50,0),P(10,50,0)") + ',' +
                              bound("P(60,60,0),P(90,60,0),P(90,90,0),P(60,90,0)") +
                              "),{IFCBSPLINESURFACEWITHKNOTS(1,1,((P(0,0,0),P(0,100,0)),(P(100,0,0),P(100,100,0))),"
                              ".UNSPECIFIED.,.F.,.F.,.F.,(2,2),(2,2),(0,1),(0,1),.UNSPECIFIED.)},.T.)}");
        const Sketch sketch(instances);
        QCOMPARE(sketch.shape().status, ElementShape::Status::Ok);
        VERIFY_NEAR(sketch.shape().parts.front().mesh->area(), 40 * 40 + 30 * 30, 1e-3);

        // A copy of the program that lacks the module shows that it was the module's work.
        const QTemporaryDir folder;
        writeFile(folder.filePath("face.ifc"), sketchFile(instances));
        QVERIFY(QFile::copy(binaryPath("gusset"), folder.filePath("gusset")));
        const QString warning =
            runProgram(folder.filePath("gusset"), {"elements", folder.filePath("face.ifc")}).messages;
        VERIFY_CONTAINS(warning, "Open CASCADE module is not available");
    }

    void aMissingModuleIsNamed()
    {
        const QTemporaryDir empty;
        VERIFY_CONTAINS(errorOf([&] { loadFallback(empty.path()); }), "Open CASCADE module is not available");
    }
};

GUSSET_TEST(FallbackTest)
#include "fallback_test.moc"
