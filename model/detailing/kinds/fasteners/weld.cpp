#include "model/base/error.h"
#include "model/base/limits.h"
#include "model/base/quantity.h"
#include "model/detailing/kinds/fasteners/fastener_properties.h"
#include "model/detailing/kinds/fasteners/seam.h"
#include "model/detailing/kinds/fasteners/weld_edge.h"
#include "model/geometry/frame.h"

#include <numeric>

namespace gusset::detailing {
namespace {

constexpr double weldTolerance = 1e-3; // mm

bool isButtWeld(const Component& weld)
{
    return weld.text("type") == "butt";
}

double lengthOfRuns(const std::vector<SeamRun>& runs)
{
    double length = 0;
    for (const SeamRun& run : runs)
        length += run.length;
    return length;
}

/// Between a fillet's faces, in degrees.
double openingOf(const SeamRun& run)
{
    return std::acos(run.legs[0].dot(run.legs[1])) * 180 / geometry::pi;
}

/// The throat is the height of the triangle with two equal legs.
double legOf(const SeamRun& run, double throat)
{
    return throat * std::sqrt(2 / (1 + run.legs[0].dot(run.legs[1])));
}

/// x points to the left of a run, and y out of the face. `size` is a fillet's throat, or a butt weld's depth.
Contour weldSection(const Component& weld, const catalog::Entry& rules, double size, const SeamRun& run)
{
    constexpr double degree = geometry::pi / 180;
    if (!isButtWeld(weld)) {
        const double leg = legOf(run, size);
        return polygon({{0, 0}, leg * run.legs[0], leg * run.legs[1]});
    }
    const double cap = rules.number("cap");
    if (weld.flag("allRound")) {
        const double height = size * std::tan(rules.number("bevel angle") * degree);
        return polygon({{-size, 0}, {0, 0}, {cap, height / 2}, {0, height}});
    }
    const double halfWidth = size * std::tan(rules.number("groove angle") * degree / 2);
    return polygon({{0, -size}, {halfWidth, 0}, {0, cap}, {-halfWidth, 0}});
}

struct Stitching {
    std::vector<SeamRun> beads; ///< a stitch that turns a corner has several
    int count = 1;
};

/// As many whole stitches as the seam holds, centred on it.
Stitching stitchingOf(const Component& weld, const std::vector<SeamRun>& runs)
{
    if (!weld.flag("intermittent"))
        return {runs};
    const double stitch = weld.number("stitch");
    const double pitch = weld.number("pitch");
    if (pitch <= stitch)
        throw Error(tr("the pitch of %1 mm leaves no gap between stitches of %2 mm")
                        .arg(formatNumber(pitch), formatNumber(stitch)));
    const double total = lengthOfRuns(runs);
    const double room = total - (weld.flag("allRound") ? pitch : stitch); // a ring also needs a gap where it closes
    const double count = std::max(0.0, std::floor((room + weldTolerance) / pitch)) + 1;
    if (count > limits::cornersPerComponent)
        throw Error(tr("the weld would have more than the limit of %1 stitches").arg(limits::cornersPerComponent));

    Stitching stitching{.count = static_cast<int>(count)};
    double first = (total - stitch - (count - 1) * pitch) / 2; // from the start of the run in hand
    for (const SeamRun& run : runs) {
        for (int i = 0; i < stitching.count; ++i) {
            const double from = std::max(0.0, first + i * pitch);
            const double to = std::min(run.length, first + i * pitch + stitch);
            if (to - from > weldTolerance)
                stitching.beads.push_back({run.start + from * run.direction, run.direction, to - from, run.legs});
        }
        first -= run.length;
    }
    return stitching;
}

/// Equal beads in line are a row of pieces. Any others together are one piece.
void addBeads(const std::vector<SeamRun>& beads, const std::function<Contour(const SeamRun&)>& sectionOf,
              PieceType type, Solution& solution)
{
    const auto frameOf = [](const SeamRun& bead) {
        return geometry::frameFrom(bead.start, bead.direction, geometry::Vec3::UnitZ().cross(bead.direction));
    };
    const SeamRun& first = beads.front();
    const bool isRow = std::ranges::all_of(beads, [&](const SeamRun& bead) {
        return bead.direction == first.direction &&
               (bead.legs[0] - first.legs[0]).norm() + (bead.legs[1] - first.legs[1]).norm() < weldTolerance &&
               std::abs(bead.length - first.length) < weldTolerance &&
               (bead.start - first.start).cross(first.direction).norm() < weldTolerance;
    });
    Layout layout;
    if (isRow) {
        solution.placement = solution.frame * frameOf(first);
        type.solids = {Extrusion{sectionOf(first), {}, first.length}};
        for (const SeamRun& bead : beads)
            layout.points.emplace_back(0, 0, (bead.start - first.start).dot(first.direction));
        if (beads.size() > 1) {
            std::vector<std::uint32_t>& row = layout.rows.emplace_back(beads.size());
            std::iota(row.begin(), row.end(), 0U);
        }
    } else {
        layout.points = {geometry::Vec3::Zero()};
        for (const SeamRun& bead : beads)
            type.solids.emplace_back(Extrusion{sectionOf(bead), {}, bead.length, frameOf(bead)});
    }
    solution.pieces.push_back({std::move(layout), std::move(type)});
}

QStringList weldNotes(const Component& weld, const catalog::Entry& rules, const Seam& seam, double size)
{
    QStringList notes;
    if (seam.joints.empty())
        notes << (weld.flag("allRound") ? tr("No element stands on this face nearby, and the host stands on none.")
                  : weld.flag("onBase") ? tr("No element stands on this face nearby.")
                                        : tr("No other element meets this edge, so the weld joins nothing."));
    if (isButtWeld(weld)) {
        if (seam.thickness > 0 && size > seam.thickness + weldTolerance)
            notes << tr("The weld is deeper than the part, which is %1 mm thick.").arg(formatNumber(seam.thickness, 1));
        if (weld.flag("intermittent"))
            notes << tr("%1 does not allow an intermittent butt weld.").arg(rules.family);
        return notes;
    }
    if (size < rules.number("least throat"))
        notes
            << tr("The throat is below the %1 mm of %2.").arg(formatNumber(rules.number("least throat")), rules.family);
    const auto isSkewed = [&](const SeamRun& run) {
        constexpr double noticeable = 0.05; // degrees
        return openingOf(run) < rules.numberOr("least angle", 0) - noticeable ||
               openingOf(run) > rules.numberOr("most angle", 180) + noticeable;
    };
    if (const auto skewed = std::ranges::find_if(seam.runs, isSkewed); skewed != seam.runs.end())
        notes << tr("The faces meet at %1 degrees, which is outside the range for a fillet under %2.")
                     .arg(formatNumber(openingOf(*skewed), 1), rules.family);
    const double least = std::max(rules.number("least length"), rules.number("least length in throats") * size);
    const double whole = lengthOfRuns(seam.runs);
    if (!seam.joints.empty() && std::min(whole, weld.number("stitch", whole)) < least - weldTolerance)
        notes << tr("A fillet shorter than %1 mm carries no load under %2.").arg(formatNumber(least, 1), rules.family);
    return notes;
}

void solveWeld(const Component& weld, const Site& site, Solution& solution)
{
    const bool isButt = isButtWeld(weld);
    const catalog::Entry rules = site.catalog.get("welds", "EN 1993-1-8", weld.text("type"));
    const SeamSearch search{isButt, rules.number("widest gap")};
    Seam seam = weld.flag("allRound") ? seamAllRound(site, search)
                : weld.flag("onBase") ? seamOnBase(site, search)
                                      : seamAlongEdge(site, weld.number("length"), search);
    // A weld that has lost its parts stays as a stub, to be seen and mended: refusing it would block their edit.
    constexpr double stubLength = 30; // mm
    constexpr double stubDepth = 5;   // mm
    if (seam.runs.empty()) {
        seam.runs = {{geometry::Vec3::Zero(), geometry::Vec3::UnitX(), stubLength}};
        seam.joints.clear();
    }
    const double size =
        isButt ? weld.number("penetration", seam.thickness > 0 ? seam.thickness : stubDepth) : weld.number("throat");
    const Stitching stitching = stitchingOf(weld, seam.runs);
    constexpr double stepsPerMm = 1e3;
    const double length = std::round(lengthOfRuns(stitching.beads) * stepsPerMm) / stepsPerMm;

    double leg = 0;
    for (const SeamRun& bead : stitching.beads)
        leg = std::max(leg, legOf(bead, size));

    const QString material = "Weld metal";
    addBeads(
        stitching.beads, [&](const SeamRun& bead) { return weldSection(weld, rules, size, bead); },
        {.name = (isButt ? tr("Butt weld s%1") : tr("Fillet weld a%1")).arg(formatNumber(size, 1)),
         .material = material,
         .colour = {0.78F, 0.36F, 0.25F},
         .density = site.densityOf(material),
         .facts = {{"size", size},
                   {"leg", std::round(leg * stepsPerMm * stepsPerMm) / stepsPerMm / stepsPerMm},
                   {"length", length},
                   {"stitches", stitching.count}}},
        solution);
    solution.reach = seam.reach;
    solution.joints = seam.joints;
    solution.notes = weldNotes(weld, rules, seam, size);
    solution.derived = {{"length", length}};
    solution.derived[isButt ? "penetration" : "leg"] = isButt ? size : leg;
    if (weld.flag("intermittent"))
        solution.derived["stitches"] = stitching.count;
}

} // namespace

Kind weldKind()
{
    const auto butt = [](const Scope& scope) { return isButtWeld(scope.component); };
    const auto intermittent = [](const Scope& scope) { return scope.component.flag("intermittent"); };
    return {
        .key = "weld",
        .label = tr("Weld"),
        .namePrefix = "W",
        .role = Kind::Role::Fastener,
        .properties = {choiceProperty("type", tr("Type"), QStringList{"fillet", "butt"}).withDefault("fillet"),
                       lengthProperty("throat", tr("Throat"), 0.5).when(std::not_fn(butt)),
                       lengthProperty("penetration", tr("Penetration"), 0.5).optional(tr("full")).when(butt),
                       flagProperty("allRound", tr("All round"), false),
                       flagProperty("onBase", tr("On the base"), false)
                           .when([](const Scope& scope) {
                               return !isButtWeld(scope.component) && !scope.component.flag("allRound");
                           })
                           .withHint(tr(
                               "Along the nearest side of what stands on the face, in place of the face's own edge")),
                       lengthProperty("length", tr("Edge length"), 1)
                           .when([](const Scope& scope) {
                               return !scope.component.flag("allRound") && !scope.component.flag("onBase");
                           })
                           .withHint(tr("Within it, the weld runs as far as two elements meet")),
                       flagProperty("intermittent", tr("Intermittent"), false),
                       lengthProperty("stitch", tr("Stitch length"), 1).when(intermittent),
                       lengthProperty("pitch", tr("Pitch"), 1).when(intermittent).withHint(tr("Centre to centre")),
                       assemblyProperty("shop")},
        .figures = {{"length", tr("Welded length"), "mm"},
                    {"leg", tr("Leg"), "mm"},
                    {"penetration", tr("Penetration"), "mm"},
                    {"stitches", tr("Stitches")}},
        .startingValues = {{"throat", 5}, {"length", 100}, {"stitch", 50}, {"pitch", 150}},
        .solve = solveWeld,
        .fit = fitWeldToEdge};
}

} // namespace gusset::detailing
