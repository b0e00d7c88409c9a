#pragma once

#include "model/detailing/placing.h"
#include "model/document/document.h"
#include "model/document/visibility.h"

/// Finds what lies under the cursor, from the exact meshes and without the graphics card.
namespace gusset::document {

/// Something that a user can select: a received product, or one of our details or components.
struct Item {
    ifc::Entity product;
    QString id; ///< of a detail or a component

    explicit operator bool() const { return product || !id.isEmpty(); }
    bool operator==(const Item&) const = default;
};

/// The key of a received element, or the id of one of ours.
QString keyOf(const Document& document, const Item& item);
/// The other way round.
Item itemOf(const Document& document, const QString& key);

struct Pick {
    Item item;
    double distance = 0; ///< along the ray
    std::shared_ptr<const geometry::Mesh> mesh;
    geometry::Transform meshToWorld = geometry::Transform::Identity();
    std::uint32_t triangle = 0;
};

/// A flat face of something that can carry a component.
struct HostFace {
    detailing::FacePoint at;
    geometry::Mesh mesh; ///< in the world
};

/// The nearest element or piece. A buried component comes before its host, which views draw see-through.
std::optional<Pick> pick(const Document& document, const geometry::Ray& ray, const Visibility& visibility = {});

/// The nearest face of a received element or one of our hosts and plates. Other pieces do not hide it.
std::optional<HostFace> pickHostFace(const Document& document, const geometry::Ray& ray,
                                     const Visibility& visibility = {});

/// As pickHostFace, unless a reference model is nearer. Its face has no host, and is given in the world.
std::optional<HostFace> pickFaceToMeasure(const Document& document, const geometry::Ray& ray,
                                          const Visibility& visibility);

/// The plane z = 0 of the world, as a face with no host.
std::optional<HostFace> pickGround(const geometry::Ray& ray);

/// Whether most of a component lies inside the element or member under it, as bars do in concrete.
bool isBuried(const Document& document, const detailing::Component& component);

} // namespace gusset::document
