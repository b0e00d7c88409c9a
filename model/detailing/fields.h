#pragma once

#include "model/detailing/component.h"

#include <QStringList>

namespace gusset::detailing {

struct Kind;
struct Solution;

/// One line of the inspector.
struct Field {
    enum class Editor { Text, Choice, Flag, ReadOnly };

    QString key; ///< stable, and unique in its component: "name", "position.x", "thickness", "pattern.x"
    QString group;
    QString label;
    QString unit;
    QString text; ///< "true" or "false" for a Flag
    Editor editor = Editor::Text;
    QStringList choices;
    QString placeholder; ///< what an empty text means, such as "automatic"
    QString hint;
};

/// In order, with the fields of a group together. Which fields there are may depend on the values.
/// Derived figures follow, read-only, when there is a solution.
std::vector<Field> fieldsOf(const Component& component, const Solution* solution = nullptr);

/// The component with one field set from what the user typed. Throws an explanation to show beside the field.
Component withField(const Component& component, const QString& key, const QString& text);

/// The same two for the properties alone, of a kind that need not be among kinds().
std::vector<Field> propertyFieldsOf(const Kind& kind, const Component& component, const Solution* solution = nullptr);
Component withPropertyField(const Kind& kind, const Component& component, const QString& key, const QString& text);

} // namespace gusset::detailing
