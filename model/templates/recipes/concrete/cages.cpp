#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/templates/parameters.h"
#include "model/templates/recipes/concrete/bar_sizing.h"

namespace gusset::templates {
namespace {

using detailing::Section;
using geometry::Vec3;

constexpr double bendRoom = 8; // link diameters across a section, inside the links, for two bends

detailing::Property barCount(const QString& key, const QString& label, int least)
{
    return detailing::countProperty(key, label, least, 100).optional(tr("automatic"));
}

/// How far a beam's start lies inside a column, a wall or another beam. Many exporters run beams to the joint's centre.
double lengthInSupport(const detailing::Member& beam, const detailing::Surroundings& surroundings)
{
    constexpr double inset = 10; // mm; a support that begins past this is not at the end
    const Vec3 probe = beam.start() + inset * beam.axis();
    double length = 0;
    for (const detailing::Body& body : surroundings.pliesIn({probe, probe}))
        for (const geometry::Span& span : body.spans({beam.start(), beam.axis()}))
            if (span.from < inset && span.to > inset && span.to < beam.length / 3)
                length = std::max(length, std::round(span.to));
    return length;
}

Parts makeBeamCage(const Joint& joint, const detailing::Component& values, const catalog::RuleSet& rules)
{
    const detailing::Member& beam = joint.members.front();
    const Section& section = beam.section;
    BarSizing sizing(beam, values, rules, "beam");
    if (std::abs(beam.axis().z()) > 0.95 || section.shape == Section::Shape::Round)
        throw Error(tr("%1 is upright or round: take the column cage").arg(beam.body.name));
    const double link = sizing.diameter("linkDiameter", "link");
    const double bottom = sizing.diameter("bottomDiameter", "main");
    const double top = sizing.diameter("topDiameter", "main");
    const double cover = sizing.cover(link, std::max(top, bottom));
    const double width = section.hasWeb() ? section.web : section.width;
    sizing.require(width, 2 * (cover + link) + bendRoom * link, tr("width"));
    sizing.require(section.depth, 2 * (cover + link) + bendRoom * link, tr("depth"));

    // Half the effective depth is within EN 1992-1-1 9.2.2(6) and ACI 318 9.7.6.2.2 alike.
    const double spacing = sizing.spacing("linkSpacing", "link", (section.depth - cover - link - bottom / 2) / 2);
    QJsonObject links{{"shape", "link"}, {"diameter", link}, {"cover", cover}, {"hookCorner", 2}};
    if (values.has("endSpacing")) {
        links["spread"] = "zones";
        links["zones"] =
            QString("25%@%1 *@%2 25%@%1").arg(formatNumber(values.number("endSpacing")), formatNumber(spacing));
    } else {
        links["spacing"] = spacing;
    }
    const std::array inSupports{lengthInSupport(beam, joint.surroundings),
                                lengthInSupport(beam.reversed(), joint.surroundings)};
    const auto stopAtSupports = [&](QJsonObject& part, const char* atStart, const char* atEnd) {
        for (const auto& [key, length] : {std::pair(atStart, inSupports[0]), std::pair(atEnd, inSupports[1])})
            if (length > 0)
                part[key] = length;
    };
    stopAtSupports(links, "startOffset", "endOffset");
    if (!values.flag("stopAtSupports") && inSupports[0] + inSupports[1] > 0)
        sizing.parts.notes << tr("The bars run into a support, where they may meet its own. "
                                 "Move them, or choose Stop at supports.");
    sizing.add("links", -Vec3::UnitZ(), Vec3::UnitX(), links);

    constexpr double usualPitch = 150; // mm
    const double inside = width - 2 * (cover + link);
    const auto addRow = [&](const QString& slot, double diameter, double count, bool isTop) {
        QJsonObject row{{"shape", "straight"},  {"diameter", diameter}, {"cover", cover + link}, {"spread", "count"},
                        {"linkDiameter", link}, {"count", count},       {"opposite", isTop}};
        if (values.flag("stopAtSupports")) // bars under the opposite face run the other way
            stopAtSupports(row, isTop ? "cutEnd" : "cutStart", isTop ? "cutStart" : "cutEnd");
        // In a flange, the bars stay within the links.
        if (section.hasWeb() && (isTop ? section.topFlange : section.bottomFlange) > 0) {
            row["startOffset"] = std::max(0.0, (section.width - width) / 2 + section.webCentre);
            row["endOffset"] = std::max(0.0, (section.width - width) / 2 - section.webCentre);
        }
        sizing.add(slot, -Vec3::UnitZ(), Vec3::UnitY(), row);
    };
    addRow("bottom bars", bottom, sizing.number("bottomCount", std::ceil(inside / usualPitch) + 1), false);
    addRow("top bars", top, sizing.number("topCount", std::ceil(inside / usualPitch / 2) + 1), true);
    return std::move(sizing.parts);
}

Parts makeColumnCage(const Joint& joint, const detailing::Component& values, const catalog::RuleSet& rules)
{
    const detailing::Member& column = joint.members.front();
    const Section& section = column.section;
    BarSizing sizing(column, values, rules, "column");
    const double link = sizing.diameter("linkDiameter", "link");
    const double bar = sizing.diameter("diameter", "main");
    const double cover = sizing.cover(link, bar);
    const double leastSide = std::min(section.width, section.depth);
    sizing.require(leastSide, 2 * (cover + link) + bendRoom * link, tr("width"));

    // Within EN 1992-1-1 9.5.3(3) and ACI 318 25.7.2.1 alike.
    const double spacing = sizing.spacing("linkSpacing", "link", std::min({16 * bar, 48 * link, leastSide}));
    const bool isRound = section.shape == Section::Shape::Round;
    QJsonObject links{
        {"shape", isRound ? "circular link" : "link"}, {"diameter", link}, {"cover", cover}, {"spacing", spacing}};
    if (isRound)
        links["lap"] = std::min(40 * link, section.width);
    sizing.add("links", -Vec3::UnitZ(), Vec3::UnitX(), links);

    constexpr double usualPitch = 250; // mm
    const auto gapsAlong = [&](double side) { return std::ceil((side - 2 * (cover + link)) / usualPitch); };
    const double count = isRound ? std::max(6.0, std::ceil(geometry::pi * gapsAlong(section.width)))
                                 : 2 * (gapsAlong(section.width) + gapsAlong(section.depth));
    sizing.add("bars", -Vec3::UnitZ(), Vec3::UnitX(),
               {{"shape", "perimeter"},
                {"diameter", bar},
                {"cover", cover + link},
                {"linkDiameter", link},
                {"around", sizing.number("count", count)}});
    return std::move(sizing.parts);
}

} // namespace

Recipe beamCage()
{
    return {{.key = "beam-cage",
             .label = tr("Beam cage"),
             .properties = withCoverProperties(
                 {automaticLength("bottomDiameter", tr("Bottom bars")), barCount("bottomCount", tr("Bottom count"), 2),
                  automaticLength("topDiameter", tr("Top bars")), barCount("topCount", tr("Top count"), 2),
                  automaticLength("linkDiameter", tr("Links")), automaticLength("linkSpacing", tr("Link spacing")),
                  detailing::lengthProperty("endSpacing", tr("At the ends"), 1)
                      .optional(tr("the same"))
                      .withHint(tr("The spacing of the links in the first and the last quarter")),
                  detailing::flagProperty("stopAtSupports", tr("Stop at supports"), false)
                      .withHint(tr(
                          "The bars end short of a member that the beam runs into, to be lapped with loose ones"))})},
            tr("Links with top and bottom bars, at the cover of the rule set"),
            {tr("the beam")},
            makeBeamCage};
}

Recipe columnCage()
{
    return {{.key = "column-cage",
             .label = tr("Column cage"),
             .properties = withCoverProperties(
                 {automaticLength("diameter", tr("Bars")), barCount("count", tr("Count"), 4),
                  automaticLength("linkDiameter", tr("Links")), automaticLength("linkSpacing", tr("Link spacing"))})},
            tr("Links with bars round the section, at the cover of the rule set"),
            {tr("the column")},
            makeColumnCage};
}

} // namespace gusset::templates
