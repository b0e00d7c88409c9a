#pragma once

#include "model/detailing/placing.h"
#include "model/document/document.h"

namespace gusset::document {

/// Components that are copied or moved together, apart from any design.
struct Bundle {
    struct Part {
        detailing::Component component;
        geometry::Transform world; ///< its frame. The component's own counts only for exact equality
        QString detailId;
        QString detailName;
        bool isRoot = false; ///< its host is not in the bundle
    };

    /// Each after its host. The first leads: the others keep their places about it.
    std::vector<Part> parts;
    /// Where the cursor holds it: on the first part's face, with x along the member.
    geometry::Transform grip = geometry::Transform::Identity();

    const Part& leader() const { return parts.front(); }
    bool contains(const QString& id) const;
};

/// These details and components, with what stands on them. Throws when there are none, or a layer lacks its host.
Bundle bundleOf(const Document& document, const QStringList& ids);

/// The bundle with its grip on a face, turned about its normal.
Bundle placedOn(const Document& document, Bundle bundle, const detailing::FacePoint& face, double angle = 0);

/// Gives each root that has gone to a new place the host that it finds there. Those on `member` stay on it.
void findHosts(const Document& document, Bundle& bundle, const QString& member);

/// The element or member on which a bundle stands: its template's first, or else the one under its leader.
/// Throws when it stands on the ground.
QString memberUnder(const Document& document, const Bundle& bundle);

/// Whether it lies from cover to cover, wherever on the face its frame stands.
bool fillsItsHost(const detailing::Component& component);

/// The box of each of a solution's pieces, in the coordinates of a frame in the world.
std::vector<geometry::Box3> pieceBoxes(const detailing::Solution& solution, const geometry::Transform& frame);

} // namespace gusset::document
