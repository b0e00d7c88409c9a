#pragma once

#include "model/detailing/component.h"

namespace gusset::detailing {

/// A point on a face of a host, all in the host's coordinates.
struct FacePoint {
    QString host;
    geometry::Vec3 point;
    geometry::Vec3 normal;                       ///< outward, of unit length
    std::vector<geometry::Vec3> border;          ///< the face's border, two points for each edge
    geometry::Vec3 up = geometry::Vec3::UnitZ(); ///< the world's z
};

/// What a tool starts from: the kind's starting values with `preset` over them, a new id, and no name or host.
Component newComponent(const QString& kind, const QJsonObject& preset = {});

/// At the face's point, with z out of it and x along the member. To the host's coordinates.
geometry::Transform frameOn(const FacePoint& face);

/// `component` centred on the point of a face, with x along the member, and fitted to the face as its kind likes.
Component placedAt(const Component& component, const FacePoint& face);
/// The same near that point: in the middle of the face, or a round distance from its start.
Component placedOn(const Component& component, const FacePoint& face);

} // namespace gusset::detailing
