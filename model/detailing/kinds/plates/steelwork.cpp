#include "model/detailing/kinds/plates/steelwork.h"

#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/detailing/pattern.h"
#include "model/geometry/frame.h"

namespace gusset::detailing {

using geometry::Vec2;
using geometry::Vec3;

namespace {

/// How far along its normal the face of a leaf lies that looks the way of `facing`.
double levelOfFace(const Extrusion& leaf, const Vec3& facing)
{
    const Vec3 normal = leaf.frame.linear().col(2);
    return normal.dot(leaf.frame.translation()) + (normal.dot(facing) > 0 ? leaf.depth : 0);
}

} // namespace

Property steelProperty()
{
    return materialProperty("material", tr("Material"), "Structural steel").withDefault("S355");
}

Layout patternOf(const Component& component)
{
    return layoutOf(component.values["pattern"].toObject());
}

QString plateName(double thickness, const Vec2& size)
{
    return QString("PL%1x%2x%3")
        .arg(formatNumber(thickness, 1), formatNumber(size.minCoeff(), 1), formatNumber(size.maxCoeff(), 1));
}

double listedDensity(const QString& material, const Site& site, QStringList& notes)
{
    if (const auto entry = site.catalog.find("materials", {}, material))
        return entry->number("density");
    notes << tr("The mass is not known: the catalogue of materials has no '%1'.").arg(material);
    return 0;
}

PieceType steelPiece(const Component& component, const Site& site, const QString& name,
                     const std::vector<Extrusion>& solids, QStringList& notes)
{
    return {.name = name,
            .material = component.text("material"),
            .colour = {0.36F, 0.62F, 0.47F},
            .solids = std::vector<Solid>(solids.begin(), solids.end()),
            .density = listedDensity(component.text("material"), site, notes)};
}

geometry::Loop cornersOfBox(const geometry::Box2& box)
{
    return {box.min(), Vec2(box.max().x(), box.min().y()), box.max(), Vec2(box.min().x(), box.max().y())};
}

Extrusion prismAlong(int axis, Contour outline, double from, double to)
{
    const Vec3 direction = Vec3::Unit(axis);
    const Vec3 origin = std::min(from, to) * direction;
    return {std::move(outline),
            {},
            std::abs(to - from),
            geometry::frameFrom(origin, direction, Vec3::Unit((axis + 1) % 3))};
}

Extrusion leafAlong(int axis, const Vec3& corner, const Vec3& opposite)
{
    geometry::Box2 box;
    for (const Vec3& point : {corner, opposite})
        box.extend(Vec2(point[(axis + 1) % 3], point[(axis + 2) % 3]));
    return prismAlong(axis, polygon(cornersOfBox(box)), corner[axis], opposite[axis]);
}

decltype(Kind::carry) carryOnLeaves(Leaves leaves)
{
    return [leaves](const Component& before, const Component& after, Frame guest) {
        constexpr double touching = 1e-3; // mm
        constexpr double parallel = 0.99; // a cosine
        const std::vector<Extrusion> old = leaves(before);
        const std::vector<Extrusion> now = leaves(after);
        const Layout layout = patternOf(before);
        for (std::size_t i = 0; i < std::min(old.size(), now.size()); ++i) {
            const Vec3 normal = old[i].frame.linear().col(2);
            if (std::abs(normal.dot(guest.z.normalized())) < parallel ||
                normal.dot(now[i].frame.linear().col(2)) < parallel)
                continue;
            const double level = levelOfFace(old[i], guest.z);
            const auto bears = [&](const Vec3& piece) {
                return std::abs(normal.dot(guest.origin - piece) - level) < touching;
            };
            if (std::ranges::any_of(layout.points, bears)) {
                guest.origin += normal * (levelOfFace(now[i], guest.z) - level);
                break;
            }
        }
        return guest;
    };
}

void standUpright(Component& component, const FaceOutline& face)
{
    constexpr double leastSlope = 0.1; // on a level face no way is up
    constexpr double quarter = geometry::pi / 2;
    if (face.up.head<2>().norm() < leastSlope)
        return;
    const double turn = quarter * std::round(std::atan2(-face.up.x(), face.up.y()) / quarter);
    component.frame = Frame::from(component.frame.transform() * Eigen::AngleAxisd(turn, Vec3::UnitZ()));
}

} // namespace gusset::detailing
