#pragma once

#include "model/detailing/design.h"

#include <QSet>

/// Builds the edits that users ask for. None of these changes the design.
namespace gusset::detailing {

/// Hands out names such as "P3" that nothing in a design has yet.
class FreeNames {
public:
    explicit FreeNames(const Design& design);

    void reserve(const QString& name) { m_taken.insert(name); }
    /// Its name and those of its components.
    void reserve(const Detail& detail);
    QString take(const QString& prefix);
    QString takeForDetailOf(const Component& component);

private:
    QSet<QString> m_taken;
    QHash<QString, int> m_lastNumbers;
};

/// Adds a component that has its id. It gets a free name if it has none. It joins the detail of the plate that it
/// stands on, else the detail `detailId`, else a new one.
Edit addComponent(const Design& design, Component component, const QString& detailId = {});

Edit replaceComponent(const Design& design, const Component& component);

/// Throws for an empty name.
Edit renameDetail(const Design& design, const QString& detailId, const QString& name);

/// Removes details and components by id, with what stands on them and the details that are left empty.
Edit remove(const Design& design, const QStringList& ids);

} // namespace gusset::detailing
