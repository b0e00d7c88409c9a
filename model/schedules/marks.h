#pragma once

#include "model/detailing/component.h"
#include "model/detailing/solution.h"
#include "model/schedules/form.h"

#include <QSet>

#include <map>

namespace gusset::schedules {

/// Whether it gives pieces to make or buy. Hosts and groups of holes do not.
bool isPart(const detailing::Component& component);

/// Gives equal parts one mark, which they keep over edits and in the saved file. It forgets none, so an undo brings
/// the old mark back.
class Marks {
public:
    /// A part that has none yet takes the next free one. What is no part goes by its name.
    QString of(const detailing::Component& component, const detailing::PieceType& type);

    /// Keeps a mark of the file from every new part.
    void reserve(const QString& mark);
    /// Gives a part the mark that it was saved with, unless it has one, or a different part has that one.
    void restore(const detailing::Component& component, const detailing::PieceType& type, const QString& mark);

private:
    /// The place of the part's mark, which is empty for a part that was not met before.
    QString& slotOf(const detailing::Component& component, const detailing::PieceType& type);

    struct Part {
        Form form;
        QString mark;
    };

    std::multimap<std::pair<QString, double>, Part> m_parts; // by sort and reach
    QHash<QByteArray, Part*> m_bySignature;                  // spares comparing forms
    QHash<QString, qint64> m_lastNumbers;                    // by prefix
    QSet<QString> m_restored;
};

} // namespace gusset::schedules
