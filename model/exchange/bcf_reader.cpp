#include "model/base/limits.h"
#include "model/exchange/bcf.h"
#include "model/exchange/bcf_xml.h"

#include <QDir>

namespace gusset::exchange::bcf {
namespace {

constexpr std::size_t mostBcfMembers = 200'000;
constexpr std::size_t mostMemberBytes = 32 << 20;
constexpr qint64 mostXmlBytes = 256 << 20; // of all members together
constexpr double farthestMetres = limits::length / millimetresPerMetre;

geometry::Vec3 coordinatesIn(const Node& node)
{
    const auto along = [&](const char* axis) { return node.needed(axis).number(-farthestMetres, farthestMetres); };
    return {along("X"), along("Y"), along("Z")};
}

geometry::Vec3 pointIn(const Node& node)
{
    return coordinatesIn(node) * millimetresPerMetre;
}

geometry::Vec3 directionIn(const Node& node)
{
    const geometry::Vec3 direction = coordinatesIn(node);
    if (direction.norm() < 1e-9)
        throw node.error(tr("%1 has no length").arg(node.name));
    return direction.normalized();
}

std::optional<Camera> cameraIn(const Node& view)
{
    const Node* perspective = view.find("PerspectiveCamera");
    const Node* node = perspective ? perspective : view.find("OrthogonalCamera");
    if (!node)
        return std::nullopt;
    Camera camera{pointIn(node->needed("CameraViewPoint")), directionIn(node->needed("CameraDirection")),
                  coordinatesIn(node->needed("CameraUpVector"))};
    if (perspective)
        camera.fieldOfView = node->needed("FieldOfView").number(0.01, 179);
    else
        camera.height = node->needed("ViewToWorldScale").number(1e-6, farthestMetres) * millimetresPerMetre;
    return camera;
}

QStringList globalIdsIn(const std::vector<const Node*>& components)
{
    QStringList ids;
    for (const Node* component : components)
        ids << component->attribute("IfcGuid");
    ids.removeAll(QString());
    return ids;
}

void readComponents(const Node& components, Viewpoint& viewpoint)
{
    viewpoint.selected = globalIdsIn(components.all({"Selection", "Component"}));
    viewpoint.exceptions = globalIdsIn(components.all({"Visibility", "Exceptions", "Component"}));
    if (const Node* visibility = components.find("Visibility"))
        viewpoint.showsByDefault = visibility->flag("DefaultVisibility", false);
    for (const Node* colour : components.all({"Coloring", "Color"}))
        if (const QString argb = colour->attribute("Color").toUpper(); argb.size() == 8 && !argb.startsWith("FF"))
            viewpoint.seeThrough +=
                globalIdsIn(colour->all({"Component"})) + globalIdsIn(colour->all({"Components", "Component"}));
    // Version 2.0 has one list, with flags.
    for (const Node* component : components.all({"Component"})) {
        if (component->flag("Selected", false))
            viewpoint.selected += globalIdsIn({component});
        if (!component->flag("Visible", true))
            viewpoint.exceptions += globalIdsIn({component});
    }
}

Viewpoint viewpointIn(const Node& view)
{
    Viewpoint viewpoint{.guid = view.attribute("Guid"), .camera = cameraIn(view)};
    if (const Node* components = view.find("Components"))
        readComponents(*components, viewpoint);
    for (const Node* line : view.all({"Lines", "Line"}))
        viewpoint.lines.push_back({pointIn(line->needed("StartPoint")), pointIn(line->needed("EndPoint"))});
    for (const Node* plane : view.all({"ClippingPlanes", "ClippingPlane"}))
        viewpoint.clippingPlanes.push_back(
            {pointIn(plane->needed("Location")), directionIn(plane->needed("Direction"))});
    return viewpoint;
}

QDateTime timeIn(const Node& node, const char* child)
{
    return QDateTime::fromString(node.textOf(child), Qt::ISODateWithMs);
}

/// Version 2 has lists beside the topic, and version 3 has them within it.
std::vector<const Node*> eitherList(std::vector<const Node*> second, std::vector<const Node*> third)
{
    return third.empty() ? std::move(second) : std::move(third);
}

Topic topicIn(const Node& markup)
{
    const Node& node = markup.needed("Topic");
    Topic topic{.guid = node.attribute("Guid"),
                .title = node.textOf("Title"),
                .description = node.textOf("Description"),
                .type = node.attribute("TopicType"),
                .status = node.attribute("TopicStatus"),
                .priority = node.textOf("Priority"),
                .assignee = node.textOf("AssignedTo"),
                .author = node.textOf("CreationAuthor"),
                .time = timeIn(node, "CreationDate")};
    for (const Node* label : eitherList(node.all({"Labels"}), node.all({"Labels", "Label"})))
        topic.labels << label->text;
    topic.labels.removeAll(QString());
    for (const Node* each : eitherList(markup.all({"Comment"}), node.all({"Comments", "Comment"})))
        topic.comments.push_back(
            {each->attribute("Guid"), each->textOf("Author"), timeIn(*each, "Date"), each->textOf("Comment")});
    std::ranges::stable_sort(topic.comments, std::less(), &Comment::time);
    return topic;
}

class TopicReader {
public:
    TopicReader(const ZipIndex& members, QStringList& problems) : m_members(members), m_problems(problems) {}

    bool isSpent() const { return m_bytesRead > mostXmlBytes; }

    /// Gives the member's root to `take`. Errors name the member.
    template <typename Take>
    auto read(const QString& member, const char* root, const Take& take)
    {
        const QByteArray xml = m_members.read(member, mostMemberBytes);
        m_bytesRead += xml.size();
        return within(member, [&] { return take(Node::parse(xml, root)); });
    }

    /// With its index. `folder` ends in a slash.
    std::pair<int, Topic> topicAt(const QString& folder)
    {
        return read(folder + "markup.bcf", "Markup", [&](const Node& markup) {
            Topic topic = topicIn(markup);
            for (const Node* each :
                 eitherList(markup.all({"Viewpoints"}), markup.all({"Topic", "Viewpoints", "ViewPoint"})))
                addViewpoint(topic, folder, each->textOf("Viewpoint"), each->textOf("Snapshot"));
            const auto ifThere = [&](const QString& name) {
                return m_members.contains(folder + name) ? name : QString();
            };
            if (!markup.find("Viewpoints") && markup.all({"Topic", "Viewpoints"}).empty()) // as before version 2.1
                addViewpoint(topic, folder, ifThere("viewpoint.bcfv"), ifThere("snapshot.png"));
            bool hasIndex = false;
            const int index = markup.needed("Topic").textOf("Index").toInt(&hasIndex);
            return std::pair(hasIndex ? index : std::numeric_limits<int>::max(), std::move(topic));
        });
    }

private:
    void addViewpoint(Topic& topic, const QString& folder, const QString& view, const QString& snapshot)
    {
        Viewpoint viewpoint;
        bool isRead = false;
        try {
            if (!view.isEmpty() && !isSpent()) {
                viewpoint = read(QDir::cleanPath(folder + view), "VisualizationInfo", viewpointIn);
                isRead = true;
            }
        } catch (const Error& error) {
            m_problems << error.message();
        }
        if (!snapshot.isEmpty())
            viewpoint.snapshotMember = QDir::cleanPath(folder + snapshot);
        if (isRead || !snapshot.isEmpty())
            topic.viewpoints.push_back(std::move(viewpoint));
    }

    const ZipIndex& m_members;
    QStringList& m_problems;
    qint64 m_bytesRead = 0;
};

void checkBcfVersion(const Node& version)
{
    const QString id = version.attribute("VersionId");
    if (const int major = id.section('.', 0, 0).toInt(); major > 3)
        throw version.error(tr("this is BCF %1, and Gusset reads 2.0, 2.1 and 3.0").arg(id.left(20)));
}

} // namespace

Archive::Archive(const QString& path) : m_bytes(Bytes::read(path, Bytes::Access::Copy, limits::unzippedBytes))
{
    within(QDir::toNativeSeparators(path), [&] {
        if (!isZip(m_bytes.view()))
            throw Error(tr("this is no BCF file: it is not a zip archive"));
        m_members.emplace(m_bytes.view(), mostBcfMembers);
        TopicReader reader(*m_members, m_problems);
        const bool hasVersion = m_members->contains("bcf.version");
        if (hasVersion)
            reader.read("bcf.version", "Version", checkBcfVersion);

        std::vector<std::pair<int, Topic>> found;
        for (const QString& name : m_members->names()) {
            if (!name.endsWith("/markup.bcf"))
                continue;
            try {
                found.push_back(reader.topicAt(name.left(name.lastIndexOf('/') + 1)));
            } catch (const Error& error) {
                m_problems << error.message();
            }
            if (reader.isSpent())
                throw Error(tr("its XML unzips to more than the limit of %1 MiB").arg(mostXmlBytes >> 20));
        }
        if (!hasVersion && found.empty() && m_problems.isEmpty())
            throw Error(tr("this is no BCF file: it has neither bcf.version nor a topic"));
        std::ranges::stable_sort(found, [](const auto& one, const auto& other) {
            return one.first != other.first ? one.first < other.first : one.second.time < other.second.time;
        });
        for (auto& [index, topic] : found)
            m_topics.push_back(std::move(topic));
    });
}

QByteArray Archive::snapshotOf(const Viewpoint& viewpoint) const
{
    return viewpoint.snapshotMember.isEmpty() ? QByteArray()
                                              : m_members->read(viewpoint.snapshotMember, mostMemberBytes);
}

} // namespace gusset::exchange::bcf
