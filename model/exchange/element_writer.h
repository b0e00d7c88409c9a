#pragma once

#include "model/exchange/mapping.h"

namespace gusset::exchange {

/// Writes sets of equal pieces as typed elements: mapped items, Row and quantities. Equal pieces share one type.
class ElementWriter {
public:
    struct Element {
        QString globalId;
        const detailing::Component& component;
        const detailing::PieceSet& set;
        ifc::Entity host; ///< the received element under it
        Reference placement;
        QJsonObject parameters;
        QString mark;         ///< empty for what is no part
        bool hasShape = true; ///< false where layers stand in for it
    };

    explicit ElementWriter(Block& block) : m_block(block) {}

    Reference write(const Element& element);
    /// Writes the one relation of each type and material.
    void finish();

private:
    struct Type {
        QString seed;
        Reference map;
        Reference instance; ///< none where the schema has no such type
        std::vector<Reference> elements;
    };

    Type& typeOf(const Element& element, const Mapping& mapping);
    Reference writeShape(const Element& element, Reference map);
    void writeSets(const Element& element, Reference product, const Mapping& mapping);
    Argument predefinedType(ifc::Name className, const Mapping& mapping) const;
    QString seedInProject(const QString& key) const;

    Block& m_block;
    std::map<QByteArray, Type> m_types;
    std::map<QString, std::vector<Reference>> m_usersOfMaterial;
};

/// The property that holds a product's parameters, with their format's version.
NamedValue parametersProperty(QJsonObject parameters);

} // namespace gusset::exchange
