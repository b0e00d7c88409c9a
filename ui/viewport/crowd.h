#pragma once

#include "ui/viewport/camera.h"
#include "ui/viewport/figure.h"
#include "ui/viewport/subjects.h"

#include <list>
#include <set>

namespace gusset::ui {

/// How much time a frame may take.
enum class Pace : std::uint8_t {
    Moving,  ///< nothing new turns exact
    Resting, ///< what looks largest is exact
    Picture, ///< everything is exact
};

/// Draws any number of subjects in few calls, and within a budget of triangles. Neighbours share two figures: one with
/// the exact ones, where equal shapes are instances, and one with the coarse ones.
class Crowd {
public:
    Crowd(Stage& stage, Qt3DCore::QNode& parent) : m_stage(stage), m_parent(parent) {}

    /// These two take effect at the next show(). A subject that is replaced stays as exact as it was.
    void put(const QString& key, Subject subject);
    void remove(const QString& key);
    /// Has the next show() choose anew what is exact.
    void reconsider() { m_chosenFor.reset(); }
    /// Touches only the figures whose subjects changed.
    void show(const Camera& camera, Pace pace);
    /// Whether a moving view has more to draw than even coarse forms allow.
    bool isStrained() const { return m_strained; }

private:
    struct Entry {
        Subject subject;
        bool isExact = false;
        bool isSparse = false; ///< coarse, without edges or narrow faces, and with only some of its strokes
        std::optional<std::vector<PackedData>> exact;
        std::optional<DrawData> coarse;
    };
    struct Group {
        geometry::Vec3 origin;
        std::map<QString, Entry> entries;
        Figure* exact = nullptr;
        Figure* coarse = nullptr;
    };
    using Cell = std::array<long, 3>;

    void choose(const Camera& camera, Pace pace);
    void thin(const Camera& camera, Pace pace);
    static const DrawData& coarseOf(const Group& group, Entry& entry);
    void markStale(Group& group, bool exact) { (exact ? m_staleExact : m_staleCoarse).insert(&group); }
    static void showExact(Group& group);
    static void showCoarse(Group& group);

    Stage& m_stage;
    Qt3DCore::QNode& m_parent;
    std::map<Cell, std::list<Group>> m_cells;
    QHash<QString, Group*> m_groupOf;
    std::set<Group*> m_staleExact;
    std::set<Group*> m_staleCoarse;
    std::optional<Pace> m_chosenFor;
    bool m_strained = false;
};

} // namespace gusset::ui
