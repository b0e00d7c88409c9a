#include "model/ifc/entity.h"

#include "model/ifc/model.h"
#include "model/step/scanning.h"

namespace gusset::ifc {
namespace {

using ValueKind = step::Value::Kind;

QString latin1(std::string_view text)
{
    return QString::fromLatin1(text.data(), static_cast<qsizetype>(text.size()));
}

Error wrongAttributeCount(Entity entity)
{
    return entity.error(tr("it has %1 attributes, but its class has %2")
                            .arg(entity.attributes().size())
                            .arg(entity.definition().attributes.size()));
}

} // namespace

step::Id Entity::id() const
{
    return m_model->file().idOf(m_index);
}

const ClassDefinition& Entity::definition() const
{
    return m_model->definitionOf(m_index);
}

std::string_view Entity::className() const
{
    return definition().name;
}

QString Entity::classLabel() const
{
    return latin1(className());
}

bool Entity::is(Name className) const
{
    return m_model && definition().is(className);
}

Attribute Entity::operator[](Name attribute) const
{
    int position = m_model ? definition().positionOf(attribute) : -1;
    if (position < 0)
        return {*this, {}};
    step::Value value = m_model->file().attributesOf(m_index).first();
    while (position-- > 0)
        value = value.next();
    if (value.atEnd())
        throw wrongAttributeCount(*this);
    return {*this, value};
}

Attribute Entity::attributes() const
{
    return {*this, m_model->file().attributesOf(m_index)};
}

void Entity::checkAttributeCount() const
{
    if (attributes().size() != definition().attributes.size())
        throw wrongAttributeCount(*this);
}

QString Entity::label(Name attribute) const
{
    try {
        return (*this)[attribute].text();
    } catch (const Error&) {
        return {};
    }
}

Error Entity::error(const QString& problem) const
{
    if (!m_model)
        return Error(problem);
    return Error(problem).at(tr("line %1, #%2 %3").arg(m_model->file().lineOf(m_index)).arg(id()).arg(classLabel()));
}

Attribute::operator bool() const
{
    const ValueKind kind = m_value.kind();
    return kind != ValueKind::Null && kind != ValueKind::Derived && kind != ValueKind::End;
}

step::Value Attribute::content() const
{
    return m_value.kind() == ValueKind::Typed ? m_value.first() : m_value;
}

Error Attribute::mismatch(const QString& expected) const
{
    constexpr std::size_t shown = 40;
    const std::string_view found = m_value.source();
    QString name = tr("an attribute");
    if (m_owner) {
        step::Value value = m_owner.attributes().value().first();
        for (const AttributeDefinition& attribute : m_owner.definition().attributes) {
            const std::string_view source = value.source();
            if (std::less_equal<>()(source.data(), found.data()) &&
                std::less<>()(found.data(), source.data() + source.size()))
                name = latin1(attribute.name);
            value = value.next();
        }
    }
    return m_owner.error(tr("%1 has %2 where %3 belongs").arg(name, latin1(found.substr(0, shown)), expected));
}

bool Attribute::isTyped(Name type) const
{
    return m_value.kind() == ValueKind::Typed && hashOfName(m_value.token()) == type.hash;
}

double Attribute::real() const
{
    double real = 0;
    if (!content().readReal(real))
        throw mismatch(tr("a number"));
    return real;
}

std::int64_t Attribute::integer() const
{
    std::int64_t integer = 0;
    if (!content().readInteger(integer))
        throw mismatch(tr("a whole number"));
    return integer;
}

bool Attribute::flag(bool fallback) const
{
    if (*this && content().kind() != ValueKind::Enumeration)
        throw mismatch(tr(".T. or .F."));
    return equals("T") || equals("TRUE") || (fallback && !equals("F") && !equals("FALSE"));
}

QString Attribute::text() const
{
    if (!*this)
        return {};
    if (content().kind() != ValueKind::String)
        throw mismatch(tr("a text"));
    return m_owner.model().file().decode(content().token());
}

bool Attribute::equals(std::string_view word) const
{
    return step::scanning::equalIgnoringCase(token(), word);
}

std::string_view Attribute::token() const
{
    return content().token();
}

std::array<double, 3> Attribute::coordinates() const
{
    std::array<double, 3> numbers{};
    Iterator item = begin();
    if (item == end())
        throw mismatch(tr("a list of numbers"));
    for (std::size_t axis = 0; axis < numbers.size() && item != end(); ++axis, ++item)
        numbers[axis] = (*item).real();
    return numbers;
}

Entity Attribute::entityIfValid() const
{
    step::Id id = 0;
    return m_value.readReference(id) ? m_owner.model().byId(id) : Entity();
}

Entity Attribute::entity() const
{
    if (const Entity found = entityIfValid())
        return found;
    if (step::Id id = 0; m_value.readReference(id))
        throw m_owner.error(tr("it refers to #%1, which is not in the file").arg(id));
    throw mismatch(tr("a reference"));
}

Entity Attribute::entity(Name className) const
{
    const Entity found = entity();
    if (!found.is(className))
        throw mismatch(tr("an %1, not an %2,").arg(latin1(className.text), found.classLabel()));
    return found;
}

Attribute::Iterator Attribute::begin() const
{
    if (!*this)
        return {m_owner, step::Value(")")};
    const step::Value list = content();
    if (list.kind() != ValueKind::List)
        throw mismatch(tr("a list"));
    return {m_owner, list.first()};
}

std::size_t Attribute::size() const
{
    std::size_t count = 0;
    for (Iterator item = begin(); item != end(); ++item)
        ++count;
    return count;
}

Attribute Attribute::at(std::size_t position) const
{
    std::size_t count = 0;
    for (const Attribute item : *this)
        if (count++ == position)
            return item;
    throw mismatch(tr("a list of at least %1").arg(position + 1));
}

} // namespace gusset::ifc
