#include "ui/shell/workbench.h"

#include "ui/shell/files.h"

namespace gusset::ui {

bool Workbench::canEdit() const
{
    return editor.document() && !isLoading();
}

bool Workbench::isLoading() const
{
    return files.loader().isBusy();
}

} // namespace gusset::ui
