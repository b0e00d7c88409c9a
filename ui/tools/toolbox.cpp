#include "ui/tools/toolbox.h"

#include "ui/tools/measure_tool.h"
#include "ui/tools/place_tool.h"
#include "ui/tools/select_tool.h"
#include "ui/tools/typing.h"

#include <QScopedValueRollback>

namespace gusset::ui {
namespace {

constexpr const char* idleKey = "select";

} // namespace

ToolEntry placingEntry(ToolEntry entry, const QString& kind, const QString& noun, const QJsonObject& preset)
{
    entry.make = [=](Editor& editor) { return std::make_unique<PlaceTool>(editor, kind, noun, preset); };
    return entry;
}

std::vector<ToolEntry> toolEntries()
{
    std::vector<ToolEntry> entries{{idleKey, Toolbox::tr("&Select"), "S", Toolbox::tr("Select elements and components"),
                                    [](Editor& editor) { return std::make_unique<SelectTool>(editor); }, "select"}};
    for (const auto tools : {plateTools, fastenerTools, reinforcementTools, hostTools}) {
        const std::vector<ToolEntry> family = tools();
        for (const ToolEntry& entry : family)
            entries.emplace_back(entry).family = family.front().key;
    }
    entries.push_back({"measure", Toolbox::tr("M&easure"), "D", Toolbox::tr("Measure between two points"),
                       [](Editor& editor) { return std::make_unique<MeasureTool>(editor); }, "measure"});
    return entries;
}

Toolbox::Toolbox(Editor& editor) : QObject(&editor), m_editor(editor)
{
    putAway();
    connect(&editor, &Editor::documentReplaced, this, [this] {
        m_pointer.reset();
        putAway();
    });
    // An undo may take away the plate under the preview.
    connect(&editor, &Editor::changed, this, [this] { hover(m_pointer); });
    connect(&editor, &Editor::unitsChanged, this, [this] { hover(m_pointer); });
    connect(&editor, &Editor::selectionChanged, this, [this] {
        if (isIdle() && !m_acting)
            abandon();
    });
}

bool Toolbox::isIdle() const
{
    return m_key == idleKey;
}

void Toolbox::take(const ToolEntry& entry)
{
    m_editor.commitDraft();
    std::unique_ptr<Tool> tool = entry.make(m_editor);
    m_key = entry.key;
    m_tool = std::move(tool);
    m_tool->look(m_camera, m_visibility);
    emit toolChanged();
    hover(m_pointer);
}

void Toolbox::putAway()
{
    take(toolEntries().front());
}

void Toolbox::hover(const std::optional<Pointer>& pointer)
{
    if (m_acting)
        return;
    m_pointer = pointer;
    m_feedback = m_editor.document() ? m_tool->hover(pointer) : Feedback();
    emit feedbackChanged();
}

void Toolbox::act(const std::function<Tool::Outcome()>& action)
{
    if (!m_editor.document())
        return;
    Tool::Outcome outcome = Tool::Outcome::Continue;
    QString problem;
    try {
        const QScopedValueRollback acting(m_acting, true);
        outcome = action();
    } catch (const Error& error) {
        problem = error.message();
    }
    if (outcome == Tool::Outcome::Finished)
        return putAway();
    m_feedback = m_tool->hover(m_pointer);
    if (!problem.isEmpty())
        m_feedback.problem = problem;
    emit feedbackChanged();
}

void Toolbox::click(const Pointer& pointer)
{
    m_pointer = pointer;
    act([&] { return m_tool->click(pointer); });
}

bool Toolbox::grab(const Pointer& pointer)
{
    return m_editor.document() && m_tool->grab(pointer);
}

void Toolbox::drag(const Pointer& pointer)
{
    m_pointer = pointer;
    act([&] {
        m_tool->drag(pointer);
        return Tool::Outcome::Continue;
    });
}

void Toolbox::drop()
{
    act([this] {
        m_tool->drop();
        return Tool::Outcome::Continue;
    });
}

void Toolbox::look(const Camera& camera, const document::Visibility& visibility)
{
    m_camera = camera;
    m_visibility = visibility;
    if (m_pointer)
        m_pointer =
            Pointer{camera.rayThrough(m_pointer->pixel), m_pointer->modifiers, m_pointer->pixel, camera, visibility};
    if (m_tool->look(camera, visibility))
        hover(m_pointer);
}

bool Toolbox::isBusy() const
{
    const Typing* typing = m_tool->typing();
    return m_tool->isBusy() || (typing && typing->hasBegun());
}

bool Toolbox::takesKey(int key, const QString& text) const
{
    return isBusy() || (m_editor.document() && m_tool->typing() && (key == Qt::Key_Tab || Typing::startsNumber(text)));
}

void Toolbox::press(int key, const QString& text)
{
    if (key == Qt::Key_Escape)
        return abandon();
    Typing* typing = m_tool->typing();
    if (!typing)
        return;
    if (key == Qt::Key_Return || key == Qt::Key_Enter)
        return act([this] { return m_tool->enter(m_pointer); });
    typing->press(key, text);
    m_pointer ? drag(Pointer(*m_pointer)) : hover(m_pointer);
}

void Toolbox::abandon()
{
    act([this] {
        if (Typing* typing = m_tool->typing())
            typing->clear();
        m_tool->abandon();
        return Tool::Outcome::Continue;
    });
}

} // namespace gusset::ui
