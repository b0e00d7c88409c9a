#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/detailing/kind.h"

namespace gusset::detailing {
namespace {

constexpr double thinnestLayer = 0.1; // mm

/// From `bottom` to `top`, with the levels between them at which the host has a recess or a rebate.
std::vector<double> levelsOfSteps(const Site& site, double bottom, double top)
{
    constexpr std::size_t mostSteps = 16; // more are a texture or a curve
    constexpr double flat = 1e-3;         // mm
    std::vector<double> found;
    for (const Body::Part& part : site.host.parts) {
        const geometry::Transform toFrame = site.frame.inverse() * part.toWorld;
        for (const geometry::Triangle& triangle : part.mesh->triangles) {
            const auto level = [&](int corner) { return (toFrame * part.mesh->vertices[triangle[corner]]).z(); };
            const auto [low, high] = std::minmax({level(0), level(1), level(2)});
            if (high - low < flat && low > bottom && high < top - thinnestLayer)
                found.push_back(std::round(low / flat) * flat);
        }
    }
    std::ranges::sort(found);
    std::vector levels{bottom};
    for (const double level : found)
        if (level > levels.back() + thinnestLayer)
            levels.push_back(level);
    if (levels.size() > mostSteps + 1)
        levels.resize(1);
    levels.push_back(top);
    return levels;
}

/// The host's section at the middle of each step, so its openings, recesses and sloping edges are the layer's too.
void solveLayer(const Component& layer, const Site& site, Solution& solution)
{
    const double top = -layer.number("depth");
    const double thickness = layer.number("thickness");
    const bool insulates = layer.text("use") == "insulation";
    const QString material =
        layer.has("material") ? layer.text("material") : QString(insulates ? "Insulation" : "Concrete");
    const auto entry = site.catalog.find("materials", {}, material);
    PieceSet& set = solution.pieces.emplace_back();
    set.points = {geometry::Vec3::Zero()};
    set.type = {.name = material + ' ' + formatNumber(thickness, 1),
                .material = material,
                .colour = insulates ? geometry::Colour{0.93F, 0.82F, 0.45F} : geometry::Colour{0.78F, 0.77F, 0.73F},
                .density = entry ? entry->number("density") : 0};
    const std::vector<double> levels = levelsOfSteps(site, top - thickness, top);
    for (std::size_t step = levels.size() - 1; step > 0; --step) {
        const double from = levels[step - 1];
        const double to = levels[step];
        for (const geometry::Region& region :
             site.host.section(site.frame * Eigen::Translation3d(0, 0, (from + to) / 2))) {
            std::vector<Contour> openings;
            std::ranges::transform(region.holes, std::back_inserter(openings), polygon);
            set.type.solids.emplace_back(prism(polygon(region.outer), from, to, std::move(openings)));
        }
    }
    if (set.type.solids.empty())
        throw Error(tr("the layer lies outside %1").arg(site.host.name));
    if (const double beyond = site.host.boundsIn(site.frame).min().z() - (top - thickness); beyond > thinnestLayer)
        solution.notes << tr("The layer stands %1 mm out of %2.").arg(formatNumber(beyond, 1), site.host.name);
}

/// The next layer, or for the last the one before it, gives up what an edited layer gains.
void arrangeLayers(const Component& before, const Component& after, Detail& detail)
{
    const double gain = after.number("thickness") - before.number("thickness");
    const auto neighbourWhere = [&](const auto& touches) {
        return std::ranges::find_if(detail.components, [&](const Component& other) {
            return other.kind == after.kind && other.host == after.host && other.id != after.id &&
                   std::abs(touches(other)) < 1e-3;
        });
    };
    const auto next = neighbourWhere([&](const Component& other) {
        return other.number("depth") - before.number("depth") - before.number("thickness");
    });
    const auto previous = neighbourWhere([&](const Component& other) {
        return other.number("depth") + other.number("thickness") - before.number("depth");
    });
    const auto giver = next != detail.components.end() ? next : previous;
    if (gain == 0 || giver == detail.components.end())
        return;
    if (giver->number("thickness") - gain < thinnestLayer)
        throw Error(tr("nothing would be left of %1, which is %2 mm thick")
                        .arg(giver->name, formatNumber(giver->number("thickness"))));
    giver->values["thickness"] = giver->number("thickness") - gain;
    if (giver == next)
        next->values["depth"] = next->number("depth") + gain;
    else
        std::ranges::find(detail.components, after.id, &Component::id)->values["depth"] = after.number("depth") - gain;
}

} // namespace

Kind layerKind()
{
    return {.key = "layer",
            .label = tr("Layer"),
            .namePrefix = tr("Layer "),
            .role = Kind::Role::Layer,
            .properties = {lengthProperty("thickness", tr("Thickness"), thinnestLayer)
                               .withHint(tr("The neighbouring layer makes up the difference")),
                           lengthProperty("depth", tr("From the face"), 0).withDefault(0),
                           choiceProperty("use", tr("Use"), QStringList{"leaf", "insulation"}).withDefault("leaf"),
                           materialProperty("material", tr("Material"), "Concrete").optional(tr("by its use"))},
            .startingValues = {{"thickness", 100}},
            .solve = solveLayer,
            .arrange = arrangeLayers};
}

} // namespace gusset::detailing
