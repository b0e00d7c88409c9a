#pragma once

#include "model/document/arranging.h"
#include "ui/tools/place_tool.h"

namespace gusset::ui {

/// Carries a bundle under the cursor, and puts it on a face: with a click, or at typed distances from its edges.
class CarryTool : public PlaceTool {
    Q_DECLARE_TR_FUNCTIONS(CarryTool)

public:
    /// Adds copies.
    CarryTool(Editor& editor, document::Bundle bundle) : PlaceTool(editor, {}, {}), m_copied(std::move(bundle)) {}
    /// Moves these details and components, as they are at the click.
    CarryTool(Editor& editor, QStringList ids) : PlaceTool(editor, {}, {}), m_moved(std::move(ids)) {}

    Feedback hover(const std::optional<Pointer>& pointer) override;
    Outcome click(const Pointer& pointer) override;
    Typing* typing() override { return &entries(); }

private:
    struct Landing {
        document::HostFace face;
        std::optional<document::Aim> aim; ///< none on the ground
    };

    document::Bundle bundle() const;
    document::Bundle turnedOn(const detailing::FacePoint& face, const document::Bundle& carried) const;
    std::optional<Landing> landingOf(const document::Bundle& carried, Pointer pointer);
    document::Arrangement arrangementAt(const Landing& landing, const document::Bundle& carried) const;

    std::optional<document::Bundle> m_copied;
    QStringList m_moved;
    int m_quarterTurns = 0;
};

/// "P1" or "3 components", for the name of a step.
QString nameOf(const document::Bundle& bundle);
/// As one undo step, after which what it made is selected.
void perform(Editor& editor, const QString& name, document::Arrangement arrangement);

} // namespace gusset::ui
