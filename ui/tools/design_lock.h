#pragma once

#include "ui/tools/editor.h"

namespace gusset::ui {

/// A step of the editor's history.
class EditCommand : public QUndoCommand {
public:
    EditCommand(const QString& name, detailing::Edit edit) : QUndoCommand(name.simplified()), m_edit(std::move(edit)) {}

    const detailing::Edit& edit() const { return m_edit; }

private:
    detailing::Edit m_edit;
};

/// While it is on, its editor takes review entries and design forces, and refuses every other edit, undo and redo.
class DesignLock : public QObject {
    Q_OBJECT

public:
    static DesignLock& of(Editor& editor);

    bool isOn() const { return m_isOn; }
    void setOn(bool on);

    bool allowsField(const QString& key) const;
    bool allowsUndo() const;
    bool allowsRedo() const;
    /// The edit with all that follows from it. Throws when it is refused.
    detailing::Edit completed(detailing::Edit edit) const;

signals:
    void changed();

private:
    explicit DesignLock(Editor& editor) : QObject(&editor), m_editor(editor) {}

    bool allowsStep(int index) const;

    Editor& m_editor;
    bool m_isOn = false;
};

} // namespace gusset::ui
