#include "model/detailing/edits.h"
#include "model/detailing/kind.h"
#include "model/document/arranging.h"
#include "model/document/picking.h"
#include "model/geometry/box_tree.h"
#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/registry.h"

#include <QJsonDocument>
#include <QRandomGenerator>
#include <QTest>

using namespace gusset;
using namespace gusset::test;

using detailing::Component;
using document::Mirror;
using geometry::Vec3;

namespace {

/// What makes each kind lopsided.
const std::vector<std::pair<const char*, const char*>> lopsided{
    {"plate",
     R"({"outline": [[-60, -40], [90, -40], [70, 50], [-60, 20]], "chamfer": [10, 0, 0, 0], "radius": [0, 0, 8, 0],
                  "cutouts": [{"shape": "circle", "centre": [20, 5], "diameter": 14},
                              {"shape": "rectangle", "centre": [-30, -10], "length": 20, "width": 10},
                              {"shape": "polygon", "outline": [[50, -30], [70, -30], [60, -5]]}]})"},
    {"cleat", R"({"size": "custom", "leg": 90, "outstand": 60, "thickness": 8, "root": 6})"},
    {"bracket", R"({"ribs": 2})"},
    {"fasteners", R"({"holes": "long slot x"})"},
    {"fasteners", R"({"flip": true})"},
    {"fasteners", R"({"type": "Hooked anchor"})"},
    {"weld", R"({"type": "butt", "intermittent": true})"},
    {"bars", R"({"shape": "L", "spread": "exact spacing", "spacing": 70, "drop": "first"})"},
    {"bars", R"({"shape": "U", "opposite": true, "layers": 2, "startOffset": 40})"},
    {"bars",
     R"({"shape": "Z", "crank": 700, "spread": "exact spacing", "spacing": 70, "drop": "last", "endOffset": 25})"},
    {"bars", R"({"shape": "L", "cutStart": 300})"},
    {"bars", R"({"shape": "Z", "spread": "zones", "zones": "100@50 *@120"})"},
    {"bars", R"({"shape": "link", "diameter": 8, "spread": "zones", "zones": "600@200 *@900", "hookCorner": 2})"},
    {"bars", R"({"shape": "link", "diameter": 8, "pattern": {"x": "200 500", "y": "80", "stagger": 30, "omit": [2]}})"},
    {"bars", R"({"shape": "perimeter", "around": 7})"},
    {"bars", R"({"shape": "path", "path": [[0, 0, -50], [0, 400, -50], [90, 600, -50], [90, 600, -250]]})"},
    {"tendons", R"({"profile": "harped", "startOffset": 60})"},
    {"beam", R"({"section": "channel"})"},
    {"beam", R"({"section": "angle"})"},
    {"column", R"({"section": "channel"})"},
    {"column", R"({"section": "angle"})"}};

QJsonObject randomPattern(QRandomGenerator& dice, int trial)
{
    const auto gaps = [&] {
        return dice.bounded(2) == 0 ? QString::number(dice.bounded(40, 60))
                                    : QString("%1 %2").arg(dice.bounded(40, 50)).arg(dice.bounded(51, 60));
    };
    const QJsonArray omit{dice.bounded(1, 4)};
    if (trial % 4 == 2)
        return {{"circle", QJsonObject{{"diameter", 130}, {"count", dice.bounded(4, 8)}}}, {"omit", omit}};
    if (trial % 4 == 3)
        return {{"points", QJsonArray{QJsonArray{0, 0}, QJsonArray{dice.bounded(40, 90), 35}, QJsonArray{-60, 10}}}};
    return {{"x", gaps()}, {"y", gaps()}, {"stagger", dice.bounded(5, 30)}, {"omit", omit}};
}

/// In the world: the corners of its solids and holes, which unlike those of its mesh do not depend on facets.
std::vector<Vec3> cornersOf(const detailing::Solution& solution)
{
    std::vector<Vec3> corners;
    const auto addProfile = [&](const detailing::Extrusion& solid, const geometry::Transform& toWorld) {
        std::vector<detailing::Contour> contours = solid.holes;
        contours.push_back(solid.outline);
        for (const detailing::Contour& contour : contours) {
            for (std::size_t i = 0; i < contour.size(); ++i) {
                const geometry::Vec2& next = contour[(i + 1) % contour.size()].point;
                const geometry::Vec2 middle =
                    contour[i].bulge == 0 ? next : detailing::arcFrom(contour[i], next).middle;
                for (const geometry::Vec2& point : {contour[i].point, middle})
                    for (const double z : {0.0, solid.depth})
                        corners.push_back(toWorld * solid.frame * Vec3(point.x(), point.y(), z));
            }
        }
    };
    for (const detailing::PieceSet& set : solution.pieces) {
        for (const Vec3& point : set.points) {
            const geometry::Transform toWorld = solution.placement * Eigen::Translation3d(point);
            for (const detailing::Solid& solid : set.type.solids) {
                if (const auto* rod = std::get_if<detailing::Rod>(&solid))
                    for (const Vec3& corner : rod->corners)
                        corners.push_back(toWorld * corner);
                else
                    addProfile(std::get<detailing::Extrusion>(solid), toWorld);
            }
        }
    }
    for (const detailing::Holes& holes : solution.holes)
        for (const detailing::Extrusion& cut : holes.cuts)
            addProfile(cut, solution.placement);
    return corners;
}

/// Whether each point of either has one of the other beside it.
bool coincide(const std::vector<Vec3>& first, const std::vector<Vec3>& second, double tolerance)
{
    const auto covers = [&](const std::vector<Vec3>& points, const std::vector<Vec3>& others) {
        std::vector<geometry::Box3> boxes;
        boxes.reserve(points.size());
        for (const Vec3& point : points)
            boxes.emplace_back(point - Vec3::Constant(tolerance), point + Vec3::Constant(tolerance));
        const geometry::BoxTree tree(boxes);
        return std::ranges::none_of(others, [&](const Vec3& at) { return tree.overlapping({at, at}).empty(); });
    };
    return !first.empty() && covers(first, second) && covers(second, first);
}

QString sectionShaped(const QString& shape)
{
    const catalog::Lookup lookup{QJsonArray()};
    for (const QString& name : lookup.names("sections"))
        if (lookup.get("sections", {}, name).text("shape") == shape)
            return name;
    return shape;
}

/// As its tool places it on the steel beam's web or the concrete beam's side, with these values.
Component placeSubject(Job& job, const QString& kind, QJsonObject values)
{
    if (values.contains("section"))
        values["section"] = sectionShaped(values["section"].toString());
    const bool inConcrete = detailing::kindNamed(kind).role == detailing::Kind::Role::Reinforcement ||
                            values.value("type") == "Hooked anchor";
    const geometry::Transform placement = job.document().body(inConcrete ? host::concrete : host::steel).placement;
    const auto face =
        document::pickHostFace(job.document(), {placement * Vec3(500, 10, 900), -placement.linear().col(0)});
    Component subject = detailing::placedOn(detailing::newComponent(kind, values), face.value().at);
    for (const QString& key : values.keys())
        subject.values[key] = values[key];
    subject.name = "Subject";
    job.document().apply(detailing::addComponent(job.document().design(), detailing::checkedAfterEdit(subject, {})));
    return job.component("Subject");
}

/// Moves it, and gives the notes. A flip that leaves a symmetric thing as it is counts as done.
QStringList mirror(Job& job, const QString& id, Mirror about)
{
    document::Arrangement made;
    const QString problem = errorOf([&] {
        made = document::mirrored(job.document(), document::bundleOf(job.document(), {id}), about,
                                  document::Original::Move);
    });
    job.document().apply(made.edit);
    return problem.isEmpty() || problem.contains("change nothing") ? made.notes : QStringList{problem};
}

} // namespace

class MirroringTest : public QObject {
    Q_OBJECT

private slots:
    void givesTheGeometricImageAndThenTheOriginal_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QJsonObject>("values");
        for (const detailing::Kind& kind : detailing::kinds())
            if (kind.key != "mesh" && kind.key != "layer") // these two are in saysWhatHasNoExactImage
                QTest::newRow(qPrintable(kind.key)) << kind.key << QJsonObject();
        int row = 0;
        for (const auto& [kind, values] : lopsided)
            QTest::addRow("%s %d", kind, ++row) << kind << QJsonDocument::fromJson(values).object();
    }

    void givesTheGeometricImageAndThenTheOriginal()
    {
        QFETCH(QString, kind);
        QFETCH(QJsonObject, values);
        using Role = detailing::Kind::Role;
        const Role role = detailing::kindNamed(kind).role;
        const bool takesPattern = role == Role::Ply || kind == "fasteners" || values.contains("path");
        // The ends of a link pass one another on the same hand in every link.
        const double tolerance = values.value("shape") == "link" ? values.value("diameter").toDouble() + 0.02 : 0.02;
        QRandomGenerator dice(11);
        Job job;
        for (int trial = 0; trial < (takesPattern ? 8 : 1); ++trial) {
            if (takesPattern)
                values["pattern"] = randomPattern(dice, trial);
            const QString id = placeSubject(job, kind, values).id;
            for (const Mirror about : {Mirror::OtherSide, Mirror::OtherEnd, Mirror::OwnX, Mirror::OwnY}) {
                // What is fitted to its host has an exact image only in a plane about which the host is symmetric.
                const Component first = job.component("Subject");
                if (about >= Mirror::OwnX &&
                    (document::fillsItsHost(first) || kind == "stiffener" || (kind == "weld" && about == Mirror::OwnX)))
                    continue;
                const QByteArray place = "mirror " + QByteArray::number(int(about)) + job.document().detailsFile();
                const geometry::Transform plane =
                    document::mirrorFrame(job.document(), document::bundleOf(job.document(), {id}), about);
                const std::vector<Vec3> original = cornersOf(job.solution("Subject"));
                std::vector<Vec3> image = original;
                for (Vec3& corner : image)
                    corner = plane * (plane.inverse() * corner).cwiseProduct(Vec3(1, 1, -1));

                QCOMPARE(mirror(job, id, about), QStringList());
                QVERIFY2(coincide(cornersOf(job.solution("Subject")), image, tolerance), place);
                QCOMPARE(mirror(job, id, about), QStringList());
                QVERIFY2(coincide(cornersOf(job.solution("Subject")), original, 0.02), place);
                const Component last = job.component("Subject");
                QVERIFY2((last.frame.transform().matrix() - first.frame.transform().matrix()).isZero(1e-4), place);
                // A circle of an odd count has no image along x but its points.
                const bool becamePoints = (kind == "bracket" || kind == "shoe") &&
                                          first.values["pattern"]["circle"]["count"].toInt() % 2 == 1;
                QVERIFY2(last.values == first.values || becamePoints, place);
            }
            job.document().apply(detailing::remove(job.document().design(), {id}));
        }
    }

    void saysWhatHasNoExactImage()
    {
        const auto notesOn = [](const QString& kind, const QJsonObject& values) {
            Job job;
            return mirror(job, placeSubject(job, kind, values).id, Mirror::OtherEnd).join(' ');
        };
        VERIFY_CONTAINS(notesOn("bars", {{"shape", "spiral"}, {"diameter", 8}}), "winds the same way");
        VERIFY_CONTAINS(notesOn("mesh", {}), "laid again");
        VERIFY_CONTAINS(notesOn("layer", {}), "is a layer of its host");
    }
};

GUSSET_TEST(MirroringTest)
#include "mirroring_test.moc"
