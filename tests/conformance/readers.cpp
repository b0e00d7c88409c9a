#include "tests/conformance/readers.h"

#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace gusset::test {

bool haveReaders()
{
    return !qEnvironmentVariableIsEmpty("GUSSET_READERS");
}

QByteArray runReaderScript(const QString& script, const QStringList& arguments)
{
    const QString readers = qEnvironmentVariable("GUSSET_READERS");
    qputenv("NODE_PATH", QFile::encodeName(readers + "/node_modules"));
    const Run run = runProgram(script.endsWith(".js") ? "node" : readers + "/python/bin/python",
                               QStringList{sourcePath("tests/conformance/" + script)} + arguments);
    if (run.exitCode != 0)
        qFatal("%s failed: %s", qPrintable(script), qPrintable(run.messages));
    return run.output;
}

geometry::Vec3 vectorOf(const QJsonValue& numbers)
{
    return {numbers[0].toDouble(), numbers[1].toDouble(), numbers[2].toDouble()};
}

Reading::Reading(const QString& path, Rules rules)
    : m_ifcOpenShell(QJsonDocument::fromJson(
                         runReaderScript("read_ifcopenshell.py", {path, rules == Rules::AlsoWhere ? "--rules" : ""}))
                         .object()),
      m_webIfc(QJsonDocument::fromJson(runReaderScript("read_webifc.js", {path})).object())
{
    if (m_ifcOpenShell.isEmpty() || m_webIfc.isEmpty())
        qFatal("A reader found nothing in %s", qPrintable(path));
}

QStringList Reading::findings() const
{
    return m_ifcOpenShell["findings"].toVariant().toStringList();
}

std::vector<QJsonValue> Reading::elements(const QString& name) const
{
    std::vector<QJsonValue> found;
    for (const QJsonValue each : m_ifcOpenShell["elements"].toArray())
        if (each["name"] == name)
            found.push_back(each);
    if (found.empty())
        qFatal("IfcOpenShell finds no element named %s", qPrintable(name));
    return found;
}

QJsonValue Reading::element(const QString& name) const
{
    return elements(name).front();
}

QString Reading::mismatch(const QString& name, double volume, double share, const geometry::Box3& box,
                          double slack) const
{
    for (const bool isWebIfc : {false, true}) {
        geometry::Box3 seenBox;
        double seenVolume = 0;
        for (const QJsonValue& each : elements(name)) {
            const QJsonValue seen = isWebIfc ? m_webIfc[QString::number(each["id"].toInteger())] : each;
            seenBox.extend(vectorOf(seen["min"])).extend(vectorOf(seen["max"]));
            seenVolume += seen["volume"].toDouble();
        }
        const double off = std::max((seenBox.min() - box.min()).cwiseAbs().maxCoeff(),
                                    (seenBox.max() - box.max()).cwiseAbs().maxCoeff());
        if (std::abs(seenVolume - volume) > share * volume || off > slack)
            return QString("%1 finds %2 with a volume of %3 in place of %4, and %5 mm off")
                .arg(isWebIfc ? "web-ifc" : "IfcOpenShell", name)
                .arg(seenVolume)
                .arg(volume)
                .arg(off);
    }
    return {};
}

} // namespace gusset::test
