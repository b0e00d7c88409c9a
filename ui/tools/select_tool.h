#pragma once

#include "ui/tools/editor.h"
#include "ui/tools/tool.h"

namespace gusset::ui {

/// Selects what is clicked. It is in hand whenever no other tool is.
class SelectTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(SelectTool)

public:
    explicit SelectTool(Editor& editor) : m_editor(editor) {}

    Feedback hover(const std::optional<Pointer>& pointer) override;
    Outcome click(const Pointer& pointer) override;

private:
    Editor& m_editor;
};

} // namespace gusset::ui
