#include "model/detailing/kinds/fasteners/fastener_holes.h"

#include "model/base/error.h"
#include "model/base/quantity.h"
#include "model/detailing/json_values.h"
#include "model/detailing/kinds/fasteners/fastener_size.h"
#include "model/geometry/box_tree.h"

#include <span>

namespace gusset::detailing {
namespace {

constexpr int mostHoleForms = 100;

/// The catalogue's column that gives the diameter, or for a slot the length.
QString columnOfHole(const QString& form)
{
    return form == "normal" ? QString("hole") : form.section(' ', 0, 1);
}

const QStringList& holeForms()
{
    static const QStringList forms{"normal",      "oversize",    "short slot x", "short slot y",
                                   "long slot x", "long slot y", "none"};
    return forms;
}

QStringList holeFormsOf(const catalog::Entry& size)
{
    QStringList forms = holeForms();
    forms.removeIf([&](const QString& form) { return form != "none" && !size.has(columnOfHole(form)); });
    return forms;
}

QString checkedHoleForm(const QJsonValue& given, const catalog::Entry& size)
{
    QString form = choiceFrom(labelFrom(given), holeForms());
    if (!holeFormsOf(size).contains(form))
        throw Error(tr("the catalogue gives no '%1' for %2 %3").arg(columnOfHole(form), size.family, size.name));
    return form;
}

QString holeFormAt(const QJsonValue& value, qsizetype ply, const catalog::Entry& size)
{
    const QJsonArray forms = value.toArray();
    if (!forms.isEmpty())
        return forms[std::min(ply, forms.size() - 1)].toString();
    if (!size.has("usual hole"))
        return "normal";
    return within(size.place + ": usual hole", [&] { return checkedHoleForm(size.text("usual hole"), size); });
}

HoleSize holeSizeOf(const QString& form, const Component& group, const catalog::Entry& size)
{
    const double listed = size.number(columnOfHole(form));
    if (!form.contains("slot"))
        return {listed, listed, false, form};
    HoleSize hole{size.number("hole"), group.number("slotLength", listed), form.endsWith('y'), columnOfHole(form)};
    if (hole.length < hole.width)
        throw Error(tr("a slot of %1 mm is shorter than its width of %2 mm")
                        .arg(formatNumber(hole.length), formatNumber(hole.width)));
    return hole;
}

/// Plies count along the fullest stack, so that a fastener which misses the first ply still gives the second its form.
qsizetype plyNumber(const Stack& stack, std::size_t position, const Stack& fullest)
{
    const Body* body = stack.plies[position].body;
    auto earlier = std::ranges::count(std::span(stack.plies).first(position), body, &Ply::body);
    for (std::size_t i = 0; i < fullest.plies.size(); ++i)
        if (fullest.plies[i].body == body && earlier-- == 0)
            return static_cast<qsizetype>(i);
    return static_cast<qsizetype>(position);
}

/// Holes that run into one another are cut one after the other, so a heap of them would take minutes.
void requireNoHeap(const Layout& layout, double diameter)
{
    constexpr std::size_t mostInOneHole = 16;
    if (layout.points.size() <= mostInOneHole)
        return;
    std::vector<geometry::Box3> centres(layout.points.begin(), layout.points.end());
    const geometry::BoxTree tree(centres);
    const geometry::Vec3 reach = geometry::Vec3::Constant(diameter / 2);
    for (const geometry::Vec3& point : layout.points)
        if (tree.overlapping({point - reach, point + reach}).size() > mostInOneHole)
            throw Error(
                tr("pattern: more than the limit of %1 fasteners stand within one diameter").arg(mostInOneHole));
}

} // namespace

Contour HoleSize::contour(double margin) const
{
    Contour outline = slot(geometry::Vec2::Zero(), width + 2 * margin, length + 2 * margin);
    if (alongY)
        for (Corner& corner : outline)
            corner.point = geometry::Vec2(-corner.point.y(), corner.point.x());
    return outline;
}

std::optional<HoleSize> holeIn(const Component& group, const catalog::Entry& size, const Stack& stack,
                               std::size_t position, const Stack& fullest)
{
    const QString form = holeFormAt(group.values["holes"], plyNumber(stack, position, fullest), size);
    return form == "none" ? std::nullopt : std::optional(holeSizeOf(form, group, size));
}

Property holesProperty()
{
    Property property{.field = {.key = "holes", .label = tr("Holes")}, .fallback = QJsonValue::Null};
    property.check = [](const QJsonValue& given, const Scope& scope) {
        const catalog::Entry size = fastenerSize(scope.component, scope.catalog);
        const QJsonArray listed = given.isArray() ? given.toArray() : QJsonArray{given};
        if (listed.isEmpty() || listed.size() > mostHoleForms)
            throw Error(tr("it takes from 1 to %1 forms, one for each ply").arg(mostHoleForms));
        QStringList forms;
        for (const QJsonValue form : listed)
            forms << checkedHoleForm(form, size);
        while (forms.size() > 1 && forms.last() == forms[forms.size() - 2])
            forms.removeLast();
        return QJsonArray::fromStringList(forms);
    };
    property.show = [](const Field& field, const QJsonValue& value, const Scope& scope) {
        const catalog::Entry size = fastenerSize(scope.component, scope.catalog);
        const qsizetype plies =
            scope.solution ? scope.solution->derived["plies"].toInt() : std::max<qsizetype>(1, value.toArray().size());
        std::vector<Field> fields;
        for (qsizetype ply = 0; ply < std::min<qsizetype>(plies, mostHoleForms - 1); ++ply) {
            const QString number = QString::number(ply + 1);
            Field& part =
                fields.emplace_back(partOf(field, number, tr("Ply %1").arg(number), holeFormAt(value, ply, size)));
            part.editor = Field::Editor::Choice;
            part.choices = holeFormsOf(size);
            part.hint = tr("Plies count from the face that the group stands on. Slots run along the pattern's x or y");
        }
        return fields;
    };
    property.edit = [](const QJsonValue& value, const QString& part, const QString& text,
                       const Scope& scope) -> QJsonValue {
        if (part.isEmpty())
            return text;
        const catalog::Entry size = fastenerSize(scope.component, scope.catalog);
        const qsizetype edited = countFrom(part, 1, mostHoleForms - 1) - 1;
        QJsonArray forms;
        for (qsizetype ply = 0; ply < std::max(edited + 2, value.toArray().size()); ++ply)
            forms << (ply == edited ? text : holeFormAt(value, ply, size));
        return forms;
    };
    return property;
}

bool hasSlots(const Component& group)
{
    return !group.values["holes"].toVariant().toStringList().filter("slot").isEmpty();
}

void addHoles(const Component& group, const catalog::Entry& size, const Passages& passages, const Layout& layout,
              Solution& solution)
{
    requireNoHeap(layout, size.number("diameter"));
    const Stack& fullest = passages.fullest();
    std::map<qsizetype, std::optional<HoleSize>> sizeOfPly;
    for (std::size_t piece = 0; piece < layout.points.size(); ++piece) {
        const Stack& stack = passages.stacks[piece];
        for (std::size_t position = 0; position < stack.plies.size(); ++position) {
            const auto [entry, isNew] = sizeOfPly.try_emplace(plyNumber(stack, position, fullest));
            std::optional<HoleSize>& hole = entry->second;
            if (isNew)
                hole = holeIn(group, size, stack, position, fullest);
            const Ply& ply = stack.plies[position];
            if (!hole || ply.hasHole)
                continue;
            auto holes = std::ranges::find(solution.holes, ply.body->id, &Holes::target);
            if (holes == solution.holes.end())
                holes = solution.holes.insert(holes, {ply.body->id});
            // The cut runs on past both faces, so that it also clears a sloping flange or a root radius.
            const double overrun = hole->width / 4;
            Extrusion cut = prism(hole->contour(), -ply.to - overrun, -ply.from + overrun);
            cut.frame.pretranslate(layout.points[piece]);
            holes->cuts.push_back(std::move(cut));
        }
    }
    if (size.has("long slot") && group.number("slotLength") > size.number("long slot"))
        solution.notes
            << tr("The slots are longer than the %1 mm of a long slot.").arg(formatNumber(size.number("long slot"), 1));
}

Extrusion holeMark(const Component& group, const catalog::Entry& size)
{
    constexpr double thickness = 0.5; // mm
    const QString form = holeFormAt(group.values["holes"], 0, size);
    const HoleSize hole = holeSizeOf(form == "none" ? QString("normal") : form, group, size);
    return prism(hole.contour(hole.width / 4), 0, thickness, {hole.contour()});
}

} // namespace gusset::detailing
