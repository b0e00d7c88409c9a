#include "model/revision/matching.h"

#include "model/detailing/kinds/hosts/lost_host.h"
#include "model/revision/turning.h"

namespace gusset::revision {
namespace {

using document::Document;
using geometry::Box3;
using geometry::Vec3;

constexpr double farthestMove = 1000; // mm sideways, for an element that has a new GlobalId
constexpr double unlike = std::numeric_limits<double>::infinity();

Box3 boundsOfModel(const Document& document)
{
    Box3 box;
    for (const shapes::ElementShape& shape : document.scene().elements())
        box.extend(shape.box);
    return box;
}

/// A model that has the same size as before, somewhere else, was moved as a whole.
Vec3 driftBetween(const Document& before, const Document& after)
{
    const Box3 first = boundsOfModel(before);
    const Box3 second = boundsOfModel(after);
    const bool isAlike = !first.isEmpty() && !second.isEmpty() && (first.sizes() - second.sizes()).norm() < 1;
    return isAlike ? Vec3(second.center() - first.center()) : Vec3::Zero();
}

Box3 grownBy(const Box3& box, double margin)
{
    return {box.min() - Vec3::Constant(margin), box.max() + Vec3::Constant(margin)};
}

} // namespace

struct Matcher::Likeness {
    QString className;
    Box3 box;
    std::optional<detailing::Member> member;
};

bool canBeHost(const Document& document, const QString& globalId)
{
    const ifc::Entity product = document.model().productByGlobalId(globalId);
    return product && document.scene().find(product) && !document.design().takenOver().contains(globalId);
}

QString classOfHost(const Document& document, const QString& id)
{
    if (const detailing::Component* lost = document.design().component(id))
        return lost->text("class");
    return document.model().productByGlobalId(id).classLabel();
}

Matcher::Matcher(const Document& before, const Document& after)
    : m_before(before), m_after(after), m_drift(driftBetween(before, after))
{
}

Matcher::~Matcher() = default;

const Matcher::Likeness& Matcher::likenessOf(const Document& document, const QString& id)
{
    std::unique_ptr<Likeness>& known = m_likenesses[{&document, id}];
    if (!known) {
        const detailing::Body body = document.body(id);
        known = std::make_unique<Likeness>(
            Likeness{classOfHost(document, id).remove("StandardCase").remove("ElementedCase"),
                     body.boundsIn(geometry::Transform::Identity()), detailing::memberIfSolid(body)});
    }
    return *known;
}

/// The elements of one revision whose GlobalIds the other lacks.
QStringList Matcher::strangersNear(const Document& document, const Box3& box) const
{
    const Document& other = &document == &m_before ? m_after : m_before;
    QStringList ids;
    for (const std::uint32_t position : document.scene().boxes().overlapping(grownBy(box, farthestMove)))
        if (const QString id = document.model().keyOf(document.scene().elements()[position].element);
            !other.model().productByGlobalId(id))
            ids << id;
    ids.sort();
    return ids;
}

double Matcher::distanceBetween(const QString& before, const QString& after)
{
    constexpr double parallel = 0.17;        // the sine of 10 degrees
    constexpr double otherSectionCost = 300; // mm
    constexpr double leastOverlap = 0.3;     // of the larger box
    const Likeness& first = likenessOf(m_before, before);
    const Likeness& second = likenessOf(m_after, after);
    if (first.className != second.className)
        return unlike;
    if (first.member && second.member) {
        const detailing::Member& old = *first.member;
        const bool isParallel = old.axis().cross(second.member->axis()).norm() < parallel;
        if (!isParallel && isSlender(old))
            return unlike;
        const detailing::Member now =
            old.axis().dot(second.member->axis()) < 0 ? second.member->reversed() : *second.member;
        const Vec3 start = now.start() - m_drift - old.start();
        const Vec3 end = now.end() - m_drift - old.start();
        const double overlap = std::min(old.length, end.dot(old.axis())) - std::max(0.0, start.dot(old.axis()));
        const double sideways = ((start + end) / 2).cross(old.axis()).norm();
        const double apart = (start.norm() + (end - old.length * old.axis()).norm()) / 2;
        const bool isAlongside = isParallel && overlap > std::min(old.length, now.length) / 2;
        if (old.section.matches(now.section) && isParallel && (isAlongside ? sideways : apart) <= farthestMove)
            return apart;
        if (isSlender(old))
            return isAlongside && sideways < std::max(old.section.depth, old.section.width) / 2 + 50
                       ? apart + otherSectionCost
                       : unlike;
    }
    const Box3 old = grownBy(first.box.translated(m_drift), 1);
    const Box3 now = grownBy(second.box, 1);
    const bool overlaps =
        old.intersects(now) && old.intersection(now).volume() > leastOverlap * std::max(old.volume(), now.volume());
    return overlaps ? (old.center() - now.center()).norm() + otherSectionCost : unlike;
}

QString Matcher::counterpartOf(const QString& id)
{
    const detailing::Component* lost = m_before.design().component(id);
    if (QString globalId = lost ? lost->text("element") : id; canBeHost(m_after, globalId))
        return globalId;
    const Box3 box = likenessOf(m_before, id).box;
    std::multimap<double, QString> candidates;
    for (const QString& other : box.isEmpty() ? QStringList() : strangersNear(m_after, box.translated(m_drift)))
        if (const double distance = distanceBetween(id, other); distance != unlike)
            candidates.emplace(distance, other);
    for (const auto& [distance, candidate] : candidates) {
        const auto isNearer = [this, toBeat = distance - 0.01, other = candidate](const QString& rival) {
            return distanceBetween(rival, other) < toBeat;
        };
        if (std::ranges::none_of(strangersNear(m_before, likenessOf(m_after, candidate).box.translated(-m_drift)),
                                 isNearer))
            return candidate;
    }
    return {};
}

} // namespace gusset::revision
