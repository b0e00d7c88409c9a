#include "model/document/reviewing.h"
#include "model/exchange/bcf.h"
#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"
#include "tests/support/registry.h"
#include "tests/ui/user.h"

#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTest>
#include <QTreeWidget>

using namespace gusset;
using namespace gusset::test;
using geometry::Vec3;

namespace {

QByteArray bcfXyz(const QByteArray& name, const Vec3& value)
{
    return QString("<%1><X>%2</X><Y>%3</Y><Z>%4</Z></%1>")
        .arg(name)
        .arg(value.x())
        .arg(value.y())
        .arg(value.z())
        .toUtf8();
}

/// As another tool might write them: a plan of the beam, and a topic that only names the tube.
std::vector<ZipMember> foreignTopics()
{
    const auto component = [](const QString& id) { return "<Component IfcGuid='" + id.toUtf8() + "'/>"; };
    const auto plane = [](const Vec3& direction) {
        return "<ClippingPlane>" + bcfXyz("Location", {2, 2, 3.05}) + bcfXyz("Direction", direction) +
               "</ClippingPlane>";
    };
    return {
        {"a/markup.bcf", "<Markup><Topic><Title>Plan</Title></Topic></Markup>"},
        {"a/viewpoint.bcfv", "<VisualizationInfo><Components><Visibility DefaultVisibility='false'><Exceptions>" +
                                 component(host::steel) + "</Exceptions></Visibility></Components><OrthogonalCamera>" +
                                 bcfXyz("CameraViewPoint", {1.5, 2, 9}) + bcfXyz("CameraDirection", {0, 0, -1}) +
                                 bcfXyz("CameraUpVector", {1, 0, 0}) +
                                 "<ViewToWorldScale>0.8</ViewToWorldScale></OrthogonalCamera><ClippingPlanes>" +
                                 plane({0, 0, 1}) + plane({1, 1, 0}) + "</ClippingPlanes></VisualizationInfo>"},
        {"b/markup.bcf", "<Markup><Topic><Title>Tube</Title></Topic></Markup>"},
        {"b/snapshot.png", "no picture"},
        {"b/viewpoint.bcfv", "<VisualizationInfo><Components><Selection>" + component(host::tube) +
                                 component("0absent000000000000000") + "</Selection></Components></VisualizationInfo>"},
        {"c/markup.bcf", "<Markup>"}};
}

} // namespace

class BcfJourney : public QObject {
    Q_OBJECT

    static void chooseFile(User& user, const QString& action, const QString& path)
    {
        user.answering([&] { user.chooseFromMenu(action); },
                       [&](QDialog& dialog) {
                           auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
                           name->setText(path);
                           QTest::keyClick(name, Qt::Key_Return);
                       });
    }

    static void clickTopic(User& user, const QString& title)
    {
        auto& list = user.find<QTreeWidget>("bcfTopics");
        user.view();
        QTreeWidgetItem* item = list.findItems(title, Qt::MatchContains, 3).at(0);
        list.scrollToItem(item);
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(item).center());
    }

    static double pixelsOffCentre(const User& user, const Vec3& point)
    {
        return QLineF(user.camera().pixelOf(point), QRectF({}, user.camera().viewSize()).center()).length();
    }

private slots:
    void exportsImportsAndGoesToThePlace()
    {
        Job job;
        job.apply(detailsWith(boltedPlate()));
        job.document().apply(document::record(
            job.document(), job.document().design().details().front(),
            {review::Entry::Act::Comment, "Engineer", QDateTime::currentDateTimeUtc(), "Is <b>10</b> enough?"}));
        job.document().exportTo(job.path("detailed.ifc"), {});
        User user;
        user.open(job.path("detailed.ifc"));
        chooseFile(user, "exportBcf", job.path("ours.bcf"));
        chooseFile(user, "importBcf", job.path("ours.bcf"));
        clickTopic(user, "Is <b>10</b> enough?");
        user.screenshot("bcf-ours");
        const geometry::Box3 joint = job.solution("P").box.merged(job.solution("B").box);
        VERIFY_NEAR(pixelsOffCentre(user, joint.center()), 0, 1);
        const double shownHeight =
            user.camera().millimetresPerPixelAt(joint.center()) * user.camera().viewSize().height();
        QVERIFY(shownHeight > 290 && shownHeight < 400);
        QCOMPARE(user.window().editor().selectedIds(), (QStringList{job.component("P").id, job.component("B").id}));
        VERIFY_CONTAINS(user.find<QPlainTextEdit>("bcfText").toPlainText(), ":\nIs <b>10</b> enough?");
        QVERIFY(!user.window().editor().isModified());

        QFile file(job.path("theirs.bcf"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        writeZip(file, foreignTopics());
        file.close();
        chooseFile(user, "importBcf", file.fileName());
        VERIFY_CONTAINS(user.find<QPlainTextEdit>("bcfText").toPlainText(), "c/markup.bcf: line 1");
        clickTopic(user, "Plan");
        user.screenshot("bcf-plan");
        const document::Visibility& visibility = user.find<ui::Viewport>().visibility();
        QVERIFY(user.camera().isOrthographic() && visibility.shows(host::steel) && !visibility.shows(host::tube));
        VERIFY_NEAR(visibility.section.value().max().z(), 3050, 1e-6);
        // 400 mm along x is at the top of a view that is 800 high.
        VERIFY_NEAR(pixelsOffCentre(user, {1500, 2000, 0}), 0, 0.01);
        VERIFY_NEAR(user.camera().pixelOf({1900, 2000, 0}).y(), 0, 0.01);
        VERIFY_CONTAINS(user.find<QLabel>("bcfNotes").text(), "left out: 1");

        QTest::keyClick(&user.find<QTreeWidget>("bcfTopics"), Qt::Key_Down);
        user.screenshot("bcf-tube");
        QVERIFY(!visibility.section && visibility.shows(host::tube));
        VERIFY_NEAR(pixelsOffCentre(user, {-3000, 0, 1500}), 0, 1);
        VERIFY_CONTAINS(user.find<QLabel>("bcfNotes").text(), "(1): 0absent000000000000000\nb/snapshot.png is damaged");
    }
};

GUSSET_TEST(BcfJourney)
#include "bcf_journey_test.moc"
