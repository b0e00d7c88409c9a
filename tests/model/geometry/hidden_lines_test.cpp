#include "model/detailing/solid.h"
#include "model/geometry/hidden_lines.h"
#include "tests/support/fixtures.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace gusset;
using namespace gusset::geometry;

class HiddenLinesTest : public QObject {
    Q_OBJECT

    static Mesh block(const Vec3& low, const Vec3& high, const Transform& turn = Transform::Identity())
    {
        const Loop corners{{low.x(), low.y()}, {high.x(), low.y()}, {high.x(), high.y()}, {low.x(), high.y()}};
        Mesh mesh;
        mesh.append(detailing::meshOf(detailing::prism(detailing::polygon(corners), low.z(), high.z())), turn);
        return mesh;
    }

    static double drawnLength(const std::vector<ViewedMesh>& meshes, std::uint32_t mesh, bool isHidden)
    {
        std::vector<Stroke> strokes = strokesOf(meshes);
        std::erase_if(strokes, [&](const Stroke& each) { return each.mesh != mesh || each.isHidden != isHidden; });
        double length = 0;
        for (const Polyline& line : polylinesOf(strokes))
            for (std::size_t at = 1; at < line.size(); ++at)
                length += (line[at] - line[at - 1]).norm();
        return length;
    }

private slots:
    void showsNineEdgesOfACube()
    {
        const Transform turn(Eigen::Quaterniond::FromTwoVectors(Vec3::Ones(), Vec3::UnitZ()));
        const std::vector<ViewedMesh> cube{{block(Vec3::Zero(), Vec3::Constant(100), turn)}};
        const double edge = 100 * std::sqrt(2.0 / 3);
        VERIFY_NEAR(drawnLength(cube, 0, false), 9 * edge, 0.05);
        VERIFY_NEAR(drawnLength(cube, 0, true), 3 * edge, 0.05);
    }

    void splitsAnEdgeBehindAPlate()
    {
        std::vector<ViewedMesh> meshes{{block({0, 0, 0}, {100, 20, 5})}, {block({30, -50, 5}, {70, 50, 6})}};
        VERIFY_NEAR(drawnLength(meshes, 0, false), 240 - 2 * 40, 0.05);
        VERIFY_NEAR(drawnLength(meshes, 1, false), 280, 0.05);
        meshes[1].isOpaque = false;
        VERIFY_NEAR(drawnLength(meshes, 0, false), 240, 0.05);
    }

    void findsTheSilhouetteOfARoundBar()
    {
        Mesh bar;
        bar.append(detailing::meshOf(detailing::prism(detailing::circle({0, 0}, 20), 0, 100)),
                   Transform(Eigen::AngleAxisd(pi / 2, Vec3::UnitY())));
        VERIFY_NEAR(drawnLength({{bar}}, 0, false), 2 * 100 + 2 * 20, 0.5);
    }
};

GUSSET_TEST(HiddenLinesTest)
#include "hidden_lines_test.moc"
