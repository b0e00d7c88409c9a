#include "model/detailing/edits.h"
#include "model/detailing/json_values.h"
#include "model/detailing/placing.h"
#include "model/geometry/frame.h"
#include "tests/conformance/readers.h"
#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTest>

using namespace gusset;
using namespace gusset::test;

using geometry::Vec3;

/// Layers in the walls and slabs of real models.
class LayerMappingTest : public QObject {
    Q_OBJECT

    /// The outer face that is parallel to the largest triangle, on the positive side of the element's axes.
    static detailing::FacePoint broadFaceOf(const detailing::Body& body)
    {
        detailing::FacePoint face;
        double largest = 0;
        for (const detailing::Body::Part& part : body.parts) {
            const geometry::Transform toHost = body.placement.inverse() * part.toWorld;
            for (const geometry::Triangle& triangle : part.mesh->triangles) {
                const auto corner = [&](int i) -> Vec3 { return toHost * part.mesh->vertices[triangle[i]]; };
                const Vec3 normal = (corner(1) - corner(0)).cross(corner(2) - corner(0));
                if (normal.norm() > largest && normal.sum() > 0) {
                    largest = normal.norm();
                    face = {body.id, (corner(0) + corner(1) + corner(2)) / 3, normal.normalized()};
                }
            }
        }
        const geometry::Transform frame = geometry::frameFrom(face.point, face.normal, face.normal.unitOrthogonal());
        face.point += face.normal * body.boundsIn(body.placement * frame).max().z();
        return face;
    }

    /// Splits every wall and slab as `gusset apply` does, and gives the refusals.
    static QStringList splitAll(Job& job)
    {
        const document::Document& document = job.document();
        QStringList refusals;
        for (const shapes::ElementShape& shape : document.scene().elements()) {
            if (shape.parts.empty() || !(shape.element.is("IfcWall") || shape.element.is("IfcSlab")))
                continue;
            const detailing::FacePoint face = broadFaceOf(document.body(document.model().keyOf(shape.element)));
            const QJsonObject layers{
                {"kind", "layers"},
                {"host", face.host},
                {"frame", QJsonObject{{"origin", detailing::toJson(face.point, 3)},
                                      {"z", QJsonArray{face.normal.x(), face.normal.y(), face.normal.z()}}}}};
            refusals << errorOf([&] { job.apply(detailsWith(QJsonDocument(layers).toJson())); });
        }
        refusals.removeAll(QString());
        return refusals;
    }

    static double volumeOfHost(const document::Document& document, const detailing::Detail& layers)
    {
        double volume = 0;
        for (const detailing::Body::Part& part : document.body(layers.components.front().host).parts)
            volume += std::abs(part.mesh->volume() * part.toWorld.linear().determinant());
        return volume;
    }

private slots:
    void layersFillTheirHostsAndGoWithoutATrace_data()
    {
        QTest::addColumn<QString>("file");
        for (const char* file :
             {"archicad-fzk-haus-ifc4.ifc", "revit-duplex-2x3.ifc", "revit-duplex-ifc4.ifc",
              "tekla-precast-slabs-394-2x3.ifc", "bsi-slab-openings-4x3.ifc", "revit2026-wall-column-feet-4x3.ifc"})
            QTest::newRow(file) << file;
    }

    void layersFillTheirHostsAndGoWithoutATrace()
    {
        QFETCH(QString, file);
        SKIP_WITHOUT_CORPUS(corpusFile(file));
        const QByteArray received = contentsOf(corpusFile(file));
        Job job(received);
        const QStringList refusals = splitAll(job);
        const std::vector<detailing::Detail> details = job.document().design().details();
        QCOMPARE(refusals, QStringList());
        QVERIFY(!details.empty());
        QStringList ids;
        for (const detailing::Detail& detail : details) {
            ids << detail.id;
            double volume = 0;
            for (const detailing::Component& layer : detail.components)
                volume += job.document().solution(layer.id)->pieces.front().type.mesh->volume();
            VERIFY_NEAR(volume / volumeOfHost(job.document(), detail), 1, 1e-3);
        }

        const QByteArray saved = job.save();
        job.open(saved);
        QCOMPARE(job.document().design().details().size(), details.size());
        QVERIFY(job.document().design().details() == details);
        QVERIFY(job.save() == saved);
        job.document().apply(detailing::remove(job.document().design(), ids));
        QVERIFY(job.save() == received);
    }

    void layersComeInTheOrderOfTheFile_data()
    {
        QTest::addColumn<QString>("file");
        QTest::newRow("layer sets") << "revit-duplex-2x3.ifc";
        QTest::newRow("named solids") << "revit-duplex-ifc4.ifc";
    }

    void layersComeInTheOrderOfTheFile()
    {
        QFETCH(QString, file);
        SKIP_WITHOUT_CORPUS(corpusFile(file));
        Job job(contentsOf(corpusFile(file)));
        splitAll(job);
        // Each host's layers in the order of the world's axis that runs through them.
        QMap<QString, QStringList> builds;
        for (detailing::Detail detail : job.document().design().details()) {
            std::ranges::sort(detail.components, {}, [&](const detailing::Component& layer) {
                const auto solution = job.document().solution(layer.id);
                const Vec3 normal = solution->frame.linear().col(2);
                return -layer.number("depth") * normal.sum();
            });
            QStringList build;
            for (const detailing::Component& layer : detail.components)
                build << layer.text("material").section(" - ", -1) + ' ' + QString::number(layer.number("thickness"));
            const QString& host = detail.components.front().host;
            builds[host] = build;
            const QString name = job.document().body(host).name;
            if (name.contains("Live Roof"))
                QVERIFY2(build.last().startsWith("Grass"), qPrintable(build.join(", ")));
            if (name.contains("Finish Floor - Ceramic"))
                QVERIFY2(build.last().startsWith("Ceramic Tile"), qPrintable(build.join(", ")));
        }
        QCOMPARE(builds["2O2Fr$t4X7Zf8NOew3FNqI"].join(", "),
                 "Plasterboard 16, Stud Layer 41, Concrete Block 193, Rigid insulation 50, Air Space 25, Brick 92");
    }

    void otherReadersAgree_data()
    {
        QTest::addColumn<QString>("file");
        for (const char* file :
             {"revit-rebar-mesh-wall-2x3.ifc", "sketchup-bsi-structural-georef-ifc4.ifc", "bsi-slab-openings-4x3.ifc"})
            QTest::newRow(file) << file;
    }

    void otherReadersAgree()
    {
        QFETCH(QString, file);
        SKIP_WITHOUT_CORPUS(corpusFile(file));
        SKIP_WITHOUT_READERS();
        Job job(contentsOf(corpusFile(file)));
        QCOMPARE(splitAll(job), QStringList());
        job.save();
        const Reading seen(job.path("saved.ifc"), Reading::Rules::Attributes);
        QCOMPARE(seen.findings(), Reading(corpusFile(file), Reading::Rules::Attributes).findings());
        for (const detailing::Component& layer : job.document().design().details().front().components) {
            const detailing::Solution ours = job.solution(layer.name);
            QCOMPARE(seen.mismatch(layer.name, ours.pieces.front().type.mesh->volume(), 1e-4, ours.box, 0.1), "");
        }
    }
};

GUSSET_TEST(LayerMappingTest)
#include "layer_mapping_test.moc"
