#pragma once

#include "ui/tools/editor.h"
#include "ui/tools/tool.h"

namespace gusset::ui {

/// Places a component of any kind on a face with one click.
class PlaceTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(PlaceTool)

public:
    /// `noun` names the component in hints and undo steps: "plate", "bolts".
    PlaceTool(Editor& editor, QString kind, QString noun, QJsonObject preset = {});

    Feedback hover(const std::optional<Pointer>& pointer) override;
    Outcome click(const Pointer& pointer) override;

protected:
    /// Adds a component as one undo step, and selects it.
    void add(const detailing::Component& component);
    Editor& editor() const { return m_editor; }

private:
    std::optional<document::HostFace> faceUnder(const Pointer& pointer) const;
    detailing::Component componentOn(const document::HostFace& face) const;
    /// The selected detail, or that of the selected component, when it is on the same member and close by.
    QString detailToJoin(const detailing::Component& component) const;

    Editor& m_editor;
    QString m_kind;
    QString m_noun;
    QJsonObject m_preset;
};

} // namespace gusset::ui
