#pragma once

#include "model/base/length_display.h"
#include "model/document/picking.h"

#include <QUndoStack>

namespace gusset::ui {

using Selection = std::vector<document::Item>;

/// The open document with its selection and its undo history. Tools and panels change these through it, and learn of
/// changes from it, so they need not know each other.
class Editor : public QObject {
    Q_OBJECT

public:
    Editor();
    ~Editor() override;

    /// Null until a model is open.
    document::Document* document() const { return m_document.get(); }
    void setDocument(std::unique_ptr<document::Document> document);
    bool isModified() const { return !m_history.isClean() || m_draft || m_isOutOfStep; }
    /// For a change that is no undo step, but must be saved.
    void markModified() { m_history.resetClean(); }
    /// Throws, and the document stays modified, when it cannot be written.
    void save(const QString& path, const exchange::ExportOptions& options);

    const Selection& selection() const { return m_selection; }
    void select(Selection selection);
    /// The details and components among the selection.
    QStringList selectedIds() const;

    /// Makes one named undo step, and selects `selection`. Throws, and changes nothing, when the edit cannot be made.
    void perform(const QString& name, detailing::Edit edit, Selection selection);
    void removeSelection();

    /// A draft is an edit that shows while the user is still typing it. Anything else that is done commits it first.
    /// Throws, and changes nothing, when the edit cannot be made.
    void draft(const QString& name, detailing::Edit edit);
    bool hasDraft() const { return m_draft.has_value(); }
    void discardDraft();
    void commitDraft();

    /// How lengths are shown and typed.
    Units units() const { return m_units; }
    void setUnits(Units units);
    /// The name of the rule set by which new templates size themselves.
    const QString& rules() const { return m_rules; }
    void setRules(const QString& name);

    const QUndoStack& history() const { return m_history; }
    void undo();
    void redo();

signals:
    void documentReplaced();
    void changed(const gusset::document::Changes& changes);
    void selectionChanged();
    void draftCommitted();
    void unitsChanged();
    void rulesChanged();
    /// The history or the modified state changed.
    void historyChanged();
    /// An undo or a redo could not be made.
    void failed(const QString& message);

private:
    class Step;
    struct Draft {
        QString name;
        detailing::Edit edit;
    };

    void setSelection(Selection selection);

    std::unique_ptr<document::Document> m_document;
    Selection m_selection;
    std::optional<Draft> m_draft;
    QUndoStack m_history;
    bool m_isOutOfStep = false; // from a failed step until the history is cleared
    Units m_units = Units::Metric;
    QString m_rules = "en";
};

/// What the user calls an item. Empty for one that no longer exists.
QString nameOf(const document::Document& document, const document::Item& item);

} // namespace gusset::ui
