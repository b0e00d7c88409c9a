#include "model/adoption/adoption.h"
#include "model/adoption/bar_path.h"
#include "model/adoption/pattern_fit.h"
#include "model/catalog/rule_set.h"
#include "model/detailing/edits.h"
#include "model/detailing/pattern.h"
#include "model/document/arranging.h"
#include "model/document/checking.h"
#include "model/document/scheduling.h"
#include "model/document/search.h"
#include "model/ifc/definitions.h"
#include "tests/model/adoption/foreign_model.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QJsonDocument>
#include <QTest>

#include <random>

using namespace gusset;
using namespace gusset::test;

using geometry::Vec3;

class AdoptionTest : public QObject {
    Q_OBJECT

    static adoption::Adoption adoptAll(Job& job)
    {
        adoption::Adoption result = adoption::adopt(job.document());
        job.document().apply(result.edit);
        return result;
    }

    static QByteArray json(const QJsonValue& value)
    {
        return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).mid(1).chopped(1).replace('"', '\'');
    }

    static std::size_t scheduled(const document::Document& document)
    {
        std::size_t count = 0;
        for (const auto kind : {schedules::Kind::Fasteners, schedules::Kind::Bars})
            for (const auto& section : document::scheduleOf(document, kind).sections)
                count += section.total.values["count"].toInt();
        return count;
    }

    static QStringList propertiesOf(const document::Document& document, const QString& name)
    {
        QStringList lines;
        const ifc::Entity element = document.model().productByGlobalId(ForeignModel::idOf(name));
        for (const ifc::PropertySet& set : ifc::Definitions(document.model()).propertySetsOf(element))
            for (const ifc::PropertySet::Property& property : set.properties)
                lines << set.name + '/' + property.name + '=' + property.text;
        return lines;
    }

    static QByteArray boltedModel()
    {
        ForeignModel model;
        addBoltedPlate(model);
        return model.text();
    }

private slots:
    void findsTheMostEditablePattern_data()
    {
        QTest::addColumn<QByteArray>("pattern");
        for (const char* pattern :
             {"{'x':'2*70','y':'60'}", "{'x':'50 3*76.2 120'}", "{'x':'7*142.857'}",
              "{'circle':{'count':5,'diameter':200}}", "{'omit':[5],'x':'2*70','y':'2*60'}",
              "{'stagger':35,'x':'3*70','y':'50'}", "{'points':[[0,0],[10,70],[95,33],[140,150]]}"})
            QTest::newRow(pattern) << QByteArray(pattern);
    }

    void findsTheMostEditablePattern()
    {
        QFETCH(QByteArray, pattern);
        const geometry::Transform frame = geometry::frameFrom({1.5e9, -2e6, 300}, {1, 2, 3}, {1, 0, 0});
        const QJsonObject given = QJsonDocument::fromJson(QByteArray(pattern).replace('\'', '"')).object();
        std::vector<Vec3> points = detailing::layoutOf(given).transformed(frame).points;
        if (!given.contains("points")) // those keep the order of the file
            std::shuffle(points.begin() + 1, points.end(), std::mt19937(1));
        const auto fitted = adoption::patternThrough(points, {frame.linear().col(2), {frame.linear().col(0)}});
        QCOMPARE(json(fitted.pattern), pattern);
        VERIFY_NEAR((fitted.frame.translation() - frame.translation()).norm(), 0, 1e-3);
    }

    void findsATurnedGridWithoutAHint()
    {
        const auto fitted =
            adoption::patternThrough({{0, 0, 0}, {30, 40, 0}, {60, 80, 0}, {-80, 60, 0}, {-50, 100, 0}, {-20, 140, 0}},
                                     {.directions = {Vec3::UnitX()}});
        QCOMPARE(json(fitted.pattern), "{'x':'2*50','y':'100'}");
    }

    void adoptsAGroupOfBoltsAsDrawn()
    {
        Job job(boltedModel());
        QCOMPARE(scheduled(job.document()), 6);
        const adoption::Adoption result = adoptAll(job);
        QCOMPARE(result.adoptedPieces(), 6);
        VERIFY_NEAR(result.largestMovement(), 0, 0.01);
        QCOMPARE(result.left.size(), 1);
        QCOMPARE(result.left.front().pieces, 0);
        VERIFY_CONTAINS(result.left.front().reason, "group of holes");

        const detailing::Component bolts = job.component("Bolts");
        QCOMPARE(bolts.id, ForeignModel::idOf("Bolts"));
        QCOMPARE(bolts.host, ForeignModel::idOf("Plate"));
        QCOMPARE(
            json(bolts.values),
            "{'assembly':'shop','existingHoles':true,'flip':false,'grade':'10.9','headWashers':0,'holesOnly':false,"
            "'length':60,'nut':16,'nutWashers':1,'nuts':1,'pattern':{'x':'2*70','y':'60'},'size':'M20','type':'ISO "
            "4017'}");
        const detailing::Solution solution = job.solution("Bolts");
        QCOMPARE(solution.derived["grip"].toDouble(), 16);
        QCOMPARE(solution.derived["plies"].toInt(), 2);
        VERIFY_NEAR(solution.box.max().y(), 2013 + 12.5, 1e-6);
        VERIFY_NEAR(solution.box.min().y(), 2013 - 60, 1e-6);
        QCOMPARE(job.document().drilledElements(), {host::steel});
        QCOMPARE(scheduled(job.document()), 6);
        QCOMPARE(document::Search(job.document()).find("Bolts").size(), 1);
        for (const review::Finding& finding : document::checkAll(job.document(), catalog::RuleSet::named("en")))
            QVERIFY2(finding.rule != "spacing" && finding.rule != "clash" && finding.rule != "edge-distance",
                     qPrintable(finding.message));
        QVERIFY(adoption::adopt(job.document()).edit.empty());
    }

    void cutsNewHolesOnceTheBoltsMove()
    {
        Job job(boltedModel());
        adoptAll(job);
        job.set("Bolts", "pattern.x", "70 40");
        const detailing::Solution solution = job.solution("Bolts");
        QCOMPARE(std::ranges::find(solution.holes, ForeignModel::idOf("Plate"), &detailing::Holes::target)->cuts.size(),
                 2);
        job.set("Bolts", "size", "M16");
        QVERIFY(!job.component("Bolts").has("nut"));
    }

    void savesTheGroupWithItsPropertiesAndItsTypes()
    {
        const QByteArray received = boltedModel();
        Job job(received);
        const step::Id number = job.document().model().productByGlobalId(ForeignModel::idOf("Bolts")).id();
        adoptAll(job);
        const detailing::Component adopted = job.component("Bolts");
        const QByteArray saved = job.save();
        for (const QByteArray& line : received.split('\n'))
            if (line.contains("IFCBEAM(") || line.contains("IFCPLATE(") || line.contains("'Holes'"))
                QVERIFY2(saved.contains(line), line);
        QCOMPARE(saved.count("=IFCMECHANICALFASTENERTYPE("), 1);
        QCOMPARE(saved.count("=IFCREPRESENTATIONMAP("), 3); // ours, and one for each of the holes

        for (int round = 0; round < 2; ++round) {
            job.open(job.save());
            QCOMPARE(job.document().warnings(), QStringList());
            QVERIFY(job.component("Bolts") == adopted);
            QCOMPARE(job.document().model().productByGlobalId(adopted.id).id(), number);
            const QStringList properties = propertiesOf(job.document(), "Bolts");
            for (const char* kept : {"Maker/Finish=Zinc", "Maker/Lot=7", "Maker/Location=Workshop", "Cost/Code=X1",
                                     "Gusset_Received/Tag=tag of Bolts", "Gusset_Received/Type=Assembly"})
                QVERIFY2(properties.count(kept) == 1, kept);
            QVERIFY(!properties.contains("Maker/Finish=Black"));
            QVERIFY(adoptAll(job).adopted.empty());
            QCOMPARE(job.save(), saved);
        }
    }

    void anUndoGivesTheElementBackAndADeleteDoesNot()
    {
        const QByteArray received = boltedModel();
        Job job(received);
        const detailing::Edit edit = adoptAll(job).edit;
        const detailing::Edit removal = detailing::remove(job.document().design(), {job.component("Bolts").id});
        job.document().apply(removal);
        QCOMPARE(scheduled(job.document()), 0);
        QVERIFY(!job.save().contains("'Bolts'"));
        QVERIFY(!job.save().contains("'Zinc'"));
        job.document().apply(detailing::inverse(removal));
        job.document().apply(detailing::inverse(edit));
        QCOMPARE(job.save(), received);
    }

    void mergesLooseBoltsAndTellsWhatDiffers()
    {
        ForeignModel model;
        const ForeignModel::Bolt inch{
            .diameter = 19.05, .length = 50.8, .head = 11.906, .flats = 31.75, .washer = 0, .nut = 0};
        ForeignModel::References all;
        for (const int along : {500, 575, 650, 2500}) {
            all.push_back(model.bolts(QString("A325N at %1").arg(along), ForeignModel::onWeb(along, 0),
                                      model.boltSolids(inch), {Vec3::Zero()}, 19.05));
            model.describe(all.back(), "Site", {{"Torque", along == 575 ? "high" : "usual"}});
        }
        model.giveType(all, "Bolt", {model.propertySet("Cost", {{"Code", "X1"}})});
        Job job(model.text());
        const auto result = adoption::adopt(job.document(), {job.document().model().byId(all[2].id)});
        QCOMPARE(result.adopted.size(), 1);
        QCOMPARE(result.adopted[0].elements.size(), 3);
        VERIFY_CONTAINS(result.adopted[0].notes.join(' '), "Name, Site/Torque, Tag.");
        QCOMPARE(result.adopted[0].losses[1].globalId, ForeignModel::idOf("A325N at 575"));
        QCOMPARE(result.adopted[0].losses[1].value, "high");
        job.document().apply(result.edit);
        job.open(job.save());
        const detailing::Component bolts = job.component("A325N at 500");
        QCOMPARE(bolts.text("size") + bolts.text("grade") + bolts.text("type"), "3/4\"A325ASTM F3125");
        QCOMPARE(json(bolts.values["pattern"]), "{'x':'2*75'}");
        QCOMPARE(bolts.number("nuts", 1), 0);
        QCOMPARE(scheduled(job.document()), 4);
        QVERIFY(propertiesOf(job.document(), "A325N at 2500").contains("Cost/Code=X1"));
    }

    void neverTakesAnotherSizeAndKeepsANutInTheAir()
    {
        ForeignModel model;
        model.bolts("Odd", ForeignModel::onWeb(500, 0),
                    model.boltSolids({.diameter = 14, .head = 9, .flats = 22, .grip = 30, .nut = 11}),
                    {{0, 0, 0}, {50, 0, 0}}, 14);
        Job job(model.text());
        VERIFY_CONTAINS(adoptAll(job).adopted.at(0).notes.join(' '), "no size M14");
        job.open(job.save());
        QCOMPARE(job.component("Odd").text("size"), "M14");
        QCOMPARE(job.component("Odd").text("grade"), "Not stated");
        QCOMPARE(job.component("Odd").number("nutAt"), 30);
        QCOMPARE(job.solution("Odd").pieces.front().type.facts["diameter"].toDouble(), 14);
    }

    void leavesWhatItCannotMakeUntouched()
    {
        ForeignModel model;
        model.bolts("Rod", ForeignModel::onWeb(500), model.boltSolids({.head = 0}), {Vec3::Zero()});
        ForeignModel::References packed = model.boltSolids({});
        packed.push_back(model.cylinder(37, -5, 0).front()); // thicker than the washer under the nut
        model.bolts("Packed", ForeignModel::onWeb(900), packed, {Vec3::Zero()});
        model.describe(model.bolts("Sparse", ForeignModel::onWeb(1300), model.boltSolids({}), {Vec3::Zero()}),
                       "ElementComponentPatternQuantities", {{"Count", "4"}});
        Job job(model.text());
        const adoption::Adoption result = adoptAll(job);
        QCOMPARE(result.left.size(), 3);
        VERIFY_CONTAINS(result.left[0].reason, "no head");
        VERIFY_CONTAINS(result.left[1].reason, "would move by 1 mm");
        VERIFY_CONTAINS(result.left[2].reason, "counts 4 pieces");
        QCOMPARE(job.save(), model.text());
    }

    void readsARowAsThePattern()
    {
        ForeignModel model;
        const std::vector<Vec3> square{{50, 0, 0}, {0, 50, 0}, {-50, 0, 0}, {0, -50, 0}};
        model.bolts("Ring", ForeignModel::onWeb(500), model.boltSolids({}), square, 20,
                    {square[0], square[1], square[2], square[3], square[0]});
        model.bolts("Down", ForeignModel::onWeb(900), model.boltSolids({}), {{0, 0, 0}, {0, 60, 0}}, 20,
                    {{0, 0, 0}, {0, 60, 0}});
        Job job(model.text());
        adoptAll(job);
        QCOMPARE(json(job.component("Ring").values["pattern"]), "{'circle':{'count':4,'diameter':100}}");
        QCOMPARE(json(job.component("Down").values["pattern"]), "{'x':'60'}");
    }

    void readsItsOwnOutputWithoutParameters()
    {
        Job job;
        job.apply(detailsWith(boltedPlate()));
        const detailing::Component before = job.component("B");
        const geometry::Box3 box = job.solution("B").box;
        job.open(job.save().replace("Gusset_Parameters", "Stripped").replace("'Parameters'", "'Nothing'"));
        QCOMPARE(adoptAll(job).adoptedPieces(), 6);
        job.open(job.save());
        for (const char* key : {"pattern", "type", "size", "grade"})
            QCOMPARE(job.component("B").values[key], before.values[key]);
        QCOMPARE(job.component("B").id, before.id);
        QVERIFY(job.solution("B").box.isApprox(box, 1e-6));
        QCOMPARE(job.save().count("=IFCOPENINGELEMENT("), 1);
        QCOMPARE(job.save().count("'Qto_ElementComponentPatternQuantities'"), 2); // with the plate's
    }

    void recoversTheBendsOfFacetedBars()
    {
        ForeignModel model;
        const auto links = model.bars(
            "Ells", ForeignModel::inConcrete(),
            model.mapped(model.barSolid(facetedEll(), 12), {{0, 0, 100}, {0, 0, 200}, {0, 0, 300}, {0, 0, 450}}));
        model.describe(links, "Maker", {{"Size", "10"}});
        Job job(model.text());
        const adoption::Adoption result = adoptAll(job);
        VERIFY_NEAR(result.largestMovement(), 30 * (1 - std::cos(geometry::pi / 24)), 0.03); // a chord's sag
        const detailing::Component bars = job.component("Ells");
        QCOMPARE(bars.host, host::concrete);
        QCOMPARE(bars.text("grade"), "B500A");
        QCOMPARE(bars.number("diameter"), 10);
        QCOMPARE(bars.number("outerDiameter"), 12);
        QCOMPARE(bars.number("mandrel"), 50);
        QCOMPARE(bars.values["path"].toArray().size(), 3);
        QCOMPARE(json(bars.values["pattern"]), "{'x':'2*100 150'}");
        const double length = 600 - 60 + 15 * geometry::pi;
        VERIFY_NEAR(job.solution("Ells").derived["length"].toDouble(), length, 0.01);
        VERIFY_NEAR(job.solution("Ells").mass(), 4 * length * 25 * geometry::pi * 7850e-9, 1e-4);
    }

    void keepsSharpCornersAndSplitsUnequalBarsWithoutAHost()
    {
        ForeignModel model;
        ForeignModel::References items = model.mapped(model.barSolid({{0, 0, 0}, {900, 0, 0}}, 16), {{0, -200, 0}});
        for (const auto item :
             model.mapped(model.barSolid({{0, 0, 0}, {500, 0, 0}, {500, 0, 300}}, 16), {{0, 0, 0}, {0, 150, 0}}))
            items.push_back(item);
        model.bars("Mixed", geometry::Transform(Eigen::Translation3d(9000, 0, 0)), items);
        Job job(model.text());
        QCOMPARE(adoptAll(job).adopted.size(), 2);
        job.open(job.save());
        const detailing::Component bent = *job.document().design().component(ForeignModel::idOf("Mixed"));
        QVERIFY(bent.host.isEmpty() && bent.flag("sharp"));
        QCOMPARE(job.document().solution(bent.id)->derived["length"].toDouble(), 800);
        QCOMPARE(scheduled(job.document()), 3);
        QStringList unchecked;
        for (const review::Finding& finding : document::checkAll(job.document(), catalog::RuleSet::named("en")))
            if (finding.componentId == bent.id && finding.severity == review::Finding::Severity::NotChecked)
                unchecked << finding.rule;
        QCOMPARE(unchecked, QStringList({"cover", "mandrel", "hook-tail"}));
    }

    void findsTheBackOfAHookWhoseLegsRunIntoIt()
    {
        std::vector<Vec3> hook{{-500, -60, 0}, {2, -60, 0}};
        for (int degrees = -80; degrees <= 80; degrees += 10)
            hook.emplace_back(Eigen::AngleAxisd(degrees * geometry::pi / 180, Vec3::UnitZ()) * Vec3(60, 0, 0));
        hook.insert(hook.end(), {{2, 60, 0}, {-100, 60, 0}});
        const detailing::Rod rod = adoption::rodFollowing(hook, 20);
        QCOMPARE(rod.corners.size(), 4);
        VERIFY_NEAR(rod.corners[1].x(), 60, 1e-3);
        VERIFY_NEAR(rod.bendRadius, 60, 0.02);
    }

    void adoptsAStudOnItsTip()
    {
        ForeignModel model;
        ForeignModel::References stud = model.cylinder(19, 0, 90);
        stud.push_back(model.cylinder(32, 90, 100).front());
        model.bolts("Shear studs", ForeignModel::onWeb(500, 0), stud, {{0, 0, 0}, {150, 0, 0}}, 19);
        model.bolts("Rivets", ForeignModel::onWeb(1500, 0), stud, {{0, 0, 0}, {150, 0, 0}}, 19);
        Job job(model.text());
        VERIFY_CONTAINS(adoptAll(job).left.at(0).reason, "round head");
        QCOMPARE(job.component("Shear studs").host, host::steel);
        QCOMPARE(job.component("Shear studs").text("type"), "ISO 13918");
        QCOMPARE(job.component("Shear studs").number("length"), 100);
        VERIFY_NEAR(job.solution("Shear studs").box.max().y(), 2103, 1e-3);
    }

    void tellsDrawnHolesAndSlotsFromTheBolt()
    {
        ForeignModel model;
        for (const bool isSlotted : {false, true}) {
            ForeignModel::References solids = model.boltSolids({.grip = 6});
            solids.push_back(isSlotted ? model.slot(-6, 0) : model.cylinder(24, -6, 0).front());
            model.describe(model.bolts(isSlotted ? "Slotted" : "Wide", ForeignModel::onWeb(isSlotted ? 500 : 1500, 0),
                                       solids, {{0, 0, 0}, {80, 0, 0}}),
                           "Maker", {{"Bolt hole diameter", isSlotted ? "22" : "24"}});
        }
        Job job(model.text());
        VERIFY_CONTAINS(adoptAll(job).adopted.at(1).notes.join(' '), "slots");
        QCOMPARE(job.component("Wide").number("hole"), 24);
        QCOMPARE(job.solution("Wide").holes.size(), 1);
        QVERIFY(job.solution("Slotted").holes.empty());
    }

    void dropsAnEmptiedAssemblyAndRenewsRepeatedIds()
    {
        ForeignModel model;
        ForeignModel::References twins;
        for (const double level : {100.0, 1000.0})
            twins.push_back(
                model.bars("Twin", ForeignModel::inConcrete(),
                           model.mapped(model.barSolid(facetedEll(), 12), {{0, 0, level}, {0, 0, level + 100}})));
        model.describe(twins[1], "Maker", {{"Pour", "second"}});
        const auto cage = model.rooted("IfcElementAssembly", "Old cage", {});
        model.rooted("IfcRelAggregates", "Parts", {{"RelatingObject", cage}, {"RelatedObjects", twins}});
        Job job(model.text());
        const adoption::Adoption result = adoptAll(job);
        job.open(job.save());
        QCOMPARE(job.document().warnings(), QStringList());
        QCOMPARE(job.document().design().details().at(0).name, "Old cage");
        const ifc::Model& saved = job.document().model();
        QCOMPARE(saved.all("IfcElementAssembly").size(), 1);
        QVERIFY(!saved.productByGlobalId(ForeignModel::idOf("Twin")));
        QCOMPARE(ifc::Definitions(saved).propertySetsOf(saved.productByGlobalId(result.adopted.at(1).id)).at(0).name,
                 "Maker");
    }

    void aMirroredCopyIsNotAdoptedAndNeedsNoHost()
    {
        ForeignModel model;
        model.bars("Ells", geometry::Transform(Eigen::Translation3d(9000, 0, 0)),
                   model.mapped(model.barSolid(facetedEll(), 12), {{0, 0, 0}, {0, 0, 150}}));
        Job job(model.text());
        adoptAll(job);
        const document::Bundle bundle = document::bundleOf(job.document(), {ForeignModel::idOf("Ells")});
        QVERIFY(!document::clipboardText(job.document(), bundle).contains("adopted"));
        QVERIFY(!errorOf([&] { document::repeatedAt(job.document(), bundle, {500}, false); }).isEmpty());
        QVERIFY(!errorOf([&] { job.set("Ells", "shape", "straight"); }).isEmpty());
        job.document().apply(
            document::mirrored(job.document(), bundle, document::Mirror::OwnY, document::Original::Keep).edit);
        QCOMPARE(job.component("Ells 1").adopted, QStringList());
        QCOMPARE(scheduled(job.document()), 4);
    }

    void reportsOnTheCommandLine()
    {
        const Job job;
        writeFile(job.path("in.ifc"), boltedModel());
        const Run run = runProgram(binaryPath("gusset"), {"adopt", job.path("in.ifc"), "-o", job.path("out.ifc"),
                                                          "--json", "--no-host-holes"});
        const QJsonDocument report = QJsonDocument::fromJson(run.output);
        QCOMPARE(json(report["pieces"]), "{'adopted':6,'left':0,'total':6}");
        QCOMPARE(report["adopted"][0]["pattern"], "grid");
        QCOMPARE(report["left"][0]["globalId"], ForeignModel::idOf("Holes"));
        QVERIFY(contentsOf(job.path("out.ifc")).contains("Gusset_Parameters"));
        QVERIFY(!contentsOf(job.path("out.ifc")).contains("IFCOPENINGELEMENT"));
    }

    void keepsTheRoundHeadOfABolt()
    {
        ForeignModel model;
        ForeignModel::References solids = model.boltSolids({.head = 0});
        solids.push_back(model.cylinder(33, 0, 11).front());
        model.bolts("Round", ForeignModel::onWeb(500), solids, {{0, 0, 0}, {80, 0, 0}});
        Job job(model.text());
        QCOMPARE(adoptAll(job).adoptedPieces(), 2);
        QCOMPARE(job.component("Round").number("headDiameter"), 33);
        QCOMPARE(job.component("Round").number("head"), 11);
    }

    void followsARingWithOneBend()
    {
        std::vector<Vec3> ring;
        for (int step = 0; step <= 350; ++step)
            ring.emplace_back(Eigen::AngleAxisd(step * geometry::pi / 180, Vec3::UnitZ()) * Vec3(400, 0, 0));
        const detailing::Rod rod = adoption::rodFollowing(ring, 10);
        QCOMPARE(rod.corners.size(), 6);
        VERIFY_NEAR(rod.bendRadius, 400, 0.02);
    }

    void adoptsMostOfTheCorpusAndCountsTheSame()
    {
        const QString any = corpusFile("index.tsv");
        SKIP_WITHOUT_CORPUS(any);
        std::size_t adopted = 0;
        std::size_t left = 0;
        for (const QFileInfo& file :
             QFileInfo(any).dir().entryInfoList({"*rebar*.ifc", "*reinforcing*.ifc", "*bolts*.ifc", "sds2*.ifc"})) {
            Job job(contentsOf(file.filePath()));
            const std::size_t before = scheduled(job.document());
            const adoption::Adoption result = adoptAll(job);
            adopted += result.adoptedPieces();
            left += result.leftPieces();
            job.open(job.save());
            QVERIFY2(scheduled(job.document()) == before, qPrintable(file.fileName()));
            QVERIFY2(adoption::adopt(job.document()).edit.empty(), qPrintable(file.fileName()));
            for (const adoption::Adopted& group : result.adopted)
                QVERIFY2(job.document().design().component(group.id), qPrintable(file.fileName()));
        }
        QVERIFY(adopted >= 19 * left);
    }
};

GUSSET_TEST(AdoptionTest)
#include "adoption_test.moc"
