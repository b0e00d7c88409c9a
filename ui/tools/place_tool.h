#pragma once

#include "model/document/snapping.h"
#include "ui/tools/editor.h"
#include "ui/tools/tool.h"
#include "ui/tools/typing.h"

namespace gusset::ui {

/// Places a component of any kind on a face with one click, or at typed distances from its edges.
class PlaceTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(PlaceTool)

public:
    enum class Values { Remembered, AsGiven };

    /// `noun` names the component in hints and undo steps: "plate", "bolts".
    PlaceTool(Editor& editor, QString kind, QString noun, QJsonObject preset = {}, Values values = Values::Remembered);

    Feedback hover(const std::optional<Pointer>& pointer) override;
    Outcome click(const Pointer& pointer) override;
    Typing* typing() override { return m_isAiming || m_typing.hasBegun() ? &m_typing : nullptr; }

protected:
    detailing::Component newComponent() const;
    /// Adds a component as one undo step, and selects it.
    void add(const detailing::Component& component);
    /// With the typed distances. `carried` is the extent of what is placed.
    document::Aim aimAt(const detailing::FacePoint& face, const Pointer& pointer, const geometry::Box2& carried);
    Overlay overlayOf(const document::Aim& aim, const Pointer& pointer) const;

    Editor& editor() const { return m_editor; }
    document::Snapping& snapping() { return m_snapping; }
    Typing& entries() { return m_typing; }

private:
    struct Placed {
        detailing::Component component;
        std::optional<document::Aim> aim; ///< none for what finds its own place
    };

    std::optional<document::HostFace> faceUnder(const Pointer& pointer) const;
    Placed placeOn(const detailing::FacePoint& face, const Pointer& pointer);
    /// The selected detail, or that of the selected component, when it is on the same member and close by.
    QString detailToJoin(const detailing::Component& component) const;

    Editor& m_editor;
    QString m_kind;
    QString m_noun;
    QJsonObject m_preset;
    Values m_values;
    document::Snapping m_snapping;
    Typing m_typing;
    bool m_isAiming = false;
};

} // namespace gusset::ui
