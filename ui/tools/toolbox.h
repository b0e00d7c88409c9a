#pragma once

#include "ui/tools/editor.h"
#include "ui/tools/tool.h"

#include <functional>

namespace gusset::ui {

/// A tool as menus and the toolbar offer it.
struct ToolEntry {
    QString key;
    QString label;
    QString shortcut;
    QString description;
    std::function<std::unique_ptr<Tool>(Editor&)> make;
    /// The key of the first tool of its family. That one has a button and an icon, and the others drop down from it.
    QString family;
};

/// An entry for a PlaceTool. `noun` names the component in hints, and `preset` is laid over the kind's starting values.
ToolEntry placingEntry(ToolEntry entry, const QString& kind, const QString& noun, const QJsonObject& preset = {});

/// One list for each family of kinds.
std::vector<ToolEntry> plateTools();
std::vector<ToolEntry> fastenerTools();
std::vector<ToolEntry> reinforcementTools();
std::vector<ToolEntry> hostTools();

/// Every tool. The first is in hand when no other is.
std::vector<ToolEntry> toolEntries();

/// Holds the tool in hand, passes the mouse and the keys to it, and announces its feedback.
class Toolbox : public QObject {
    Q_OBJECT

public:
    explicit Toolbox(Editor& editor);

    const QString& current() const { return m_key; }
    bool isIdle() const;
    void take(const ToolEntry& entry);
    void putAway();

    void hover(const std::optional<Pointer>& pointer);
    void click(const Pointer& pointer);
    bool grab(const Pointer& pointer);
    void drag(const Pointer& pointer);
    void drop();
    void look(const Camera& camera, const document::Visibility& visibility);

    /// Whether a drag or an entry is under way. Every key is then the tool's, and Esc abandons it.
    bool isBusy() const;
    bool takesKey(int key, const QString& text) const;
    void press(int key, const QString& text);
    void abandon();

    const Feedback& feedback() const { return m_feedback; }

signals:
    void toolChanged();
    void feedbackChanged();

private:
    /// Lets the tool act, then shows its feedback, or what it threw.
    void act(const std::function<Tool::Outcome()>& action);

    Editor& m_editor;
    QString m_key;
    std::unique_ptr<Tool> m_tool;
    std::optional<Pointer> m_pointer;
    Feedback m_feedback;
    Camera m_camera;
    document::Visibility m_visibility;
    bool m_acting = false;
};

} // namespace gusset::ui
