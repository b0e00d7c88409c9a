#pragma once

#include "ui/tools/handle_drag.h"
#include "ui/tools/tool.h"
#include "ui/tools/workings.h"

namespace gusset::ui {

/// Selects by click or by box, and edits the selected component by its dimensions and handles. It is in hand whenever
/// no other tool is.
class SelectTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(SelectTool)

public:
    explicit SelectTool(Editor& editor) : m_editor(editor) {}

    Feedback hover(const std::optional<Pointer>& pointer) override;
    Outcome click(const Pointer& pointer) override;
    bool grab(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void drop() override;
    Typing* typing() override;
    Outcome enter(const std::optional<Pointer>& pointer) override;
    bool isBusy() const override { return m_drag || m_entry || m_band; }
    void abandon() override;
    bool look(const Camera& camera, const document::Visibility& visibility) override;

private:
    /// The left button is down, and may yet make a click.
    struct Press {
        Pointer pointer;
        std::optional<detailing::Handle> handle; ///< none for a box
    };
    /// A dimension that is being typed.
    struct Entry {
        detailing::Dimension dimension;
        Typing typing{1};
    };

    QString hintFor(const detailing::Handle* handle, const detailing::Dimension* dimension) const;
    void change(const QString& step, const detailing::Component& component);
    void selectWithin(const QRectF& band);

    Editor& m_editor;
    Camera m_camera;
    document::Visibility m_visibility;
    Workings m_workings;
    std::optional<Press> m_press;
    std::optional<HandleDrag> m_drag;
    std::optional<QRectF> m_band;
    std::optional<Entry> m_entry;
};

} // namespace gusset::ui
