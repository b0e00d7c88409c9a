#include "model/detailing/kinds/hosts/sections.h"
#include "model/detailing/member.h"
#include "model/detailing/solution.h"
#include "model/geometry/boolean.h"
#include "model/geometry/frame.h"
#include "tests/support/fixtures.h"
#include "tests/support/registry.h"

#include <QTest>

namespace gusset::test {
namespace {

using geometry::Vec3;
using Shape = detailing::Section::Shape;

/// Along z.
geometry::Mesh rolled(const QString& section, double length)
{
    detailing::Extrusion solid = detailing::profileOf(catalog::Lookup().get("sections", {}, section));
    solid.depth = length;
    detailing::PieceType type{.solids = {solid}};
    type.build();
    return *type.mesh;
}

const geometry::Transform anyhow = geometry::frameFrom({5e5, -7e5, 3000}, {0.8, 0.5, 0.2}, {0.3, -0.9, 0.1});

/// As a B-rep in the world's coordinates, whose placement says nothing.
detailing::Member measuredAnyhow(const geometry::Mesh& mesh)
{
    auto placed = std::make_shared<geometry::Mesh>();
    placed->append(mesh, anyhow);
    return detailing::memberOf({.parts = {{placed, geometry::Transform::Identity()}}});
}

} // namespace

class MemberTest : public QObject {
    Q_OBJECT

private slots:
    void measuresEverySectionOfTheCatalogue()
    {
        const QMap<QString, Shape> shapes{{"I", Shape::I},
                                          {"channel", Shape::Channel},
                                          {"angle", Shape::Angle},
                                          {"hollow", Shape::Box},
                                          {"tube", Shape::Tube}};
        const catalog::Lookup catalog;
        for (const QString& name : catalog.names("sections")) {
            const catalog::Entry listed = catalog.get("sections", {}, name);
            for (const double length : {3000.0, 250.0}) {
                const detailing::Member member = measuredAnyhow(rolled(name, length));
                QVERIFY2(member.section.shape == shapes[listed.text("shape")], qPrintable(name));
                VERIFY_NEAR(member.length, length, 0.01);
                VERIFY_NEAR(std::abs(member.axis().dot(anyhow.linear().col(2))), 1, 1e-9);
                VERIFY_NEAR(member.section.web, listed.numberOr("web", listed.numberOr("wall", 0)), 0.15);
                if (!listed.has("flange"))
                    continue;
                VERIFY_NEAR(member.section.depth, listed.number("depth"), 0.01);
                VERIFY_NEAR(member.section.topFlange, listed.number("flange"), 0.01);
                VERIFY_NEAR(member.section.webTop,
                            listed.number("depth") / 2 - listed.number("flange") - listed.number("root"), 0.01);
            }
        }
    }

    void seesThroughSkewCutsAndNotches()
    {
        geometry::Mesh beam = geometry::clip(rolled("IPE 300", 900), {0, 0, 700}, Vec3(0.5, 0.3, 1).normalized());
        geometry::Mesh notch;
        notch.append(rolled("HEB 400", 150), geometry::Transform(Eigen::Translation3d(0, 330, -10)));
        const detailing::Member member = measuredAnyhow(geometry::subtract(beam, std::span(&notch, 1)));
        QVERIFY(member.section.matches(measuredAnyhow(rolled("IPE 300", 3000)).section));
        VERIFY_NEAR(member.length, 700 + 0.5 * 75 + 0.3 * 150, 0.01);
        QCOMPARE(member.section.description(), u"I 300 \u00d7 150, web 7.1, flange 10.7"_qs);
    }

    void turnsAChannelRoundWithItsEnds()
    {
        const detailing::Member member = measuredAnyhow(rolled("UPE 200", 2000));
        const detailing::Member other = member.from(member.end());
        VERIFY_NEAR(std::abs(member.section.webCentre), 37, 0.01);
        VERIFY_NEAR(
            (other.frame * Vec3(2000, other.section.webCentre, 0) - member.frame * Vec3(0, member.section.webCentre, 0))
                .norm(),
            0, 0.01);
    }
};

GUSSET_TEST(MemberTest)

} // namespace gusset::test

#include "member_test.moc"
