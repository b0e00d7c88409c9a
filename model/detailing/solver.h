#pragma once

#include "model/base/error.h"
#include "model/detailing/box_index.h"
#include "model/detailing/design.h"
#include "model/detailing/site.h"
#include "model/detailing/solution.h"

#include <QSet>

namespace gusset::detailing {

/// Keeps a solution for each component of a design. After an edit it solves only what the edit can have changed.
class Solver {
public:
    struct Outcome {
        QSet<QString> solved;  ///< components that have a new solution
        QSet<QString> drilled; ///< received elements whose holes changed
    };

    /// Thrown when a component cannot be made.
    class Failure : public Error {
    public:
        Failure(const Component& component, const Error& cause)
            : Error(cause.at(component.name)), componentId(component.id)
        {
        }

        QString componentId;
    };

    Solver(const Design& design, const Surroundings& received) : m_design(design), m_received(received) {}

    /// Follows the design after these components were added, changed or removed. Changes nothing when it throws.
    Outcome update(const QStringList& componentIds);

    /// Null for an unknown id.
    std::shared_ptr<const Solution> solution(const QString& componentId) const
    {
        return m_solutions.value(componentId);
    }
    /// Solves a component that is not in the design, without the holes that others would make in it.
    Solution preview(const Component& component) const;

    /// The holes in a received element or a ply, in the given coordinates of the world.
    std::vector<Extrusion> cutsIn(const QString& target, const geometry::Transform& coordinates) const;
    QStringList drilledElements() const;
    /// A received element or one of our hosts. Throws when there is none.
    Body body(const QString& id) const;
    /// The received elements and our own hosts and plies, as they stand until the next update.
    std::unique_ptr<Surroundings> surroundings() const;
    /// The components whose boxes meet a box of the world.
    QStringList componentsIn(const geometry::Box3& box) const;

private:
    class Pass;
    using Solutions = QHash<QString, std::shared_ptr<const Solution>>;

    Outcome commit(const Solutions& changed);
    /// Null stands for none, in both. Gives those that they replace.
    Solutions exchangeBlanks(const Solutions& blanks);
    std::shared_ptr<const Solution> withHolesMade(const QString& id) const;

    const Design& m_design;
    const Surroundings& m_received;
    Solutions m_blanks;    // before holes are made in them
    Solutions m_solutions; // after
    QSet<QString> m_plies;
    BoxIndex m_boxes;
    BoxIndex m_reaches;
    QMultiHash<QString, QString> m_drillers; // by target
    qint64 m_pieces = 0;
};

} // namespace gusset::detailing
