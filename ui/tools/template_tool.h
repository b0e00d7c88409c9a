#pragma once

#include "ui/tools/editor.h"
#include "ui/tools/tool.h"

namespace gusset::ui {

/// Makes a whole connection or cage from a template, with one click for each of its members.
class TemplateTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(TemplateTool)

public:
    /// A built-in template's key, or the name of one of the office's. Throws when that cannot be read.
    TemplateTool(Editor& editor, QString name);

    Feedback hover(const std::optional<Pointer>& pointer) override;
    Outcome click(const Pointer& pointer) override;

private:
    struct Target {
        QString member;
        geometry::Vec3 point; ///< in the world
    };

    std::optional<Target> targetUnder(const Pointer& pointer) const;
    bool needsOnlyOneMore() const { return m_picked.size() + 1 == std::size_t(m_picks.size()); }
    detailing::Edit editWith(const Target& last) const;
    void preview(const Target& last, Feedback& feedback) const;

    Editor& m_editor;
    QString m_name;
    QString m_label;
    QStringList m_picks;
    QJsonObject m_values;
    std::vector<Target> m_picked;
};

} // namespace gusset::ui
