#pragma once

#include "model/document/arranging.h"
#include "ui/tools/editor.h"
#include "ui/tools/tool.h"

namespace gusset::ui {

/// Carries a bundle under the cursor, and puts it on the face that is clicked.
class CarryTool : public Tool {
public:
    /// Adds copies.
    CarryTool(Editor& editor, document::Bundle bundle) : m_editor(editor), m_copied(std::move(bundle)) {}
    /// Moves these details and components, as they are at the click.
    CarryTool(Editor& editor, QStringList ids) : m_editor(editor), m_moved(std::move(ids)) {}

    Feedback hover(const std::optional<Pointer>& pointer) override;
    Outcome click(const Pointer& pointer) override;

private:
    document::Bundle bundle() const;
    std::optional<document::HostFace> faceUnder(const Pointer& pointer, const document::Bundle& carried) const;
    document::Arrangement arrangementOn(const document::HostFace& face, const document::Bundle& carried) const;

    Editor& m_editor;
    std::optional<document::Bundle> m_copied;
    QStringList m_moved;
    int m_quarterTurns = 0;
};

/// "P1" or "3 components", for the name of a step.
QString nameOf(const document::Bundle& bundle);
/// As one undo step, after which what it made is selected.
void perform(Editor& editor, const QString& name, document::Arrangement arrangement);

} // namespace gusset::ui
