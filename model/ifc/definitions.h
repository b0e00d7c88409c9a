#pragma once

#include "model/ifc/entity.h"

#include <vector>

namespace gusset::ifc {

/// The properties or quantities of one set, as text.
struct PropertySet {
    struct Property {
        QString name;
        QString text;
        QString unit; ///< "mm", "m²", "m³" or "kg" whatever the file's, unless the property names its own
    };

    QString name;
    bool isOfType = false;
    std::vector<Property> properties;
};

/// What a file says about its objects through relations. It reads the relations once, so each answer is quick.
/// Nothing here throws: what is damaged costs only itself.
class Definitions {
public:
    explicit Definitions(const Model& model);

    /// Null when it has none.
    Entity typeOf(Entity object) const;
    /// The names of its materials, or else of its type's.
    QStringList materialsOf(Entity object) const;
    /// The name of the profile that its body sweeps, or that its material has. May be empty.
    QString profileOf(Entity product) const;
    /// Its own, then its type's.
    std::vector<PropertySet> propertySetsOf(Entity object) const;

private:
    /// From an object to what is related to it, by Entity::index. Sorted.
    using Links = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

    Entity materialOf(Entity object) const;

    Links m_types;
    Links m_materials;
    Links m_sets;
};

} // namespace gusset::ifc
