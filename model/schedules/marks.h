#pragma once

#include "model/detailing/component.h"
#include "model/detailing/solution.h"

namespace gusset::schedules {

/// Gives equal parts one mark, which they keep over edits and in the saved file.
class Marks {
public:
    /// A part that has none yet takes the next free one.
    QString of(const detailing::Component& component, const detailing::PieceType& type);

private:
    QHash<QByteArray, QString> m_bySignature;
};

} // namespace gusset::schedules
