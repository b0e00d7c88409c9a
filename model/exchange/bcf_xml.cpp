#include "model/exchange/bcf_xml.h"

#include "model/base/limits.h"

#include <QXmlStreamReader>

namespace gusset::exchange::bcf {

Node Node::parse(const QByteArray& xml, const char* root)
{
    constexpr int mostElements = 1'000'000;
    QXmlStreamReader reader(xml);
    std::vector<Node> open(1);
    int elements = 0;
    while (!reader.atEnd()) {
        reader.readNext();
        if (reader.isDTD()) {
            reader.raiseError(tr("BCF has no document type, so none is read"));
        } else if (reader.isStartElement()) {
            Node& node = open.emplace_back(Node{.name = reader.name().toString(), .line = reader.lineNumber()});
            for (const QXmlStreamAttribute& each : reader.attributes())
                node.attributes.emplace_back(each.name().toString(), each.value().toString());
            if (++elements > mostElements)
                reader.raiseError(tr("there are more than the limit of %1 elements").arg(mostElements));
            if (std::ssize(open) > limits::bracketDepth)
                reader.raiseError(tr("elements lie deeper than the limit of %1").arg(limits::bracketDepth));
        } else if (reader.isEndElement()) {
            Node node = std::move(open.back());
            open.pop_back();
            node.text = node.text.trimmed();
            open.back().children.push_back(std::move(node));
        } else if (reader.isCharacters()) {
            open.back().text += reader.text();
        }
    }
    if (reader.hasError() || open.front().children.empty())
        throw Node{.line = reader.lineNumber()}.error(reader.errorString());
    Node& top = open.front().children.front();
    if (top.name != QLatin1String(root))
        throw top.error(tr("%1 stands where %2 is expected").arg(top.name, root));
    return std::move(top);
}

QString Node::attribute(const char* key) const
{
    const auto found = std::ranges::find_if(attributes, [key](const auto& each) { return each.first == key; });
    return found == attributes.end() ? QString() : found->second.trimmed();
}

bool Node::flag(const char* key, bool fallback) const
{
    const QString value = attribute(key).toLower();
    return value.isEmpty() ? fallback : value == "true" || value == "1";
}

std::vector<const Node*> Node::all(std::initializer_list<const char*> path) const
{
    std::vector<const Node*> found{this};
    for (const char* step : path)
        for (const Node* parent : std::exchange(found, {}))
            for (const Node& child : parent->children)
                if (child.name == QLatin1String(step))
                    found.push_back(&child);
    return found;
}

const Node* Node::find(const char* child) const
{
    const std::vector<const Node*> found = all({child});
    return found.empty() ? nullptr : found.front();
}

const Node& Node::needed(const char* child) const
{
    if (const Node* found = find(child))
        return *found;
    throw error(tr("%1 has no %2").arg(name, child));
}

QString Node::textOf(const char* child) const
{
    const Node* found = find(child);
    return found ? found->text : QString();
}

double Node::number(double least, double most) const
{
    bool isNumber = false;
    // Some exporters write their locale's decimal comma.
    const double value = QString(text).replace(',', '.').toDouble(&isNumber);
    if (isNumber && value >= least && value <= most)
        return value;
    throw error(tr("%1 is '%2', and must be a number from %3 to %4")
                    .arg(name, text.left(40), QString::number(least), QString::number(most)));
}

Error Node::error(const QString& problem) const
{
    return Error(problem).at(tr("line %1").arg(line));
}

} // namespace gusset::exchange::bcf
