#include "model/detailing/kind.h"
#include "tests/support/fixtures.h"
#include "tests/support/registry.h"
#include "tests/ui/user.h"

#include <QLabel>
#include <QTemporaryDir>
#include <QTest>

using namespace gusset;
using document::Item;
using geometry::Vec3;

/// From File > New to a saved file, by mouse and keyboard alone: places the simple hosts, and one of each kind on them.
class EveryToolJourney : public QObject {
    Q_OBJECT

    std::unique_ptr<test::User> m_user;
    QTemporaryDir m_folder;
    QSet<QString> m_kindsPlaced;
    QHash<QString, Item> m_hosts;

    const detailing::Design& design() const { return m_user->document().design(); }

    void placeOnGround(const QString& name, const QString& tool, const Vec3& point)
    {
        m_user->chooseFromMenu(tool);
        m_user->click(m_user->camera().pixelOf(point).toPoint());
        m_hosts[name] = m_user->selection().at(0);
        const detailing::Component& member = *design().component(m_hosts[name].id);
        m_kindsPlaced << member.kind;
        QCOMPARE(member.host, "");
        VERIFY_NEAR((member.frame.origin - point).head<2>().norm(), 0, 1e-6);
    }

    void placeHosts()
    {
        placeOnGround("slab", "slab", {4000, 500, 0});
        placeOnGround("footing", "footing", {0, 0, 0});
        placeOnGround("steel", "beam", {-1000, -2000, 0});
        m_user->enter("length", "900");
        placeOnGround("concrete", "beam", {2000, -2500, 0});
        m_user->choose("section", "rectangle");
        QCOMPARE(design().component(m_hosts["concrete"].id)->number("width"), 300.0);
        m_user->enter("length", "1500");
        placeOnGround("wall", "wall", {3000, 5500, 0});
        placeOnGround("column", "column", {-1500, 3000, 0});
        m_user->press(Qt::Key_Escape);
        m_user->chooseFromMenu("forgetValues");
        m_user->press(Qt::Key_F);
        m_user->screenshot("tools-hosts");
    }

    static QString hostFor(const ui::ToolEntry& tool)
    {
        if (tool.key == "layers")
            return "wall";
        if (tool.key.contains("mesh"))
            return "slab";
        if (tool.key.contains("anchor") || tool.key.contains("cast-in"))
            return "footing";
        return tool.family == "bars" || isDriven(tool) || tool.key == "bracket" || tool.key == "shoe" ? "concrete"
                                                                                                      : "steel";
    }

    static bool isDriven(const ui::ToolEntry& tool)
    {
        return QStringList{"screws", "nails", "staples", "dowels"}.contains(tool.key);
    }

    static bool goesThroughPlate(const ui::ToolEntry& tool)
    {
        return tool.family == "fasteners" && !QStringList{"holes", "studs", "weld", "butt-weld"}.contains(tool.key);
    }

    /// Tighter than the solution's own.
    geometry::Box3 boxOf(const Item& item) const
    {
        const detailing::Solution& solution = *m_user->document().solution(item.id);
        geometry::Box3 box;
        for (const detailing::PieceSet& set : solution.pieces)
            for (const Vec3& point : set.points)
                for (const Vec3& vertex : set.type.mesh->vertices)
                    box.extend(solution.placement * (point + vertex));
        return box;
    }

    QPoint pixelAt(const Vec3& point) const { return m_user->camera().pixelOf(point).toPoint(); }

    /// The middle of the side of an item's box that faces along an axis.
    Vec3 middleOfSide(const Item& item, int axis) const
    {
        Vec3 point = boxOf(item).center();
        point[axis] = boxOf(item).max()[axis];
        return point;
    }

    Item place(const QString& tool, QPoint pixel)
    {
        m_user->chooseFromMenu(tool);
        m_user->click(pixel);
        return m_user->selection().at(0);
    }

    void zoomTo(const Item& item)
    {
        m_user->clickInTree(item);
        m_user->press(Qt::Key_Z);
        m_user->view();
    }

    struct Target {
        Item host;
        QPoint pixel;
        Item joined; ///< to the host, by a fastener or a weld
    };

    /// Places what the tool needs on a member, and finds where a detailer would click.
    Target prepare(const ui::ToolEntry& tool, const Item& member)
    {
        if (tool.key == "section-links")
            return {member, pixelAt(middleOfSide(member, 0))};
        if (tool.key == "studs" || tool.key.contains("tendons") || hostFor(tool) == "footing") {
            const QPoint top = pixelAt(middleOfSide(member, 2));
            if (!goesThroughPlate(tool))
                return {member, top};
            const Item plate = place("plate", top);
            return {plate, pixelAt(middleOfSide(plate, 2)), member};
        }
        if (tool.key == "butt-weld") {
            const Item spliced = place("beam", pixelAt(middleOfSide(member, 0)));
            return {member, pixelAt(middleOfSide(member, 0) + Vec3(-20, 0, 150)), spliced};
        }
        const QPoint middle = m_user->middleOfFace(member);
        if (tool.key == "weld") { // on the web, beside the stiffener
            const Item stiffener = place("stiffener", middle);
            return {member, pixelAt(middleOfSide(stiffener, 0) + Vec3(25, -3.55, 0)), stiffener};
        }
        if (!goesThroughPlate(tool))
            return {member, middle};
        const Item plate = place("plate", middle);
        return {plate, m_user->middleOfFace(plate), member};
    }

    void checkPlaced(const ui::ToolEntry& tool, const Target& target, const Item& placed)
    {
        const detailing::Solution& solution = *m_user->document().solution(placed.id);
        const QByteArray what = (tool.key + ": " + solution.notes.join(' ')).toUtf8();
        QVERIFY2(design().component(placed.id)->host == target.host.id && solution.count() > 0, what);
        // A strand's axis runs to the end faces, so a sloping one shows there by less than its radius.
        const Vec3 atEnds(tool.key.contains("tendons") ? 12.5 / 2 : 0, 0, 0);
        const geometry::Box3 host = boxOf(target.host);
        if (tool.family == "bars")
            QVERIFY2(geometry::Box3(host.min() - atEnds, host.max() + atEnds).contains(boxOf(placed)), what);
        if (tool.key == "section-links") // 300 by 500, less 25 of cover all round
            VERIFY_NEAR((boxOf(placed).sizes().tail<2>() - geometry::Vec2(250, 450)).norm(), 0, 0.5);
        if (tool.family == "fasteners")
            QVERIFY2(solution.notes.isEmpty(), what);
        if (!target.joined.id.isEmpty()) {
            QVERIFY2(solution.joints.size() == 1, what);
            QCOMPARE(QSet({solution.joints[0].first, solution.joints[0].second}),
                     QSet({target.host.id, target.joined.id}));
        }
        if (tool.key == "butt-weld") // the flange of an IPE 300
            QCOMPARE(std::pair(solution.derived["length"].toDouble(), solution.derived["penetration"].toDouble()),
                     std::pair(150.0, 10.7));
        else if (tool.key.contains("weld"))
            QVERIFY2(solution.derived["length"].toDouble() > 200, what);
    }

    /// Leaves the component in place.
    void use(const ui::ToolEntry& tool)
    {
        const Item member = m_hosts[hostFor(tool)];
        zoomTo(member);
        m_user->press(Qt::Key_Escape);
        const Target target = prepare(tool, member);
        m_user->press(Qt::Key_Escape);
        const QImage bare = m_user->view();
        m_user->chooseFromMenu(tool.key);
        if (tool.key == "outline") {
            for (const QPoint offset : {QPoint(), QPoint(70, 10), QPoint(30, 40)})
                m_user->click(target.pixel + offset);
        }
        m_user->click(target.pixel);
        QVERIFY2(m_user->selection().size() == 1, qPrintable(tool.key + ": " + m_user->find<QLabel>("hint").text()));
        const Item placed = m_user->selection().front();
        checkPlaced(tool, target, placed);
        m_kindsPlaced << design().component(placed.id)->kind;
        QVERIFY2(m_user->view() != bare, qPrintable(tool.key));
        m_user->press(Qt::Key_Z);
        m_user->screenshot("tools-" + tool.key);
        m_user->enter("name", "Placed by " + tool.key);
        QCOMPARE(design().component(placed.id)->name, "Placed by " + tool.key);
        if (tool.key == "cast-in-plate" || tool.key.contains("weld")) { // the selection hides their own colours
            m_user->clickInTree(m_hosts["column"]);
            m_user->screenshot("tools-" + tool.key + "-unselected");
        }
    }

    /// The stiffener meets the web over 278.6 less two snipes of 20, and a flange over 71.45 less one.
    void weldFromTheStiffener()
    {
        zoomTo(m_hosts["steel"]);
        const Item stiffener = place("stiffener", m_user->middleOfFace(m_hosts["steel"]));
        const Vec3 middle = middleOfSide(stiffener, 0);
        for (const auto& [offset, length] : {std::pair(Vec3(0, -20, 0), 238.6), std::pair(Vec3(0, -55, -125), 51.45)}) {
            const Item weld = place("weld", pixelAt(middle + offset));
            QCOMPARE(design().component(weld.id)->host, stiffener.id);
            QCOMPARE(m_user->document().solution(weld.id)->joints.size(), 1U);
            VERIFY_NEAR(m_user->document().solution(weld.id)->derived["length"].toDouble(), length, 0.2);
        }
        m_user->screenshot("tools-weld-from-part");
    }

private slots:
    void placesOneOfEachKind()
    {
        m_user = std::make_unique<test::User>();
        m_user->chooseFromMenu("newIFC4X3_ADD2");
        m_user->waitUntilLoaded();
        placeHosts();
        const std::vector<detailing::Detail> hosts = design().details();
        for (const ui::ToolEntry& tool : ui::toolEntries()) {
            if (QTest::currentTestFailed() || tool.key == "select" || tool.key == "measure" ||
                (tool.family == "beam" && tool.key != "layers"))
                continue;
            use(tool);
            if (tool.key == "layers" || QTest::currentTestFailed())
                continue;
            m_user->clickButton("undo");
            m_user->clickButton("undo");
            if (goesThroughPlate(tool) || tool.key.contains("weld"))
                m_user->clickButton("undo");
            QVERIFY(design().details() == hosts);
        }
        for (const detailing::Kind& kind : detailing::kinds())
            QVERIFY2(m_kindsPlaced.contains(kind.key), qPrintable(kind.key));

        weldFromTheStiffener();

        m_user->saveAs(m_folder.filePath("new.ifc"));
        const ifc::Model saved(test::contentsOf(m_folder.filePath("new.ifc")));
        QCOMPARE(saved.schemaName(), "IFC4X3_ADD2");
        QCOMPARE(saved.all("IfcBeam").size(), 2U);
        QCOMPARE(saved.all("IfcBuildingElementPart").size(), 3U);
    }

    void cleanup() { m_user.reset(); }
};

GUSSET_TEST(EveryToolJourney)
#include "every_tool_journey_test.moc"
