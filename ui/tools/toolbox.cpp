#include "ui/tools/toolbox.h"

#include "ui/tools/place_tool.h"
#include "ui/tools/select_tool.h"

namespace gusset::ui {

ToolEntry placingEntry(ToolEntry entry, const QString& kind, const QString& noun, const QJsonObject& preset)
{
    entry.make = [=](Editor& editor) { return std::make_unique<PlaceTool>(editor, kind, noun, preset); };
    return entry;
}

std::vector<ToolEntry> toolEntries()
{
    std::vector<ToolEntry> entries{{"select", Toolbox::tr("&Select"), "S",
                                    Toolbox::tr("Select elements and components"),
                                    [](Editor& editor) { return std::make_unique<SelectTool>(editor); }, "select"}};
    for (const auto tools : {plateTools, fastenerTools, reinforcementTools, hostTools}) {
        const std::vector<ToolEntry> family = tools();
        for (const ToolEntry& entry : family)
            entries.emplace_back(entry).family = family.front().key;
    }
    return entries;
}

Toolbox::Toolbox(Editor& editor) : m_editor(editor)
{
    putAway();
    connect(&editor, &Editor::documentReplaced, this, [this] {
        m_pointer.reset();
        putAway();
    });
    // An undo may take away the plate under the preview.
    connect(&editor, &Editor::changed, this, [this] { hover(m_pointer); });
}

bool Toolbox::isIdle() const
{
    return m_key == toolEntries().front().key;
}

void Toolbox::take(const ToolEntry& entry)
{
    m_editor.commitDraft();
    m_key = entry.key;
    m_tool = entry.make(m_editor);
    emit toolChanged();
    hover(m_pointer);
}

void Toolbox::putAway()
{
    take(toolEntries().front());
}

void Toolbox::hover(const std::optional<Pointer>& pointer)
{
    m_pointer = pointer;
    m_feedback = m_editor.document() ? m_tool->hover(pointer) : Feedback();
    emit feedbackChanged();
}

void Toolbox::click(const Pointer& pointer)
{
    if (!m_editor.document())
        return;
    try {
        if (m_tool->click(pointer) == Tool::Outcome::Finished)
            putAway();
    } catch (const Error& error) {
        m_feedback.problem = error.message();
        emit feedbackChanged();
    }
}

} // namespace gusset::ui
