#pragma once

#include "model/document/document.h"
#include "model/exchange/bcf.h"

/// What stands around a place in the model, and from where the place is best seen.
namespace gusset::document {

/// Something to look at.
struct Spot {
    geometry::Box3 box;
    geometry::Transform frame = geometry::Transform::Identity(); ///< of its component
    std::optional<exchange::bcf::Viewpoint::Line> dimension;
    QStringList components;            ///< those that it is about
    std::vector<std::uint32_t> pieces; ///< of those; none stands for all
};

/// The surroundings of a spot. It shares only what never changes, so any thread can draw it.
struct Scenery {
    /// One piece of ours, or one part of a received element.
    struct Prop {
        QString key;
        std::shared_ptr<const geometry::Mesh> mesh;
        geometry::Transform toWorld;
        geometry::Box3 box; ///< in the world
        geometry::Colour colour;
        bool isConcerned = false;
    };

    std::vector<Prop> props;
    exchange::bcf::Camera camera;
    QSet<QString> inTheWay; ///< the keys of what hides the spot even from the best side
};

/// Keep one for many spots: it remembers the elements in which it has cut our holes.
class Scout {
public:
    explicit Scout(const Document& document) : m_document(document) {}

    Scenery sceneryOf(const Spot& spot);

private:
    std::vector<Scenery::Prop> propsIn(const geometry::Box3& box, const Spot& spot);

    const Document& m_document;
    QHash<std::uint32_t, std::vector<Scenery::Prop>> m_received; // by position in the scene
};

} // namespace gusset::document
