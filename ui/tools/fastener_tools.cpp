#include "ui/tools/place_tool.h"
#include "ui/tools/toolbox.h"

namespace gusset::ui {
namespace {

/// One row when `gapsY` is empty.
QJsonObject fastenerPreset(const QString& type, const QString& size, const QString& gapsX, const QString& gapsY = {})
{
    QJsonObject pattern{{"x", gapsX}};
    if (!gapsY.isEmpty())
        pattern["y"] = gapsY;
    return {{"type", type}, {"size", size}, {"pattern", pattern}};
}

/// Takes the nearer joint: at an edge of the face under the cursor, or at the foot of what stands on that face.
class FilletTool : public Tool {
public:
    explicit FilletTool(Editor& editor)
        : m_atEdge(editor, "weld", tr("weld"), {}), m_onBase(editor, "weld", tr("weld"), {{"onBase", true}})
    {
    }

    Feedback hover(const std::optional<Pointer>& pointer) override
    {
        Feedback atEdge = m_atEdge.hover(pointer);
        Feedback onBase = m_onBase.hover(pointer);
        return isBaseNearer(atEdge, onBase) ? std::move(onBase) : std::move(atEdge);
    }

    Outcome click(const Pointer& pointer) override
    {
        return (isBaseNearer(m_atEdge.hover(pointer), m_onBase.hover(pointer)) ? m_onBase : m_atEdge).click(pointer);
    }

private:
    static bool isBaseNearer(const Feedback& atEdge, const Feedback& onBase)
    {
        const auto joins = [](const Feedback& each) {
            return !each.previews.empty() && !each.previews.front().joints.empty();
        };
        if (!joins(onBase) || !joins(atEdge))
            return joins(onBase);
        const geometry::Vec3 cursor = onBase.previews.front().frame.translation();
        // The frame of a weld at an edge has that edge as its x axis.
        const double fromEdge = (atEdge.previews.front().frame.inverse() * cursor).tail<2>().norm();
        const geometry::Transform& base = onBase.previews.front().placement;
        const bool isOneLine =
            !base.isApprox(onBase.previews.front().frame); // which then runs along z of the placement
        return (isOneLine ? (base.inverse() * cursor).head<2>().norm()
                          : onBase.previews.front().box.exteriorDistance(cursor)) < fromEdge;
    }

    PlaceTool m_atEdge;
    PlaceTool m_onBase;
};

} // namespace

std::vector<ToolEntry> fastenerTools()
{
    QJsonObject studs = fastenerPreset("ISO 13918", "19", "3*150");
    studs["assembly"] = "shop";
    return {
        placingEntry({"fasteners", tr("&Bolts"), "B", tr("Place a bolt group on a face or a plate")}, "fasteners",
                     tr("bolts")),
        placingEntry({"preloaded-bolts", tr("Preloaded bolts"), {}, tr("Place EN 14399 HV bolts on a face or a plate")},
                     "fasteners", tr("bolts"), fastenerPreset("EN 14399 HV", "M20", "2*70", "70")),
        placingEntry({"inch-bolts", tr("Inch bolts"), {}, tr("Place ASTM F3125 bolts on a face or a plate")},
                     "fasteners", tr("bolts"), fastenerPreset("ASTM F3125", "3/4\"", "2*76.2", "76.2")),
        placingEntry({"holes", tr("Holes"), {}, tr("Drill bolt holes with no bolts in them")}, "fasteners", tr("holes"),
                     {{"holesOnly", true}}),
        placingEntry({"anchors", tr("Anchor bolts"), {}, tr("Place anchor bolts on a base plate or on concrete")},
                     "fasteners", tr("anchor bolts"), fastenerPreset("Headed anchor", "M20", "140", "100")),
        placingEntry({"hooked-anchors",
                      tr("Hooked anchor bolts"),
                      {},
                      tr("Place hooked anchor bolts on a base plate or on concrete")},
                     "fasteners", tr("anchor bolts"), fastenerPreset("Hooked anchor", "M16", "140", "100")),
        placingEntry({"straight-anchors",
                      tr("Straight anchor bolts"),
                      {},
                      tr("Place threaded rods on a base plate or on concrete")},
                     "fasteners", tr("anchor bolts"), fastenerPreset("Straight anchor", "M16", "140", "100")),
        placingEntry({"studs", tr("Headed studs"), {}, tr("Stand headed studs on a steel face")}, "fasteners",
                     tr("studs"), studs),
        placingEntry({"screws", tr("Screws"), {}, tr("Drive screws through a part into the one behind it")},
                     "fasteners", tr("screws"), fastenerPreset("Wood screw", "8", "2*60", "40")),
        placingEntry({"nails", tr("Nails"), {}, tr("Drive nails through a part into the one behind it")}, "fasteners",
                     tr("nails"), fastenerPreset("Nail", "3.4", "4*40", "20")),
        placingEntry({"staples", tr("Staples"), {}, tr("Drive staples through a sheet into the part behind it")},
                     "fasteners", tr("staples"), fastenerPreset("Staple", "1.8", "3*50")),
        placingEntry({"rivets", tr("Rivets"), {}, tr("Place rivets on a face or a plate")}, "fasteners", tr("rivets"),
                     fastenerPreset("DIN 124", "16", "2*60", "60")),
        placingEntry({"dowels", tr("Dowels"), {}, tr("Place dowels through the parts under a face")}, "fasteners",
                     tr("dowels"), fastenerPreset("Dowel", "12", "2*60", "50")),
        {"weld", tr("Fillet &weld"), "W", tr("Weld the joint nearest the cursor, from either part"),
         [](Editor& editor) { return std::make_unique<FilletTool>(editor); }},
        placingEntry({"weld-all-round", tr("Weld all round"), {}, tr("Weld round the element that stands on a face")},
                     "weld", tr("weld"), {{"allRound", true}}),
        placingEntry({"butt-weld", tr("Butt weld"), {}, tr("Weld the edge nearest the cursor through its thickness")},
                     "weld", tr("weld"), {{"type", "butt"}}),
    };
}

} // namespace gusset::ui
