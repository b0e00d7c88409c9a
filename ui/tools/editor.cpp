#include "ui/tools/editor.h"

#include "model/base/error.h"
#include "model/detailing/edits.h"
#include "model/document/taken_over.h"
#include "ui/tools/design_lock.h"

#include <algorithm>

namespace gusset::ui {

using detailing::Edit;
using document::Document;
using document::Item;

/// An edit that has been made, with the selection on either side of it.
class Editor::Step : public EditCommand {
public:
    Step(Editor& editor, const QString& name, Edit edit, Selection before, Selection after)
        : EditCommand(name, std::move(edit)), m_editor(editor), m_before(std::move(before)), m_after(std::move(after))
    {
    }

    void undo() override { replay(detailing::inverse(edit()), m_before); }

    void redo() override
    {
        // QUndoStack calls this on a push, when the edit is in the document already.
        if (std::exchange(m_pushed, true))
            replay(edit(), m_after);
    }

private:
    void replay(const Edit& edit, const Selection& selection)
    {
        try {
            m_editor.m_document->apply(edit);
            m_editor.setSelection(selection);
        } catch (const Error& error) {
            // The other steps no longer fit the document. The stack cannot be cleared from within its own call.
            m_editor.m_isOutOfStep = true;
            QMetaObject::invokeMethod(
                &m_editor,
                [&editor = m_editor, message = error.message()] {
                    editor.m_history.clear();
                    editor.m_history.resetClean();
                    editor.m_isOutOfStep = false;
                    emit editor.failed(message);
                },
                Qt::QueuedConnection);
        }
    }

    Editor& m_editor;
    Selection m_before;
    Selection m_after;
    bool m_pushed = false;
};

Editor::Editor()
{
    connect(&m_history, &QUndoStack::indexChanged, this, &Editor::historyChanged);
    connect(&m_history, &QUndoStack::cleanChanged, this, &Editor::historyChanged);
}

Editor::~Editor()
{
    m_history.disconnect(this);
}

void Editor::setDocument(std::unique_ptr<Document> document)
{
    // The old document lives until every view has let go of it.
    const std::unique_ptr<Document> old = std::exchange(m_document, std::move(document));
    m_selection.clear();
    m_draft.reset();
    m_history.clear();
    connect(m_document.get(), &Document::changed, this, [this](const document::Changes& changes) {
        emit changed(changes);
        setSelection(m_selection);
    });
    emit documentReplaced();
    emit selectionChanged();
}

void Editor::save(const QString& path, const exchange::ExportOptions& options)
{
    commitDraft();
    m_document->saveAs(path, options);
    m_history.setClean();
    emit historyChanged();
}

void Editor::select(Selection selection)
{
    commitDraft();
    setSelection(std::move(selection));
}

void Editor::setSelection(Selection selection)
{
    std::erase_if(selection, [this](const Item& item) {
        return item.product ? document::isTakenOver(*m_document, item.product)
                            : !m_document->design().component(item.id) && !m_document->design().detail(item.id);
    });
    if (selection == m_selection)
        return;
    m_selection = std::move(selection);
    emit selectionChanged();
}

QStringList Editor::selectedIds() const
{
    QStringList ids;
    for (const Item& item : m_selection)
        if (!item.id.isEmpty())
            ids << item.id;
    return ids;
}

void Editor::perform(const QString& name, Edit edit, Selection selection)
{
    commitDraft();
    Selection before = m_selection;
    edit = DesignLock::of(*this).completed(std::move(edit));
    m_document->apply(edit);
    setSelection(std::move(selection));
    m_history.push(new Step(*this, name, std::move(edit), std::move(before), m_selection));
}

void Editor::removeSelection()
{
    const QStringList ids = selectedIds();
    if (ids.isEmpty())
        return;
    const QString name = ids.size() == 1 ? tr("Delete %1").arg(nameOf(*m_document, {{}, ids.front()}))
                                         : tr("Delete %1 items").arg(ids.size());
    perform(name, detailing::remove(m_document->design(), ids), {});
}

void Editor::draft(const QString& name, Edit edit)
{
    commitDraft();
    edit = DesignLock::of(*this).completed(std::move(edit));
    m_document->apply(edit);
    m_draft = Draft{name, std::move(edit)};
    emit historyChanged();
}

void Editor::discardDraft()
{
    if (!m_draft)
        return;
    m_document->apply(detailing::inverse(m_draft->edit));
    m_draft.reset();
    emit historyChanged();
}

void Editor::commitDraft()
{
    if (std::optional<Draft> draft = std::exchange(m_draft, std::nullopt)) {
        m_history.push(new Step(*this, draft->name, std::move(draft->edit), m_selection, m_selection));
        emit draftCommitted();
    }
}

void Editor::setUnits(Units units)
{
    commitDraft();
    if (std::exchange(m_units, units) != units)
        emit unitsChanged();
}

void Editor::setRules(const QString& name)
{
    if (std::exchange(m_rules, name) != name)
        emit rulesChanged();
}

void Editor::undo()
{
    commitDraft();
    if (DesignLock::of(*this).allowsUndo())
        m_history.undo();
}

void Editor::redo()
{
    commitDraft();
    if (DesignLock::of(*this).allowsRedo())
        m_history.redo();
}

QString nameOf(const Document& document, const Item& item)
{
    if (const detailing::Component* component = document.design().component(item.id))
        return component->name;
    if (const detailing::Detail* detail = document.design().detail(item.id))
        return detail->name;
    if (!item.product)
        return {};
    const QString name = item.product.label("Name").simplified();
    return name.isEmpty() ? item.product.classLabel() : name;
}

} // namespace gusset::ui
