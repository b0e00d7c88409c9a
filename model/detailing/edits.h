#pragma once

#include "model/detailing/design.h"

#include <QSet>

/// Builds the edits that users ask for. None of these changes the design.
namespace gusset::detailing {

/// Hands out names such as "P3" that nothing in a design has yet. It looks at the design only once it is asked.
class FreeNames {
public:
    explicit FreeNames(const Design& design) : m_design(design) {}

    void reserve(const QString& name) { m_taken.insert(name); }
    /// Its name and those of its components.
    void reserve(const Detail& detail);
    QString take(const QString& prefix);
    /// The name itself if it is free. Else "P1" gives "P2", and "Haunch" gives "Haunch 1".
    QString takeLike(const QString& name);
    QString takeForDetailOf(const Component& component);

private:
    /// Whether the design has the prefix with that number after it. No number counts as 0.
    bool isInDesign(const QString& prefix, int number);

    const Design& m_design;
    QHash<QString, std::vector<int>> m_numbersInDesign; // sorted, by prefix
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
