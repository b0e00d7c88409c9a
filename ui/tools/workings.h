#pragma once

#include "model/detailing/handles.h"
#include "ui/tools/callouts.h"
#include "ui/tools/editor.h"

namespace gusset::ui {

/// The dimensions and handles of the one selected component, and where they are on the screen.
class Workings {
public:
    /// What stands out, by key: what is under the cursor, and a dimension that shows other text while it is typed.
    struct Emphasis {
        QString handle;
        QString dimension;
        std::optional<QString> text;
    };

    /// Works them out again only when the component's solution is a new one.
    void update(const Editor& editor, const document::Visibility& visibility);
    /// Null unless one component is selected, and shows.
    const detailing::Component* component() const { return m_solution ? &m_component : nullptr; }

    /// Shows nothing for a component that is only a speck. The next two answer from the last call.
    void show(Callouts& callouts, const Camera& camera, Units units, const Emphasis& emphasis, bool withHandles);
    const detailing::Handle* handleAt(QPointF pixel) const;
    /// Only one that can be set.
    const detailing::Dimension* dimensionAt(QPointF pixel) const;

private:
    detailing::Component m_component;
    std::shared_ptr<const detailing::Solution> m_solution;
    std::vector<detailing::Dimension> m_dimensions;
    std::vector<detailing::Handle> m_handles;
    std::vector<std::optional<QRectF>> m_labelPlaces;
    std::vector<std::optional<QRectF>> m_handlePlaces;
};

} // namespace gusset::ui
