#include "model/detailing/edits.h"
#include "model/detailing/spacing.h"
#include "model/document/arranging.h"
#include "model/document/connections.h"
#include "model/document/picking.h"
#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace gusset;
using namespace gusset::test;

using document::Mirror;
using document::Original;
using geometry::Vec3;

namespace {

const QByteArray ringOfPlates = R"({"format": 1, "details": [{"components": [
    {"kind": "plate", "name": "A", "host": "B", "frame": {}, "outline": [[0, 0], [9, 0], [0, 9]], "thickness": 5},
    {"kind": "plate", "name": "B", "host": "A", "frame": {}, "outline": [[0, 0], [9, 0], [0, 9]], "thickness": 5}]}]})";
const QByteArray weldedPlate = R"(
    {"kind": "plate", "name": "F1", "host": "STEEL", "frame": {"origin": [3, 0, 1500], "z": [1, 0, 0], "x": [0, 0, 1]},
     "outline": [[0, 0], [100, 0], [0, 60]], "thickness": 10},
    {"kind": "weld", "name": "W1", "host": "F1", "frame": {"origin": [0, 0, 10]}, "length": 80, "throat": 4})";
const QByteArray portal = R"({"format": 1, "details": [
    {"components": [{"kind": "column", "name": "Left", "frame": {"origin": [0, 9000, 0], "x": [0, 1, 0]}, "section": "HEA 200", "length": 3000}]},
    {"components": [{"kind": "column", "name": "Right", "frame": {"origin": [4000, 9000, 0], "x": [0, 1, 0]}, "section": "HEA 200", "length": 3000}]},
    {"components": [{"kind": "beam", "name": "Girder", "frame": {"origin": [105, 9000, 2500]}, "section": "IPE 300", "length": 3790}]},
    {"name": "Fin", "template": "fin plate", "members": ["Girder", "Left"]}]})";
const QByteArray thinPlate = R"({"format": 1, "details": [{"components": [
    {"kind": "plate", "host": "A", "frame": {}, "outline": [[0, 0], [9, 0], [0, 9]], "thickness": -5}]}]})";

} // namespace

/// The plate P of boltedPlate() spans x 1450 to 1690 and z 2920 to 3080, on the web's face at y = 2003.
class ArrangingTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Job> m_job;

    document::Document& document() { return m_job->document(); }
    const detailing::Design& design() { return document().design(); }
    document::Bundle bundle(const QString& name) { return document::bundleOf(document(), {m_job->component(name).id}); }
    Vec3 middleOf(const QString& name) { return m_job->solution(name).box.center(); }

    /// The side of the upright tube at x = -2960.
    static detailing::FacePoint onTube(Job& job)
    {
        return document::pickHostFace(job.document(), {{-2000, 0, 1000}, -Vec3::UnitX()}).value().at;
    }

    /// Applies it, after checking that its inverse restores the design.
    void apply(const document::Arrangement& arrangement)
    {
        const std::vector<detailing::Detail> before = design().details();
        const detailing::Edit edit = document::completed(document(), arrangement.edit);
        document().apply(edit);
        document().apply(detailing::inverse(edit));
        QVERIFY(design().details() == before);
        document().apply(edit);
    }

private slots:
    void init()
    {
        m_job = std::make_unique<Job>();
        m_job->apply(detailsWith(boltedPlate()));
    }

    void pastesIntoAnotherModelWithWhatStandsOnIt()
    {
        const QByteArray text = document::clipboardText(document(), bundle("P"));
        Job other(hostModel("IFC2X3", Unit::FootAndDegree));
        const auto placed = document::placedOn(other.document(), document::bundleFromText(text), onTube(other));
        other.document().apply(document::addCopies(other.document(), {placed}).edit);
        other.open(other.save());

        const geometry::Box3 box = other.solution("P").box;
        VERIFY_NEAR((box.center() - Vec3(-2955, 0, 1000)).norm(), 0, 1e-3);
        VERIFY_NEAR((box.sizes() - Vec3(10, 160, 240)).norm(), 0, 1e-3); // still along its member
        QCOMPARE(other.component("P").host, host::tube);
        QCOMPARE(other.component("B").host, other.component("P").id);
        QVERIFY(other.component("P").id != m_job->component("P").id);
        QCOMPARE(other.solution("B").derived["grip"].toDouble(), 15.0);
        QCOMPARE(other.document().design().details().at(0).name, "Joint");
    }

    void theClipboardIsADetailsFile()
    {
        Job other;
        other.apply(document::clipboardText(document(), bundle("P")));
        QVERIFY(other.component("B") == m_job->component("B"));
        QCOMPARE(document::bundleFromText(document().detailsFile()).parts.size(), 2U);
    }

    void explainsABadClipboard()
    {
        const auto problemOf = [](const QString& text) { return errorOf([&] { document::bundleFromText(text); }); };
        VERIFY_CONTAINS(problemOf("Dear all,"), "holds no details");
        VERIFY_CONTAINS(problemOf(""), "holds no details");
        VERIFY_CONTAINS(problemOf("{\"format\": 1,\n\"details\": ["), "line 2");
        VERIFY_CONTAINS(problemOf("{\"format\": 9, \"details\": []}"), "newer version");
        VERIFY_CONTAINS(problemOf("{\"format\": 1, \"details\": []}"), "no components");
        VERIFY_CONTAINS(problemOf(thinPlate), "The clipboard: detail 1: component 1: thickness");
        VERIFY_CONTAINS(problemOf(ringOfPlates), "ring");
    }

    void aPlateMirroredAboutTheWebSharesItsBolts()
    {
        const auto made = document::mirrored(document(), bundle("P"), Mirror::OtherSide, Original::Keep);
        VERIFY_CONTAINS(made.notes.join(' '), "Not copied");
        apply(made);
        VERIFY_NEAR((middleOf("P 1") - Vec3(1570, 1992, 3000)).norm(), 0, 1e-3);
        QCOMPARE(design().details().size(), 1U);
        QCOMPARE(design().details()[0].components.size(), 3U);
        QCOMPARE(m_job->solution("B").derived["grip"].toDouble(), 26.0);
        VERIFY_CONTAINS(
            errorOf([&] { document::mirrored(document(), bundle("B"), Mirror::OtherSide, Original::Keep); }),
            "would lie in the original");
    }

    void boltsMirroredWithoutTheirPlateFindTheirHost()
    {
        apply(document::mirrored(document(), bundle("B"), Mirror::OtherEnd, Original::Keep));
        QCOMPARE(m_job->component("B 1").host, host::steel);
        VERIFY_NEAR(middleOf("B 1").x(), 3430, 1e-3);
    }

    void copiesAreFreeOfSeatsAndSlots()
    {
        const detailing::Detail plain = design().details()[0];
        detailing::Detail seated = document::seated(document(), plain);
        seated.seat.link = "link";
        document().apply({{plain, seated, 0}});
        apply(document::mirrored(document(), bundle("P"), Mirror::OtherEnd, Original::Keep));
        QVERIFY(design().details().at(0) == seated);
        apply(document::moveTo(document(), document::placedOn(document(), bundle("P"), onTube(*m_job))));
        QCOMPARE(design().details().size(), 2U);
        for (const detailing::Detail& detail : design().details()) {
            QVERIFY(detail.seat == detailing::Seat());
            for (const detailing::Component& component : detail.components)
                QCOMPARE(component.slot, "");
        }
    }

    void aWeldIsMirroredWithItsPlate()
    {
        m_job->apply(detailsWith(weldedPlate, "Welded"));
        const geometry::Box3 weld = m_job->solution("W1").box;
        QCOMPARE(m_job->solution("W1").notes, QStringList());
        apply(document::mirrored(document(), bundle("F1"), Mirror::OtherSide, Original::Keep));
        QCOMPARE(m_job->solution("W2").notes, QStringList());
        VERIFY_NEAR((middleOf("W2") - Vec3(weld.center().x(), 4000 - weld.center().y(), weld.center().z())).norm(), 0,
                    1e-3);
        VERIFY_NEAR(m_job->solution("W2").derived["length"].toDouble(), 80, 1e-3);
    }

    void aFinPlateMirroredToTheOtherEndFindsTheOtherColumn()
    {
        m_job->apply(portal);
        const detailing::Detail fin = design().details().back();
        apply(
            document::mirrored(document(), document::bundleOf(document(), {fin.id}), Mirror::OtherEnd, Original::Keep));
        const detailing::Detail copy = design().details().back();
        QCOMPARE(copy.name, "Fin 1");
        QCOMPARE(copy.components.size(), fin.components.size());
        QSet<QString> joined;
        for (const detailing::Component& part : copy.components) {
            const detailing::Solution solution = m_job->solution(part.name);
            const Vec3 middle = solution.box.center();
            QVERIFY2(std::ranges::any_of(
                         fin.components,
                         [&](const detailing::Component& original) {
                             return (middleOf(original.name) - Vec3(4000 - middle.x(), middle.y(), middle.z())).norm() <
                                    1e-3;
                         }),
                     qPrintable(part.name));
            QCOMPARE(solution.notes, QStringList());
            QVERIFY(part.host != m_job->component("Left").id);
            for (const auto& [first, second] : solution.joints)
                joined << first << second;
        }
        QVERIFY(joined.contains(m_job->component("Right").id) && joined.contains(m_job->component("Girder").id));
    }

    void aMemberIsPastedOnTheGroundWithItsDetails()
    {
        m_job->apply(portal);
        const auto copied = document::bundleFromText(document::clipboardText(document(), bundle("Left")));
        apply(document::addCopies(document(),
                                  {document::placedOn(document(), copied, {{}, {0, 15000, 0}, Vec3::UnitZ()})}));
        VERIFY_NEAR((middleOf("Left 1") - Vec3(0, 15000, 1500)).norm(), 0, 1e-3);
        QCOMPARE(design().detailOf(m_job->component("Left 1").id)->components.size(), 1U);
        QCOMPARE(design().hostedBy(m_job->component("Left 1").id).size(),
                 design().hostedBy(m_job->component("Left").id).size());
    }

    void keepsANameThatIsFreeAndNumbersOneThatIsNot()
    {
        m_job->set("P", "name", "P7");
        detailing::FreeNames names(design());
        QCOMPARE(names.takeLike("P8"), "P8");
        QCOMPARE(names.takeLike("P8"), "P1");
        QCOMPARE(names.takeLike("P7"), "P2");
        QCOMPARE(names.takeLike("P07"), "P07");
        QCOMPARE(names.takeLike("Joint"), "Joint 1");
    }

    void repeatsAtGapsAndByCount()
    {
        apply(document::repeatedAt(document(), bundle("P"), {600, 400}, false));
        VERIFY_NEAR(middleOf("P 2").x(), 2570, 1e-6);
        QCOMPARE(m_job->component("B 2").host, m_job->component("P 2").id);
        QCOMPARE(design().details().at(2).name, "Joint 2");
        const std::vector<double> gaps = document::gapsToSpread(document(), bundle("P"), 4);
        QCOMPARE(gaps.size(), 3U);
        VERIFY_NEAR(gaps[0], (3430 - 1570) / 3.0, 1e-6);
        VERIFY_CONTAINS(errorOf([&] { document::gapsToSpread(document(), bundle("P"), 10); }), "overlap");
        QCOMPARE(detailing::parseSpacing("2*10 50mm", Units::FeetAndInches), (std::vector<double>{254, 254, 50}));
    }

    void refusesCopiesThatLeaveTheMember()
    {
        const auto problemOf = [&](const std::vector<double>& gaps, bool backward) {
            return errorOf([&] { document::repeatedAt(document(), bundle("P"), gaps, backward); });
        };
        VERIFY_CONTAINS(problemOf({600, 600, 600, 600}, false), "Copy 4 would reach 90 mm past the end");
        VERIFY_CONTAINS(problemOf({500}, true), "Copy 1 would reach 50 mm");
        QCOMPARE(problemOf({2310}, false), "");
    }

    void movesToAnotherHostWithItsIdsAndNames()
    {
        const detailing::Detail before = design().details()[0];
        apply(document::moveTo(document(), document::placedOn(document(), bundle("P"), onTube(*m_job))));
        QCOMPARE(design().details().at(0).id, before.id);
        QCOMPARE(m_job->component("P").id, before.components[0].id);
        QVERIFY(m_job->component("B") == before.components[1]);
        VERIFY_NEAR((middleOf("P") - Vec3(-2955, 0, 1000)).norm(), 0, 1e-3);
        QCOMPARE(document().drilledElements(), QStringList{host::tube});

        const detailing::FacePoint onItself{m_job->component("P").id, {0, 0, 10}, Vec3::UnitZ()};
        VERIFY_CONTAINS(
            errorOf([&] { document::moveTo(document(), document::placedOn(document(), bundle("P"), onItself)); }),
            "cannot stand on what moves with it");
    }

    void aPartThatMovesAwayLeavesItsDetail()
    {
        apply(document::moveTo(document(), document::placedOn(document(), bundle("B"), onTube(*m_job))));
        QCOMPARE(design().details().size(), 2U);
        const detailing::FacePoint onPlate{m_job->component("P").id, {70, 30, 10}, Vec3::UnitZ()};
        apply(document::moveTo(document(), document::placedOn(document(), bundle("B"), onPlate)));
        QCOMPARE(design().details().size(), 1U);
        VERIFY_NEAR(middleOf("B").x(), 1570, 1e-3);
    }
};

GUSSET_TEST(ArrangingTest)
#include "arranging_test.moc"
