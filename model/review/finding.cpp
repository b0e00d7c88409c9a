#include "model/review/finding.h"

#include "model/base/error.h"

namespace gusset::review {

QString keyOf(Finding::Severity severity)
{
    return QStringList{"error", "warning", "not-checked"}[static_cast<int>(severity)];
}

QString labelOf(Finding::Severity severity)
{
    return QStringList{tr("Error"), tr("Warning"), tr("Not checked")}[static_cast<int>(severity)];
}

} // namespace gusset::review
