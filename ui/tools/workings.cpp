#include "ui/tools/workings.h"

namespace gusset::ui {

using detailing::Dimension;
using detailing::Handle;
using geometry::Vec3;

namespace {

Overlay::Marker::Form formOfHandle(Handle::Type type)
{
    using Form = Overlay::Marker::Form;
    switch (type) {
    case Handle::Type::Corner:
        return Form::Square;
    case Handle::Type::Turn:
        return Form::Turn;
    case Handle::Type::Gap:
        return Form::Diamond;
    case Handle::Type::Count:
        return Form::Plus;
    case Handle::Type::Move:
        break;
    }
    return Form::Ring;
}

QString textOfDimension(const Dimension& dimension, Units units)
{
    const QString length = lengthText(dimension.length, units);
    return dimension.count > 1 ? u"%1 \u00d7 %2"_qs.arg(dimension.count).arg(length) : length;
}

template <typename Thing>
const Thing* thingAt(const std::vector<Thing>& things, const std::vector<std::optional<QRectF>>& places, QPointF pixel)
{
    for (std::size_t i = 0; i < places.size(); ++i)
        if (places[i] && places[i]->contains(pixel) && things[i].set)
            return &things[i];
    return nullptr;
}

} // namespace

void Workings::update(const Editor& editor, const document::Visibility& visibility)
{
    const document::Document& document = *editor.document();
    const QString id = editor.selection().size() == 1 ? editor.selection().front().id : QString();
    const detailing::Component* component = document.design().component(id);
    const auto solution = component && visibility.shows(id) ? document.solution(id) : nullptr;
    if (solution == m_solution && (!solution || *component == m_component))
        return;
    *this = {};
    if (!solution)
        return;
    m_component = *component;
    m_solution = solution;
    try {
        m_dimensions = detailing::dimensionsOf(m_component, *solution, *document.surroundings());
        m_handles = detailing::handlesOf(m_component, m_dimensions);
    } catch (const Error&) {
        *this = {}; // its host has no body to measure, and the inspector still edits it
    }
}

void Workings::show(Callouts& callouts, const Camera& camera, Units units, const Emphasis& emphasis, bool withHandles)
{
    constexpr double leastSize = 36; // pixels
    constexpr double standOff = 34;  // pixels
    m_labelPlaces.clear();
    m_handlePlaces.clear();
    if (!m_solution ||
        m_solution->box.diagonal().norm() < leastSize * camera.millimetresPerPixelAt(m_solution->box.center()))
        return;
    const geometry::Transform& frame = m_solution->frame;
    for (const Handle& handle : withHandles ? std::span(m_handles) : std::span<Handle>()) {
        const Vec3 point = frame * handle.point;
        const Vec3 outward = frame.linear().leftCols<2>() * handle.outward;
        m_handlePlaces.push_back(callouts.addMarker(
            {point + callouts.lengthOf(standOff, point, outward) * outward, formOfHandle(handle.type),
             handle.key == emphasis.handle ? Overlay::Tone::Active : Overlay::Tone::Accent}));
    }
    for (const Dimension& dimension : m_dimensions) {
        const bool standsOut = dimension.key == emphasis.dimension;
        const QString text = standsOut && emphasis.text ? *emphasis.text : textOfDimension(dimension, units);
        const auto tone = standsOut                  ? Overlay::Tone::Active
                          : dimension.length < -0.05 ? Overlay::Tone::Warning
                                                     : Overlay::Tone::Plain;
        m_labelPlaces.push_back(callouts.addDimension(dimension, frame, text, tone));
    }
}

const Handle* Workings::handleAt(QPointF pixel) const
{
    return thingAt(m_handles, m_handlePlaces, pixel);
}

const Dimension* Workings::dimensionAt(QPointF pixel) const
{
    return thingAt(m_dimensions, m_labelPlaces, pixel);
}

} // namespace gusset::ui
