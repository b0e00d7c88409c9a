#include "model/document/outputs.h"

#include "model/document/references.h"

#include <QDir>

namespace gusset::document {

void requireOtherFile(const QString& path, const QString& modelPath)
{
    if (const QFileInfo target(path); target.exists() && target == QFileInfo(modelPath))
        throw Error(tr("this is the model itself: choose another name")).at(QDir::toNativeSeparators(path));
}

void requireNoInputAt(const QString& path, const Document& document)
{
    requireOtherFile(path, document.path());
    document.references().requireNoneAt(path);
}

} // namespace gusset::document
