#pragma once

#include "model/detailing/property.h"
#include "model/detailing/site.h"
#include "model/detailing/solution.h"

namespace gusset::detailing {

/// A face in the xy plane of a frame that was just put on it, near the cursor.
struct FaceOutline : geometry::Box2 {
    std::vector<geometry::Vec2> border; ///< two points for each edge
    geometry::Vec2 cursor;
    geometry::Vec3 up; ///< the world's z, in the frame
};

/// All that differs between plates, fasteners, bars and the other kinds of component.
struct Kind {
    enum class Role {
        Member,        ///< a simple host of our own. It may stand in the world, and its holes are openings
        Layer,         ///< stands in for a part of its host. Its holes are openings
        Ply,           ///< a plate or an accessory. Its holes are in its profiles
        Fastener,      ///< is solved after the plies, and sees them
        Reinforcement, ///< lies inside its host
    };

    /// A key of Solution::derived that the inspector shows.
    struct Figure {
        QString key;
        QString label;
        QString unit;
    };

    QString key; ///< in the details file
    QString label;
    QString namePrefix;
    Role role = Role::Ply;
    std::vector<Property> properties; ///< each after those that it depends on
    std::vector<Figure> figures;
    QJsonObject startingValues; ///< of its tool

    /// Sets the pieces with their solids, and what else the kind has. The placement starts as the frame. Meshes,
    /// masses, the box and the count are added afterwards. Throws only when there is no such shape; a poor design gets
    /// a note.
    std::function<void(const Component&, const Site&, Solution&)> solve;
    /// Adjusts a component whose frame was just put on a face.
    std::function<void(Component&, const FaceOutline& face)> fit;
    /// For a ply: where something that stands on it goes when its values change. When empty, it stays.
    std::function<Frame(const Component& before, const Component& after, Frame guest)> carry;
    /// Adjusts the other components of its detail after it was edited. May be empty.
    std::function<void(const Component& before, const Component& after, Detail&)> arrange;

    /// Whether it can be a host, and fasteners can pass through it.
    bool carries() const { return role <= Role::Ply; }
};

/// One list for each folder of kinds/.
std::vector<Kind> hostKinds();
std::vector<Kind> plateKinds();
std::vector<Kind> fastenerKinds();
std::vector<Kind> reinforcementKinds();

const std::vector<Kind>& kinds();
/// Matches as people type. Throws, listing the kinds.
const Kind& kindNamed(const QString& key);

/// The component with its values in their plain form, defaults filled in, and the office entries that it uses.
/// Throws an explanation that starts with the key.
Component checked(Component component);

/// The same after an edit of the key `edited`, whose errors then have no key before them. Values that no longer apply
/// go.
Component checkedAfterEdit(Component component, const QString& edited);
/// Either of those against a kind that need not be among kinds(), such as the parameters of a template.
Component checkedAs(const Kind& kind, Component component, const std::optional<QString>& edited = {});

} // namespace gusset::detailing
