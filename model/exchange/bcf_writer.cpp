#include "model/base/atomic_save.h"
#include "model/base/global_id.h"
#include "model/base/quantity.h"
#include "model/exchange/bcf.h"

#include <QUuid>
#include <QXmlStreamWriter>

namespace gusset::exchange::bcf {
namespace {

/// XML cannot hold most control codes in any form, so each becomes the symbol that stands for it.
QString withoutControlCodes(const QString& text)
{
    constexpr char32_t firstSymbol = 0x2400;
    std::u32string letters = text.toStdU32String();
    for (char32_t& letter : letters) {
        if (letter < ' ' && letter != '\t' && letter != '\n' && letter != '\r')
            letter += firstSymbol;
        else if (letter == 0xFFFE || letter == 0xFFFF || QChar::isSurrogate(letter))
            letter = QChar::ReplacementCharacter;
    }
    return QString::fromStdU32String(letters);
}

class XmlFile {
public:
    using Attributes = std::initializer_list<std::pair<const char*, QString>>;

    XmlFile()
    {
        m_writer.setAutoFormatting(true);
        m_writer.writeStartDocument();
    }

    /// Empty attributes are left out.
    void element(const char* name, Attributes attributes, const std::function<void()>& contents = {})
    {
        m_writer.writeStartElement(name);
        for (const auto& [key, value] : attributes)
            if (!value.isEmpty())
                m_writer.writeAttribute(key, withoutControlCodes(value));
        if (contents)
            contents();
        m_writer.writeEndElement();
    }
    void text(const char* name, const QString& value) { m_writer.writeTextElement(name, withoutControlCodes(value)); }
    void textIfAny(const char* name, const QString& value)
    {
        if (!value.isEmpty())
            text(name, value);
    }
    void time(const char* name, const QDateTime& value) { text(name, value.toUTC().toString(Qt::ISODate)); }
    void number(const char* name, double value) { text(name, formatNumber(value, 9)); }
    void direction(const char* name, const geometry::Vec3& value)
    {
        element(name, {}, [&] {
            number("X", value.x());
            number("Y", value.y());
            number("Z", value.z());
        });
    }
    void point(const char* name, const geometry::Vec3& value) { direction(name, value / millimetresPerMetre); }
    void components(const char* name, Attributes attributes, const QStringList& globalIds)
    {
        if (globalIds.isEmpty())
            return;
        element(name, attributes, [&] {
            for (const QString& id : globalIds)
                element("Component", {{"IfcGuid", id}});
        });
    }

    QByteArray finished()
    {
        m_writer.writeEndDocument();
        return m_bytes;
    }

private:
    QByteArray m_bytes;
    QXmlStreamWriter m_writer{&m_bytes};
};

/// Some readers look only for the plain name, so the first viewpoint has it.
QString numberedName(const char* stem, std::size_t index, const char* suffix)
{
    return stem + (index == 0 ? QString() : QString::number(index + 1)) + suffix;
}

QByteArray viewpointXml(const Viewpoint& viewpoint)
{
    XmlFile xml;
    xml.element("VisualizationInfo", {{"Guid", viewpoint.guid}}, [&] {
        xml.element("Components", {}, [&] {
            xml.components("Selection", {}, viewpoint.selected);
            xml.element("Visibility", {{"DefaultVisibility", viewpoint.showsByDefault ? "true" : "false"}},
                        [&] { xml.components("Exceptions", {}, viewpoint.exceptions); });
            if (!viewpoint.seeThrough.isEmpty()) // alpha comes first
                xml.element("Coloring", {}, [&] {
                    xml.components("Color", {{"Color", "40B4B4B4"}}, viewpoint.seeThrough);
                });
        });
        if (const std::optional<Camera>& camera = viewpoint.camera) {
            xml.element(camera->height ? "OrthogonalCamera" : "PerspectiveCamera", {}, [&] {
                xml.point("CameraViewPoint", camera->eye);
                xml.direction("CameraDirection", camera->direction);
                xml.direction("CameraUpVector", camera->up);
                if (camera->height)
                    xml.number("ViewToWorldScale", *camera->height / millimetresPerMetre);
                else
                    xml.number("FieldOfView", camera->fieldOfView);
            });
        }
        if (viewpoint.lines.empty())
            return;
        xml.element("Lines", {}, [&] {
            for (const Viewpoint::Line& line : viewpoint.lines) {
                xml.element("Line", {}, [&] {
                    xml.point("StartPoint", line.from);
                    xml.point("EndPoint", line.to);
                });
            }
        });
    });
    return xml.finished();
}

QByteArray markupXml(const Header& header, const Topic& topic, std::size_t position)
{
    XmlFile xml;
    xml.element("Markup", {}, [&] {
        xml.element("Header", {}, [&] {
            xml.element("File", {{"IfcProject", isGlobalId(header.project) ? header.project : QString()}},
                        [&] { xml.textIfAny("Filename", header.fileName); });
        });
        xml.element("Topic", {{"Guid", topic.guid}, {"TopicType", topic.type}, {"TopicStatus", topic.status}}, [&] {
            xml.text("Title", topic.title);
            xml.textIfAny("Priority", topic.priority);
            xml.text("Index", QString::number(position + 1));
            for (const QString& label : topic.labels)
                xml.text("Labels", label);
            xml.time("CreationDate", topic.time);
            xml.text("CreationAuthor", topic.author);
            xml.textIfAny("AssignedTo", topic.assignee);
            xml.textIfAny("Description", topic.description);
        });
        for (const Comment& comment : topic.comments) {
            xml.element("Comment", {{"Guid", comment.guid}}, [&] {
                xml.time("Date", comment.time);
                xml.text("Author", comment.author);
                xml.text("Comment", comment.text);
            });
        }
        for (std::size_t index = 0; index < topic.viewpoints.size(); ++index) {
            xml.element("Viewpoints", {{"Guid", topic.viewpoints[index].guid}}, [&] {
                xml.text("Viewpoint", numberedName("viewpoint", index, ".bcfv"));
                if (!topic.viewpoints[index].snapshot.isEmpty())
                    xml.text("Snapshot", numberedName("snapshot", index, ".png"));
            });
        }
    });
    return xml.finished();
}

} // namespace

QString guidFrom(const QString& seed)
{
    // Trackers know a topic again by its GUID, so this namespace must stay.
    static const QUuid topics("{3e5d0a74-61c8-4b7f-9a02-d8b4f7c3165e}");
    return QUuid::createUuidV5(topics, seed).toString(QUuid::WithoutBraces);
}

void write(const QString& path, const Header& header, const std::vector<Topic>& topics)
{
    XmlFile version;
    version.element("Version", {{"VersionId", "2.1"}}, [&] { version.text("DetailedVersion", "2.1"); });
    std::vector<ZipMember> members{{"bcf.version", version.finished()}};
    for (std::size_t position = 0; position < topics.size(); ++position) {
        const Topic& topic = topics[position];
        const QString folder = topic.guid + '/';
        members.push_back({folder, {}});
        members.push_back({folder + "markup.bcf", markupXml(header, topic, position)});
        for (std::size_t index = 0; index < topic.viewpoints.size(); ++index) {
            const Viewpoint& viewpoint = topic.viewpoints[index];
            members.push_back({folder + numberedName("viewpoint", index, ".bcfv"), viewpointXml(viewpoint)});
            if (!viewpoint.snapshot.isEmpty())
                members.push_back({folder + numberedName("snapshot", index, ".png"), viewpoint.snapshot});
        }
    }
    saveAtomically(path, [&](QIODevice& file) { writeZip(file, members); });
}

} // namespace gusset::exchange::bcf
