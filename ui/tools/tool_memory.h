#pragma once

#include "ui/tools/editor.h"

#include <QTimer>

namespace gusset::ui {

/// The values that were last given to what each tool placed. They last from one run to the next.
class ToolMemory : public QObject {
    Q_OBJECT

public:
    /// It is made at the first call, and lives as long as the editor.
    static ToolMemory& of(Editor& editor);
    ~ToolMemory() override;

    /// A new component with the last values of a tool, which is known by its kind and its own starting values.
    detailing::Component start(const QString& kind, const QJsonObject& preset) const;
    /// Edits of this component, which such a tool just placed, are remembered from now on. What the tool itself fitted
    /// to the face is not.
    void follow(const detailing::Component& placed, const QJsonObject& preset);
    void forget();

private:
    struct Followed {
        QString tool;
        QJsonObject values; ///< as last seen
    };

    explicit ToolMemory(Editor& editor);
    void noteChanges(const document::Changes& changes);
    void store();

    Editor& m_editor;
    QJsonObject m_values; ///< for each tool, those that differ from its own. One that was removed is null
    QHash<QString, Followed> m_followed;
    QTimer m_pause; ///< runs while there is something to store, so that no edit waits for the disk
};

} // namespace gusset::ui
