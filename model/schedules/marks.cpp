#include "model/schedules/marks.h"

#include "model/detailing/kind.h"

namespace gusset::schedules {
namespace {

using detailing::Component;
using detailing::PieceType;
using Role = detailing::Kind::Role;

/// What equal parts have in common beside their form. A bolt or a weld is ordered by this alone, since the place of
/// the nut or the run of the seam makes no other part.
QString sortOf(const Component& component, const PieceType& type)
{
    const Role role = detailing::kindNamed(component.kind).role;
    QStringList words{role == Role::Ply ? "ply" : component.kind, type.material};
    if (role == Role::Fastener)
        words << type.name << QString::number(type.facts["length"].toDouble(), 'f', 1)
              << QString::number(type.mass, 'g', 3);
    else if (component.kind == "tendons")
        words << component.text("type");
    return words.join('\n');
}

} // namespace

bool isPart(const Component& component)
{
    return detailing::kindNamed(component.kind).role >= Role::Ply && !component.flag("holesOnly");
}

QString& Marks::slotOf(const Component& component, const PieceType& type)
{
    const QString sort = sortOf(component, type);
    Part*& known = m_bySignature[sort.toUtf8().append(type.signature())];
    if (known)
        return known->mark;

    Form form = detailing::kindNamed(component.kind).role == Role::Fastener ? Form() : Form(type.solids);
    const double reach = form.reach();
    const auto end = m_parts.upper_bound({sort, reach + Form::tolerance});
    auto part = std::find_if(m_parts.lower_bound({sort, reach - Form::tolerance}), end,
                             [&](const auto& entry) { return entry.second.form.matches(form); });
    if (part == end)
        part = m_parts.emplace(std::pair(sort, reach), Part{std::move(form), {}});
    known = &part->second;
    return known->mark;
}

QString Marks::of(const Component& component, const PieceType& type)
{
    if (!isPart(component))
        return component.name;
    QString& mark = slotOf(component, type);
    if (mark.isEmpty()) {
        const QString& prefix = detailing::kindNamed(component.kind).namePrefix;
        mark = prefix + '-' + QString::number(++m_lastNumbers[prefix]);
    }
    return mark;
}

void Marks::reserve(const QString& mark)
{
    qint64& last = m_lastNumbers[mark.section('-', 0, -2)];
    last = std::max<qint64>(last, mark.section('-', -1).toUInt());
}

void Marks::restore(const Component& component, const PieceType& type, const QString& mark)
{
    if (!isPart(component) || mark.isEmpty() || m_restored.contains(mark))
        return;
    if (QString& slot = slotOf(component, type); slot.isEmpty()) {
        slot = mark;
        m_restored.insert(mark);
    }
}

} // namespace gusset::schedules
