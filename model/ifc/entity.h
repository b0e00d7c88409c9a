#pragma once

#include "model/base/error.h"
#include "model/ifc/name.h"
#include "model/step/value.h"

#include <array>
#include <iterator>
#include <optional>

namespace gusset::ifc {

class Model;
class Attribute;
struct ClassDefinition;

/// A handle on one instance of a model; cheap to copy, and safe on any thread. A default one is null.
class Entity {
public:
    Entity() = default;
    Entity(const Model* model, std::uint32_t index) : m_model(model), m_index(index) {}

    explicit operator bool() const { return m_model != nullptr; }
    bool operator==(const Entity&) const = default;

    const Model& model() const { return *m_model; }
    step::Id id() const;
    /// Position among the model's instances, below Model::size(): a key for dense tables.
    std::uint32_t index() const { return m_index; }

    const ClassDefinition& definition() const;
    /// "IfcBeam". A keyword that the schema lacks stays as the file has it.
    std::string_view className() const;
    QString classLabel() const;
    /// Whether it is of this class or a subclass. False for a null entity.
    bool is(Name className) const;

    /// Null when unset, when the entity is null, or when the class has no such attribute in this schema.
    /// Throws when the instance ends before it.
    Attribute operator[](Name attribute) const;
    /// A text attribute to show to the user. It never throws: a damaged one is empty.
    QString label(Name attribute = "Name") const;
    /// All attributes, as one list.
    Attribute attributes() const;
    /// Throws unless the instance has as many attributes as its class. It reads the whole instance.
    void checkAttributeCount() const;

    /// An error that starts with the place: "line 12, #7 IfcBeam: ...".
    Error error(const QString& problem) const;

private:
    const Model* m_model = nullptr;
    std::uint32_t m_index = 0;
};

/// One value of an entity, or an item of a list in it. A wrong type or a dangling reference throws, with the place.
/// Numbers are in the file's units. Typed values, such as IFCLENGTHMEASURE(2.), read as their content.
class Attribute {
public:
    class Iterator;

    Attribute() = default;
    Attribute(Entity owner, step::Value value) : m_owner(owner), m_value(value) {}

    /// False for $ and *.
    explicit operator bool() const;
    step::Value value() const { return m_value; }
    bool isEntity() const { return m_value.kind() == step::Value::Kind::Reference; }
    /// Whether it is a typed value of this type, such as "IfcArcIndex".
    bool isTyped(Name type) const;

    double real() const;
    double realOr(double fallback) const { return *this ? real() : fallback; }
    std::int64_t integer() const;
    /// `fallback` when unset or unknown.
    bool flag(bool fallback = false) const;
    /// Empty when unset.
    QString text() const;
    /// Whether it is this enumeration value, or this string, ignoring case.
    bool equals(std::string_view word) const;
    /// An enumeration value without its dots, or a string still escaped. Empty when unset.
    std::string_view token() const;
    /// Up to three numbers of a list, such as a point's coordinates. Missing ones are zero.
    std::array<double, 3> coordinates() const;

    Entity entity() const;
    /// Also throws when the entity is of another class.
    Entity entity(Name className) const;
    /// Null when unset.
    Entity entityOrNull() const { return *this ? entity() : Entity(); }
    /// Null when unset, dangling or no reference: for scans that one broken instance must not stop.
    Entity entityIfValid() const;

    /// The items of a list. An unset list has none.
    Iterator begin() const;
    std::default_sentinel_t end() const { return {}; }
    std::size_t size() const;
    Attribute at(std::size_t position) const;

private:
    step::Value content() const;
    Error mismatch(const QString& expected) const;

    Entity m_owner;
    step::Value m_value;
};

class Attribute::Iterator {
public:
    Iterator(Entity owner, step::Value item) : m_owner(owner), m_item(item) {}

    Attribute operator*() const { return {m_owner, m_item}; }
    Iterator& operator++()
    {
        m_item = m_item.next();
        return *this;
    }
    bool operator==(std::default_sentinel_t /*end*/) const { return m_item.atEnd(); }

private:
    Entity m_owner;
    step::Value m_item;
};

} // namespace gusset::ifc
