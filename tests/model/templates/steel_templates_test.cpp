#include "model/document/checking.h"
#include "model/document/connections.h"
#include "model/templates/seating.h"
#include "tests/model/templates/steel_audit.h"
#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/registry.h"

#include <QJsonDocument>
#include <QTest>

namespace gusset::test {
namespace {

using geometry::Vec3;

const Vec3 siteOfJoint(20000, 20000, 0); // away from the hosts of the test model

QJsonArray triple(const Vec3& vector)
{
    return {vector.x(), vector.y(), vector.z()};
}

QJsonObject linear(const QString& section, const Vec3& start, const Vec3& along, const Vec3& up)
{
    return {{"kind", "beam"},
            {"section", section},
            {"length", 3000},
            {"frame", QJsonObject{{"origin", triple(siteOfJoint + start)},
                                  {"x", triple(along)},
                                  {"z", triple(up - up.dot(along.normalized()) * along.normalized())}}}};
}

/// Along x, from `start`.
QJsonObject girder(const QString& section, double start, double height = 0)
{
    return linear(section, {start, 0, height}, Vec3::UnitX(), Vec3::UnitZ());
}

/// It passes the origin, with a flange or its web toward x.
QJsonObject post(const QString& section, bool showsFlange = true, double foot = -1500)
{
    return linear(section, {0, 0, foot}, Vec3::UnitZ(), showsFlange ? Vec3::UnitX() : Vec3::UnitY());
}

QJsonObject footing(double size, double depth)
{
    return {{"kind", "footing"},
            {"length", size},
            {"width", size},
            {"depth", depth},
            {"frame", QJsonObject{{"origin", triple(siteOfJoint)}}}};
}

double listed(const QString& section, const QString& key)
{
    const catalog::Entry entry = catalog::Lookup().get("sections", {}, section);
    return entry.numberOr(key, entry.numberOr("diameter", 0));
}

/// A template on members A, B and so on.
struct Trial {
    Trial(const QString& recipe, const QList<QJsonObject>& hosts, const QJsonObject& values = {})
    {
        QJsonArray details;
        QStringList names;
        for (QJsonObject host : hosts) {
            names << QChar('A' + static_cast<int>(names.size()));
            host["name"] = names.last();
            details.append(QJsonObject{{"components", QJsonArray{host}}});
        }
        job.apply(QJsonDocument(QJsonObject{{"format", 1}, {"details", details}}).toJson());
        QStringList members;
        for (const QString& name : names.first(templates::recipeNamed(recipe)->picks.size()))
            members << job.component(name).id;
        error = errorOf([&] {
            job.document().apply(document::addFromTemplate(job.document(), recipe, members, values));
            detail = job.document().design().details().back();
            const document::TemplateSheet sheet = document::sheetOf(job.document(), detail);
            chosen = sheet.chosen;
            notes = sheet.notes.join(' ');
        });
    }

    detailing::Solution part(const QString& slot)
    {
        const auto found = std::ranges::find(detail.components, slot, &detailing::Component::slot);
        return found == detail.components.end() ? detailing::Solution() : *job.document().solution(found->id);
    }

    bool fills(const QString& slot, const Vec3& low, const Vec3& high)
    {
        const geometry::Box3 box = part(slot).box;
        return (box.min() - siteOfJoint - low).norm() < 0.02 && (box.max() - siteOfJoint - high).norm() < 0.02;
    }

    /// Clashes count only when no member is yet to be cut.
    QString faults()
    {
        if (!error.isEmpty())
            return error;
        SteelAudit audit(job.document(), detail);
        if (!notes.contains("must be"))
            audit.checkClashes();
        audit.faults.removeDuplicates();
        return audit.faults.join("; ");
    }

    /// The errors by a rule set, and the warnings that `counts`. Uncut members are bound to be in the way.
    QString findings(const catalog::RuleSet& rules, const std::function<bool(const review::Finding&)>& counts)
    {
        QStringList lines;
        const bool isCut = !notes.contains("must be");
        for (const review::Finding& each : document::checkAll(job.document(), rules))
            if ((each.isOpenError() || (each.severity == review::Finding::Severity::Warning && counts(each))) &&
                (isCut || (each.rule != "clash" && each.rule != "spanner-room")))
                lines << QString("[%1 %2 %3 %4/%5]")
                             .arg(rules.name(), each.componentName, each.message)
                             .arg(each.measured.value_or(0))
                             .arg(each.required.value_or(0));
        return lines.join(' ');
    }

    Job job;
    detailing::Detail detail;
    QJsonObject chosen;
    QString notes;
    QString error;
};

QStringList sectionsOf(const QStringList& families)
{
    QStringList names;
    for (const QString& family : families)
        names << catalog::Lookup().names("sections", family);
    return names;
}

} // namespace

class SteelTemplatesTest : public QObject {
    Q_OBJECT

private slots:
    void limitsFollowTheStandards()
    {
        const detailing::BoltLimits en(catalog::RuleSet::named("en"), 20, 22);
        VERIFY_NEAR(en.end().value, 26.4, 1e-9);
        VERIFY_NEAR(en.pitch().value, 48.4, 1e-9);
        VERIFY_NEAR(en.gauge().value, 52.8, 1e-9);
        QCOMPARE(en.mostEdge(10, true)->value, 80);
        QVERIFY(!en.mostEdge(10, false));
        QCOMPARE(en.mostSpacing(20)->value, 200);
        QCOMPARE(en.largestHole("short slot").value, 26);
        VERIFY_CONTAINS(en.edge().clause, "Table 3.3");
        const detailing::BoltLimits us(catalog::RuleSet::named("us"), 19.05, 20.6375);
        VERIFY_NEAR(us.edge().value, 25.4, 1e-9);
        VERIFY_NEAR(us.pitch().value, 50.8, 1e-9);
        QCOMPARE(us.mostEdge(10, true)->value, 120);
        QCOMPARE(detailing::BoltLimits(catalog::RuleSet::named("us"), 24, 26).largestHole("normal").value, 27);
        QCOMPARE(detailing::BoltLimits(catalog::RuleSet::named("us"), 40, 43).edge().value, 50);
    }

    void finPlateByHand()
    {
        Trial trial("fin-plate", {girder("IPE 300", 110), post("HEB 200")});
        QCOMPARE(trial.faults() + trial.notes, "");
        QVERIFY(trial.fills("plate", {100, -13.55, -110}, {190, -3.55, 110}));
        QCOMPARE(trial.part("bolts").count(), 3U);
        QCOMPARE(trial.part("bolts").derived["grip"].toDouble(), 17.1);
        QCOMPARE(trial.part("inner weld").derived["length"].toDouble(), 220);
        Trial edited("fin-plate", {girder("IPE 300", 110), post("HEB 200")},
                     {{"side", "right"}, {"size", "M16"}, {"rows", 2}, {"top", 70}});
        QCOMPARE(edited.faults(), "");
        QVERIFY(edited.fills("plate", {100, 3.55, -15}, {180, 11.55, 115}));
        QVERIFY(!edited.chosen.contains("size"));
    }

    void saysWhatMustBeCut()
    {
        VERIFY_CONTAINS(Trial("fin-plate", {girder("IPE 300", 0), post("HEB 200")}).notes,
                        "A must be cut back by 110 mm");
        VERIFY_CONTAINS(Trial("end-plate", {girder("IPE 300", 100), post("HEB 200")}).notes,
                        "A must be cut back by 12 mm");
        // The flange of IPE 400 reaches 90 mm out and is 13.5 mm thick, and its root ends 34.5 mm down.
        Trial notched("fin-plate",
                      {girder("IPE 300", 14.3, 50), linear("IPE 400", {0, -1500, 0}, Vec3::UnitY(), Vec3::UnitZ())});
        VERIFY_CONTAINS(notched.notes, "A must be notched at the top, 90 mm long and 30 mm deep");
        QCOMPARE(notched.faults(), "");
        VERIFY_CONTAINS(Trial("fin-plate", {girder("HEA 200", 20), post("HEB 200", false)}).notes,
                        "top flange of A must be trimmed");
    }

    void saysWhyItCannotFit()
    {
        VERIFY_CONTAINS(Trial("fin-plate", {girder("IPE 300", 110), post("HEB 200")},
                              {{"rows", 5}, {"size", "M20"}, {"pitch", 70}, {"edge", 40}})
                            .error,
                        "111.4 mm too little");
        VERIFY_CONTAINS(Trial("fin-plate", {girder("IPE 300", 700), post("HEB 200")}).error, "stops 600 mm short of B");
        VERIFY_CONTAINS(Trial("fin-plate", {girder("SHS 100x100x5", 110), post("HEB 200")}).error, "no web");
        VERIFY_CONTAINS(Trial("end-plate", {girder("IPE 300", 110), post("SHS 200x200x10")}).error, "hollow");
        VERIFY_CONTAINS(Trial("beam-splice", {girder("IPE 300", 5), girder("IPE 300", -3005, 4)}).error, "4 mm apart");
        VERIFY_CONTAINS(Trial("beam-splice", {girder("IPE 100", 5), girder("IPE 100", -3005)}).error, "too narrow");
        VERIFY_CONTAINS(Trial("base-plate", {post("HEB 200", true, 20), footing(800, 120)}).error, "16 mm too thin");
        VERIFY_CONTAINS(Trial("studs", {girder("IPE 300", 0)}, {{"lines", 3}}).error, "69 mm too narrow");
    }

    void othersByHand()
    {
        Trial end("end-plate", {girder("IPE 300", 120), post("HEB 200")}, {{"thickness", 12}});
        QCOMPARE(end.faults(), "");
        QVERIFY(end.fills("plate", {108, -85, -160}, {120, 85, 160}));
        QVERIFY(end.fills("packing", {100, -85, -160}, {108, 85, 160}));
        QCOMPARE(end.part("bolts").derived["grip"].toDouble(), 35);

        Trial cleats("double-angle-cleat", {girder("IPE 300", 110), post("HEB 200")});
        QCOMPARE(cleats.faults(), "");
        QVERIFY(cleats.fills("right cleat", {100, 3.55, -110}, {190, 93.55, 110}));
        QCOMPARE(cleats.part("web bolts").derived["plies"].toInt(), 3);

        Trial splice("beam-splice", {girder("IPE 300", 5), girder("IPE 300", -3005)});
        QCOMPARE(splice.faults(), "");
        QVERIFY(splice.fills("top plate", {-155, -75, 150}, {155, 75, 162}));

        Trial base("base-plate", {post("HEB 200", true, 45), footing(1000, 500)});
        QCOMPARE(base.faults(), "");
        QCOMPARE(base.chosen["grout"].toDouble(), 30);
        // A socket of radius 25 passes over the 7.07 leg at the washer's 3: 200 + 2 * 29.07 gives a pitch of 260.
        QVERIFY(base.fills("plate", {-170, -120, 30}, {170, 120, 45}));
        QCOMPARE(base.part("anchors").derived["embedment"].toDouble(), 250);
        Trial bare("base-plate", {post("HEB 200")});
        VERIFY_CONTAINS(bare.notes, "holes and no anchors");
        QCOMPARE(std::get<detailing::Extrusion>(bare.part("plate").pieces.at(0).type.solids.at(0)).holes.size(), 4U);
        QCOMPARE(bare.findings(catalog::RuleSet::named("en"), [](const review::Finding&) { return true; }), "");

        Trial studs("studs", {girder("IPE 300", 0), linear("HEB 100", {1425, 0, 150}, Vec3::UnitZ(), Vec3::UnitX())});
        QCOMPARE(studs.faults(), "");
        QCOMPARE(studs.part("studs").count(), 19U);
        QVERIFY(studs.fills("studs", {59, -16, 150}, {2941, 16, 250}));
    }

    void studsAreLeftOutOfEveryLine()
    {
        Trial studs("studs", {girder("HEB 300", 0), linear("HEB 100", {1425, 0, 150}, Vec3::UnitZ(), Vec3::UnitY())});
        VERIFY_CONTAINS(studs.notes, "2 of 40");
        QCOMPARE(studs.part("studs").count(), 38U);
        QCOMPARE(studs.faults(), "");
    }

    void gussetFillsACorner()
    {
        const Vec3 along(0.8, 0, 0.6);
        const QList hosts{linear("L 80x80x8", Vec3(0, 40, 0), along, Vec3::UnitZ()), post("HEB 200"),
                          girder("IPE 300", 110)};
        Trial corner("bracing-gusset", hosts);
        QCOMPARE(corner.faults(), "");
        // The brace's lower edge is 20 mm above the beam where 0.6 x - 0.8 * 40 = 170.
        VERIFY_CONTAINS(corner.notes, "A must be cut back by 337 mm");
        VERIFY_CONTAINS(corner.notes, "also welded to C");
        VERIFY_NEAR(corner.part("gusset").box.min().x() - siteOfJoint.x(), 100, 0.01);
        VERIFY_NEAR(corner.part("gusset").box.min().z(), 150, 0.01);
        QCOMPARE(corner.part("bolts").derived["grip"].toDouble(), 18);
        QCOMPARE(Trial("bracing-gusset", hosts, {{"corner", false}}).part("corner weld 1").count(), 0U);
    }

    void takesSlopeAndSkew()
    {
        QStringList faults;
        for (const char* recipe : {"fin-plate", "end-plate", "double-angle-cleat"})
            for (const Vec3& along : {Vec3(1, 0, 0.2), Vec3(1, 0, -0.1), Vec3(1, 0.15, 0), Vec3(1, -0.4, 0.1)})
                if (along.y() == 0 || recipe[0] != 'd')
                    if (Trial trial(recipe, {linear("IPE 300", Vec3(150, 0, 0) + (recipe[0] == 'e' ? 0 : 45) * along,
                                                    along, Vec3::UnitZ()),
                                             post("HEB 300")});
                        !trial.faults().isEmpty())
                        faults << QString("%1 %2 %3: %4").arg(recipe).arg(along.y()).arg(along.z()).arg(trial.faults());
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    void passesBothRuleSets_data()
    {
        QTest::addColumn<QString>("recipe");
        QTest::addColumn<QString>("rules");
        for (const templates::Recipe& recipe : templates::steelRecipes())
            for (const char* rules : {"en", "us"})
                QTest::addRow("%s %s", qPrintable(recipe.parameters.key), rules) << recipe.parameters.key << rules;
    }

    void passesBothRuleSets()
    {
        QFETCH(QString, recipe);
        QFETCH(QString, rules);
        QStringList faults;
        const auto check = [&](const QList<QJsonObject>& hosts, QJsonObject values = {}) {
            values["rules"] = rules;
            static const std::array both{catalog::RuleSet::named("en"), catalog::RuleSet::named("us")};
            Trial trial(recipe, hosts, values);
            QString found = trial.faults();
            // EN takes the hole of a half-inch bolt for oversize, and the two advise other greatest distances. The thin
            // web of a small channel allows less of those than its end plate or its gusset needs.
            const bool isWide = (recipe == "end-plate" || recipe == "bracing-gusset") &&
                                hosts.first()["section"].toString().startsWith("UPE");
            for (const catalog::RuleSet& each : both)
                found += trial.findings(each, [&](const review::Finding& warning) {
                    if (warning.aspect == "most")
                        return each.name() == rules && !isWide;
                    return each.name() == rules || warning.rule != "hole-size";
                });
            if (!found.isEmpty())
                faults << hosts.first()["section"].toString() + " on " + hosts.last()["section"].toString() + ": " +
                              found;
        };
        const QStringList open = sectionsOf({"IPE", "HEA", "HEB", "UPE"});
        const QStringList hollow = sectionsOf({"Rectangular hollow", "Circular hollow"});
        if (recipe == "studs") {
            for (const QString& section : open)
                check({girder(section, 0)});
        } else if (recipe == "beam-splice") {
            for (const QString& section : open)
                check({girder(section, 5), girder(section, -3005)}, {{"flanges", listed(section, "width") >= 100}});
        } else if (recipe == "base-plate") {
            for (const QString& section : open + hollow)
                check({post(section, true, 50), footing(1200, 600)});
        } else if (recipe == "bracing-gusset") {
            for (const QString& section : sectionsOf({"L", "UPE"}) + hollow) {
                const Vec3 along = Vec3(1, 0, 0.8).normalized();
                const double start = hollow.contains(section) ? 1000 : 550;
                check({linear(section, start * along, along, Vec3::UnitZ()), post("HEB 300")});
                check({linear(section, start * along, along, Vec3::UnitZ()), post("HEB 300"), girder("HEB 300", 160)});
            }
        } else {
            const double gap = recipe == "end-plate" ? 20 : 13;
            for (const QString& section : open) {
                check({girder(section, 120 + gap), post("HEB 240")});
                check({girder(section, 6.75 + gap), post("HEB 400", false)});
                if (listed(section, "depth") <= 400)
                    check({girder(section, 6 + gap), linear("IPE 600", {0, -1500, 0}, Vec3::UnitY(), Vec3::UnitZ())});
            }
            for (const QString& section : sectionsOf({"HEA", "HEB"}) + (recipe == "fin-plate" ? hollow : QStringList()))
                if (recipe == "fin-plate" || listed(section, "width") > 100)
                    check({girder("IPE 240", listed(section, "depth") / 2 + gap), post(section)});
        }
        for (const QString& fault : faults)
            qWarning().noquote() << fault;
        QCOMPARE(faults.size(), 0);
    }

    void detailsRealJoints_data()
    {
        QTest::addColumn<QString>("file");
        for (const char* file : {"tekla-small-frame-2x3.ifc", "tekla-steel-mini-project-2x3.ifc",
                                 "tekla-steel-bolts-schependomlaan-2x3.ifc", "sds2-aisc-sculpture-param-2x3.ifc",
                                 "revit-structural-frame-2x3.ifc", "revit-structure-schependomlaan-2x3.ifc",
                                 "revit-structure-bimcollab-2x3.ifc"})
            QTest::newRow(file) << file;
    }

    /// Every template is offered every joint. It may refuse, but what it makes must be sound.
    void detailsRealJoints()
    {
        QFETCH(QString, file);
        const QString path = corpusFile(file);
        SKIP_WITHOUT_CORPUS(path);
        document::Document model(path);
        model.load();
        const auto around = document::membersOf(model);
        const geometry::Box3 everywhere(Vec3::Constant(-1e12), Vec3::Constant(1e12));
        std::vector<detailing::Member> members;
        for (const detailing::Body& body : around->pliesIn(everywhere)) {
            errorOf([&] {
                detailing::Member member = detailing::memberOf(body);
                if (member.length > 500 && member.section.depth < 1000 &&
                    (member.section.hasWeb() || member.section.isHollow()))
                    members.push_back(std::move(member));
            });
        }

        QMap<QString, int> tried;
        QStringList faults;
        int made = 0;
        const auto offer = [&](const QString& recipe, const QStringList& ids, const QString& what) {
            if (++tried[recipe + what] > 1)
                return;
            detailing::Edit edit;
            const QString error = errorOf([&] { edit = document::addFromTemplate(model, recipe, ids); });
            if (error.isEmpty()) {
                model.apply(edit);
                const detailing::Detail& detail = model.design().details().back();
                const QString notes = document::sheetOf(model, detail).notes.join(' ');
                SteelAudit audit(model, detail);
                if (!notes.contains("must be"))
                    audit.checkClashes();
                audit.faults.removeDuplicates();
                // Where a received plate lies in the same place, the bolts take it in too.
                if (!audit.faults.isEmpty() && !notes.contains("In the way"))
                    faults << recipe + ' ' + ids.join(' ') + ' ' + what + ": " + audit.faults.join("; ");
                model.apply(detailing::inverse(edit));
                ++made;
            }
        };
        for (const detailing::Member& first : members) {
            const double rise = std::abs(first.axis().z());
            offer(rise > 0.9 ? "base-plate" : "studs", {first.body.id}, first.section.description());
            for (const detailing::Member& second : members) {
                if (&first == &second || rise > 0.95 ||
                    std::min(templates::distanceTo(second, first.start()), templates::distanceTo(second, first.end())) >
                        150)
                    continue;
                const double cosine = std::abs(first.axis().dot(second.axis()));
                const QStringList recipes = cosine > 0.999 ? QStringList{"beam-splice"}
                                            : cosine > 0.3
                                                ? QStringList{"bracing-gusset"}
                                                : QStringList{"fin-plate", "end-plate", "double-angle-cleat"};
                for (const QString& recipe : recipes)
                    offer(recipe, {first.body.id, second.body.id},
                          first.section.description() + " / " + second.section.description());
            }
        }
        for (const QString& fault : faults)
            qWarning().noquote() << fault;
        QCOMPARE(faults.size(), 0);
        QVERIFY(made > 0);
    }
};

GUSSET_TEST(SteelTemplatesTest)

} // namespace gusset::test

#include "steel_templates_test.moc"
