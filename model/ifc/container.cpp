#include "model/ifc/container.h"

#include "model/base/error.h"
#include "model/base/limits.h"
#include "model/base/text_encoding.h"
#include "model/base/zip.h"

namespace gusset::ifc {
namespace {

Error otherFormat(const QString& format)
{
    return Error(tr("this is %1, which Gusset does not read: ask for the model as a STEP file (.ifc)").arg(format));
}

Bytes unzippedModel(std::string_view archive)
{
    const ZipIndex index(archive);
    const QStringList& members = index.names();
    QStringList models = members;
    models.removeIf([](const QString& name) {
        return !name.endsWith(".ifc", Qt::CaseInsensitive) || name.section('/', -1).startsWith("._"); // macOS metadata
    });
    if (models.size() > 1)
        throw Error(
            tr("the archive holds several models (%1): unzip the one to open").arg(models.mid(0, 5).join(", ")));
    if (models.isEmpty() && !members.filter(".ifcxml", Qt::CaseInsensitive).isEmpty())
        throw otherFormat(tr("zipped ifcXML"));
    if (models.isEmpty() && members.size() > 1)
        throw Error(tr("the zip archive holds no .ifc file"));
    return Bytes(index.read((models.isEmpty() ? members : models).first(), limits::unzippedBytes));
}

} // namespace

Bytes stepTextOf(Bytes file)
{
    if (isZip(file.view()))
        file = unzippedModel(file.view());
    if (const auto narrow = wideTextAsUtf8(file.view()))
        file = Bytes(*narrow);

    const std::string_view head = file.view().substr(0, 4096);
    const std::size_t first = head.find_first_not_of(" \t\r\n\xEF\xBB\xBF");
    if (first == std::string_view::npos && head.size() == file.view().size())
        throw Error(tr("the file is empty"));
    const QByteArray start = QByteArray(head.data(), static_cast<qsizetype>(head.size())).toLower();
    const char sign = first == std::string_view::npos ? ' ' : head[first];
    if (sign == '<' && (start.contains("ifcxml") || start.contains("iso_10303_28") || start.contains("<ifc")))
        throw otherFormat("ifcXML");
    if ((sign == '{' || sign == '[') &&
        (start.contains("ifcx") || start.contains("ifc5") || start.contains("bsi::ifc")))
        throw otherFormat("IFC5 (IFCX)");
    if (sign == '<' || sign == '{')
        throw Error(tr("line 1: this is %1, not an IFC file in STEP form; Gusset does not read %2")
                        .arg(sign == '<' ? "XML" : "JSON", sign == '<' ? "ifcXML" : "IFC5"));
    return file;
}

} // namespace gusset::ifc
