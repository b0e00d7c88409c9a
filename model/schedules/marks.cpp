#include "model/schedules/marks.h"

#include "model/detailing/kind.h"

namespace gusset::schedules {

QString Marks::of(const detailing::Component& component, const detailing::PieceType& type)
{
    QString& mark = m_bySignature[type.signature()];
    if (mark.isEmpty())
        mark = detailing::kindNamed(component.kind).namePrefix + '-' + QString::number(m_bySignature.size());
    return mark;
}

} // namespace gusset::schedules
