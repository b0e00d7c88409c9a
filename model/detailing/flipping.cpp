#include "model/detailing/flipping.h"

#include "model/base/error.h"
#include "model/detailing/json_values.h"
#include "model/detailing/kind.h"
#include "model/detailing/pattern.h"
#include "model/detailing/spacing.h"

#include <QRegularExpression>

#include <numeric>

namespace gusset::detailing {
namespace {

using geometry::Vec3;

enum FlipAxis { FlipX, FlipY, FlipZ };

/// Values that give the component with one axis negated, once their frame is moved by `shift`.
struct Flip {
    FlipAxis axis;
    QJsonObject values;
    Vec3 shift = Vec3::Zero();
    QString note;
};

QJsonArray flippedPoint(const QJsonValue& point, FlipAxis axis)
{
    QJsonArray flipped = point.toArray();
    flipped[axis] = 0 - flipped[axis].toDouble();
    return flipped;
}

QJsonArray flippedPoints(const QJsonValue& points, FlipAxis axis)
{
    QJsonArray flipped;
    for (const QJsonValueRef point : points.toArray())
        flipped << flippedPoint(point, axis);
    return flipped;
}

QString reversedWords(const QString& text)
{
    static const QRegularExpression spacedAt(" ?@ ?");
    static const QRegularExpression separator(",? |;");
    QStringList words = QString(text).replace(spacedAt, "@").split(separator, Qt::SkipEmptyParts);
    std::ranges::reverse(words);
    return words.join(' ');
}

/// As the user wrote them, where that can be.
QString reversedGaps(const QString& text)
{
    const std::vector<double> gaps = parseSpacing(text);
    const std::vector<double> reversed(gaps.rbegin(), gaps.rend());
    try {
        for (const QString& candidate : {text, reversedWords(text)})
            if (parseSpacing(candidate) == reversed)
                return candidate;
    } catch (const Error&) {
        // A length held a space, as "70 mm" does.
    }
    return spacingText(reversed);
}

void renumberOmissions(QJsonObject& pattern, const std::function<int(int)>& imageOfPiece)
{
    if (!pattern.contains("omit"))
        return;
    QJsonArray numbers;
    for (const QJsonValueRef number : pattern["omit"].toArray())
        numbers << imageOfPiece(number.toInt() - 1) + 1;
    pattern["omit"] = numbers;
}

/// A grid starts at its first piece, which in the image is another one. Gives that piece's place.
Vec3 flipGrid(QJsonObject& pattern, FlipAxis axis)
{
    const QString key = axis == FlipX ? "x" : "y";
    const std::vector<double> gaps = parseSpacing(pattern.value(key).toString());
    const int columns = static_cast<int>(parseSpacing(pattern.value("x").toString()).size()) + 1;
    const int last = static_cast<int>(gaps.size());
    Vec3 shift = -std::accumulate(gaps.begin(), gaps.end(), 0.0) * Vec3::Unit(axis);
    if (pattern.contains(key))
        pattern[key] = reversedGaps(pattern.value(key).toString());
    if (const double stagger = pattern.value("stagger").toDouble(); stagger != 0 && (axis == FlipX || last % 2 == 1)) {
        pattern["stagger"] = -stagger;
        shift.x() += axis == FlipY ? stagger : 0;
    }
    renumberOmissions(pattern, [&](int piece) {
        const int row = piece / columns;
        const int column = piece % columns;
        return axis == FlipX ? row * columns + last - column : (last - row) * columns + column;
    });
    return shift;
}

QJsonObject asFreePoints(QJsonObject pattern)
{
    const QJsonValue omitted = pattern.take("omit");
    QJsonObject free{{"points", toJson(layoutOf(pattern).points, 2)}};
    free.insert("omit", omitted); // an undefined value adds no key
    return free;
}

/// The pieces in a circle, or 0 for another pattern.
int countInCircle(const QJsonObject& values)
{
    return values["pattern"]["circle"]["count"].toInt();
}

Flip withFlippedPattern(QJsonObject values, FlipAxis axis)
{
    if (!values.contains("pattern"))
        return {axis, values};
    QJsonObject pattern = values["pattern"].toObject();
    const int around = countInCircle(values);
    if (around % 2 == 1 && axis == FlipX)
        pattern = asFreePoints(pattern);
    Vec3 shift = Vec3::Zero();
    if (pattern.contains("points"))
        pattern["points"] = flippedPoints(pattern["points"], axis);
    else if (around > 0)
        renumberOmissions(pattern,
                          [&](int piece) { return (around + (axis == FlipX ? around / 2 : 0) - piece) % around; });
    else
        shift = flipGrid(pattern, axis);
    values["pattern"] = pattern;
    return {axis, values, shift};
}

Flip flippedPlate(QJsonObject values, FlipAxis axis)
{
    values["outline"] = flippedPoints(values["outline"], axis);
    QJsonArray cutouts;
    for (const QJsonValueRef given : values.value("cutouts").toArray()) {
        QJsonObject cutout = given.toObject();
        if (cutout.contains("outline"))
            cutout["outline"] = flippedPoints(cutout["outline"], axis);
        else
            cutout["centre"] = flippedPoint(cutout["centre"], axis);
        cutouts << cutout;
    }
    if (!cutouts.isEmpty())
        values["cutouts"] = cutouts;
    return withFlippedPattern(values, axis);
}

void exchangeChoices(QJsonObject& values, const QString& key, const QString& one, const QString& other)
{
    if (const QString choice = values.value(key).toString(); choice == one || choice == other)
        values[key] = choice == one ? other : one;
}

/// A Z has its upper leg at the start of y, so its row is what turns round.
Flip withReversedRow(const Component& bars)
{
    Flip flip{FlipX, bars.values};
    if (!bars.has("spread")) {
        flip.note = tr("its list of gaps now counts from the other end of the row");
        return flip;
    }
    exchangeChoices(flip.values, "oddGap", "first", "last");
    exchangeChoices(flip.values, "drop", "first", "last");
    flip.values.insert("startOffset", bars.values["endOffset"]);
    flip.values.insert("endOffset", bars.values["startOffset"]);
    if (bars.has("zones"))
        flip.values["zones"] = reversedWords(bars.text("zones"));
    if (bars.has("zones") && !bars.text("zones").contains('*'))
        flip.note = tr("its zones now count from the other end of the row");
    if (bars.text("oddGap") == "middle")
        flip.note = tr("its odd gap may be one bar further on");
    return flip;
}

/// A pattern in the section is centred there, and along the member it counts from the row's start.
Flip flippedLinks(const Component& links, const Solution& solution)
{
    Flip flip = withFlippedPattern(links.values, FlipY);
    if (const double start = links.number("startOffset") + flip.shift.x(); start < 0) {
        flip.values["pattern"] = asFreePoints(links.values["pattern"].toObject());
        flip = withFlippedPattern(flip.values, FlipY);
    } else if (flip.shift.x() != 0) {
        flip.values.insert("startOffset", start > 0 ? QJsonValue(start) : QJsonValue::Undefined);
    }
    flip.shift.setZero();
    if (links.has("hookCorner") && !solution.pieces.empty()) {
        constexpr int cornersOfHooks = 3;
        const Rod& rod = std::get<Rod>(solution.pieces.front().type.solids.front());
        const int corners = static_cast<int>(rod.corners.size()) - cornersOfHooks;
        flip.values["hookCorner"] = corners - (links.values["hookCorner"].toInt() - 1) % corners;
    }
    return flip;
}

Flip flippedBars(const Component& bars, const Solution& solution)
{
    const QString shape = bars.text("shape");
    Flip flip{FlipY, bars.values};
    if (bars.has("path")) {
        flip.values["path"] = flippedPoints(bars.values["path"], FlipY);
        return withFlippedPattern(flip.values, FlipY);
    }
    if (shape == "Z")
        return withReversedRow(bars);
    if (shape.endsWith("link"))
        flip = flippedLinks(bars, solution);
    else if (bars.flag("onEnd"))
        flip.values = withFlippedPattern(bars.values, FlipY).values;
    else if (shape == "spiral" || shape == "perimeter")
        flip.axis = FlipX; // along the member, which leaves the section as it is
    exchangeChoices(flip.values, "bentEnd", "start", "end");
    flip.values.insert("cutStart", bars.values.value("cutEnd")); // an undefined value removes the key
    flip.values.insert("cutEnd", bars.values.value("cutStart"));
    if (shape == "spiral" || shape == "circular link")
        flip.note = tr("it winds the same way as before, as all spirals and rings do");
    if (shape == "perimeter" && bars.flag("onEnd") && bars.values["around"].toInt() % 2 == 1)
        flip.note = tr("its odd bar may lie on the other side");
    return flip;
}

/// A bolt group's design forces are given along its own axes.
Flip withFlippedForces(Flip flip)
{
    for (const char* key : {flip.axis == FlipX ? "forceX" : "forceY", "forceMoment"})
        if (flip.values.contains(key))
            flip.values[key] = 0 - flip.values.value(key).toDouble();
    return flip;
}

/// An anchor's hook points along x.
bool isHooked(const Solution& solution)
{
    return std::ranges::any_of(
        solution.pieces, [](const PieceSet& set) { return std::holds_alternative<Rod>(set.type.solids.front()); });
}

bool isAngle(const Component& member)
{
    const auto section = catalog::Lookup(member.catalog).find("sections", {}, member.text("section"));
    return section && section->text("shape").toLower() == "angle";
}

/// `usual` is for the kinds that can be flipped either way.
Flip flipOf(const Component& part, const Solution& solution, FlipAxis usual)
{
    const QString& kind = part.kind;
    const Vec3 back = -part.number("length") * Vec3::UnitX();
    if (kind == "plate")
        return flippedPlate(part.values, usual);
    if (kind == "cast-in plate" || kind == "fasteners")
        return withFlippedForces(withFlippedPattern(part.values, isHooked(solution) ? FlipY : usual));
    if (kind == "cleat")
        return withFlippedPattern(part.values, FlipY);
    if (kind == "bracket" || kind == "shoe")
        return withFlippedPattern(part.values, FlipX);
    if (kind == "weld" || kind == "beam")
        return {FlipX, part.values, back};
    if (kind == "column" && isAngle(part))
        return {FlipZ, part.values, back.reverse()};
    if (kind == "bars")
        return flippedBars(part, solution);
    if (kind == "mesh")
        return {FlipY, part.values, Vec3::Zero(), tr("its sheets are laid again, from another corner of the face")};
    return {FlipY, part.values};
}

} // namespace

Image imageOf(const Component& component, const Solution& solution, const Eigen::Hyperplane<double, 3>& plane)
{
    geometry::Transform reflection = geometry::Transform::Identity();
    reflection.linear() -= 2 * plane.normal() * plane.normal().transpose();
    reflection.translation() = -2 * plane.offset() * plane.normal();

    // Flipping the axis that the plane turns round leaves the frame lying as it did.
    const bool crossesX = std::abs(plane.normal().dot(solution.frame.linear().col(0))) > 0.75;
    const Flip flip = flipOf(component, solution, crossesX && countInCircle(component.values) % 2 == 0 ? FlipX : FlipY);
    geometry::Transform frame = reflection * solution.frame;
    frame.linear().col(flip.axis) *= -1;

    Component image = component;
    image.values = flip.values;
    return {checked(std::move(image)).values, frame * Eigen::Translation3d(flip.shift), flip.note};
}

} // namespace gusset::detailing
