#include "ui/viewport/crowd.h"

#include "ui/viewport/stage.h"

#include <algorithm>

namespace gusset::ui {

using geometry::Vec3;

namespace {

constexpr double groupReach = 16'000;    // mm
constexpr std::size_t fullGroup = 256;   // bounds the cost of an edit
constexpr double trianglesPerCall = 100; // what a subject costs for being drawn at all

double triangleBudget(Pace pace)
{
    if (pace == Pace::Picture)
        return HUGE_VAL;
    return (pace == Pace::Moving ? 40e3 : 400e3) * (drawsInSoftware() ? 1 : 40);
}

/// How many pixels its grain takes at its nearest. Zero when it is out of view.
double apparentGrain(const Subject& subject, const Camera& camera)
{
    const Vec3 centre = subject.box.center();
    const double radius = subject.box.diagonal().norm() / 2;
    if (!camera.isAhead(centre + radius * camera.forward()))
        return 0;
    const Vec3 nearest = centre - radius * camera.forward();
    if (camera.isAhead(nearest)) {
        const double margin = 1.2 * radius / camera.millimetresPerPixelAt(nearest);
        if (!QRectF({}, camera.viewSize()).adjusted(-margin, -margin, margin, margin).contains(camera.pixelOf(centre)))
            return 0;
    }
    return subject.grain /
           camera.millimetresPerPixelAt(camera.eye() + subject.box.exteriorDistance(camera.eye()) * camera.forward());
}

/// The triangles that still show from afar: not the ends and the toes of a section, or the rims of its holes.
void appendBroadFaces(std::vector<std::uint32_t>& all, std::uint32_t first, const DrawData& data, Layer layer)
{
    constexpr float narrow = 80; // mm
    constexpr float minorShare = 0.3F;
    const std::vector<std::uint32_t>& indices = data.indices[layer];
    const auto areaAndWidth = [&](std::size_t at) {
        const auto corner = [&](std::size_t step) {
            return Eigen::Vector3f(data.vertices[indices[at + step]].position.data());
        };
        const Eigen::Vector3f side = corner(1) - corner(0);
        const Eigen::Vector3f other = corner(2) - corner(0);
        const float area = side.cross(other).norm();
        return std::pair(area, area / std::max({side.norm(), other.norm(), (side - other).norm()}));
    };
    float largest = 0;
    for (std::size_t at = 0; at < indices.size(); at += 3)
        largest = std::max(largest, areaAndWidth(at).first);
    for (std::size_t at = 0; at < indices.size(); at += 3)
        if (const auto [area, width] = areaAndWidth(at); area >= minorShare * largest || width >= narrow)
            all.insert(all.end(), {first + indices[at], first + indices[at + 1], first + indices[at + 2]});
}

/// Both have the group's origin.
void appendTo(DrawData& all, const DrawData& data, bool sparse)
{
    constexpr std::size_t thinning = 23; // a prime, so that it does not keep to one row, or to one leg of a bar
    const auto first = static_cast<std::uint32_t>(all.vertices.size());
    all.vertices.insert(all.vertices.end(), data.vertices.begin(), data.vertices.end());
    for (const Layer layer : allLayers) {
        if (sparse && layer < Edges) {
            appendBroadFaces(all.indices[layer], first, data, layer);
            continue;
        }
        for (std::size_t at = 0; at < data.indices[layer].size(); ++at)
            if (!sparse || (layer == Strokes && at / 2 % thinning == 0))
                all.indices[layer].push_back(first + data.indices[layer][at]);
    }
}

} // namespace

void Crowd::put(const QString& key, Subject subject)
{
    Group*& group = m_groupOf[key];
    if (!group) {
        const Vec3 centre = subject.box.center();
        std::list<Group>& groups = m_cells[{std::lround(centre.x() / groupReach), std::lround(centre.y() / groupReach),
                                            std::lround(centre.z() / groupReach)}];
        const auto hasRoom = [](const Group& each) { return each.entries.size() < fullGroup; };
        if (std::ranges::none_of(groups, hasRoom))
            groups.push_back({centre,
                              {},
                              new Figure(m_stage, Look::Natural, &m_parent),
                              new Figure(m_stage, Look::Natural, &m_parent)});
        group = &*std::ranges::find_if(groups, hasRoom);
        reconsider();
    }
    Entry& entry = group->entries[key];
    entry = {std::move(subject), entry.isExact, entry.isSparse};
    markStale(*group, entry.isExact);
}

void Crowd::remove(const QString& key)
{
    if (Group* group = m_groupOf.take(key))
        markStale(*group, group->entries.extract(key).mapped().isExact);
}

void Crowd::choose(const Camera& camera, Pace pace)
{
    struct Candidate {
        Group* group;
        Entry* entry;
        double cost;
        double grain = 0;
        double offCentre = 0;
    };
    std::vector<Candidate> candidates;
    double total = 0;
    for (auto& [cell, groups] : m_cells) {
        for (Group& group : groups) {
            for (auto& [key, entry] : group.entries) {
                if (pace == Pace::Moving && !entry.isExact)
                    continue;
                candidates.push_back({&group, &entry, static_cast<double>(entry.subject.triangles) + trianglesPerCall});
                total += candidates.back().cost;
            }
        }
    }
    const double budget = triangleBudget(pace);
    if (total > budget) {
        for (Candidate& each : candidates) {
            each.grain = apparentGrain(each.entry->subject, camera);
            each.offCentre = each.entry->subject.box.exteriorDistance(camera.focus());
        }
        std::ranges::sort(candidates, {}, [](const Candidate& each) { return std::pair(-each.grain, each.offCentre); });
    }

    double spent = 0;
    for (const Candidate& each : candidates) {
        // At rest, the plainer the loss would be, the longer a frame may take.
        constexpr double plainPixels = 3;
        const double allowance = budget * std::min(each.grain / plainPixels, pace == Pace::Moving ? 1.0 : 5.0);
        const bool comesFirst = pace != Pace::Moving && spent == 0 && each.grain > 1;
        const bool isExact = total <= budget || comesFirst || spent + each.cost <= allowance;
        spent += isExact ? each.cost : 0;
        if (!isExact && pace != Pace::Moving)
            each.entry->exact.reset();
        if (std::exchange(each.entry->isExact, isExact) != isExact) {
            markStale(*each.group, true);
            markStale(*each.group, false);
        }
    }
}

const DrawData& Crowd::coarseOf(const Group& group, Entry& entry)
{
    if (!entry.coarse) {
        entry.coarse.emplace().origin = group.origin;
        entry.subject.addCoarse(*entry.coarse);
    }
    return *entry.coarse;
}

void Crowd::thin(const Camera& camera, Pace pace)
{
    std::vector<std::tuple<double, Group*, Entry*>> coarse;
    for (auto& [cell, groups] : m_cells)
        for (Group& group : groups)
            for (auto& [key, entry] : group.entries)
                if (!entry.isExact)
                    coarse.emplace_back(pace == Pace::Moving ? -apparentGrain(entry.subject, camera) : 0, &group,
                                        &entry);
    std::ranges::stable_sort(coarse, {}, [](const auto& each) { return std::get<0>(each); });

    // In software a line costs about as much as four triangles. Lines get half of the budget.
    double linesLeft = pace == Pace::Moving ? triangleBudget(pace) / 8 : HUGE_VAL;
    for (const auto& [order, group, entry] : coarse) {
        const DrawData& data = coarseOf(*group, *entry);
        linesLeft -= static_cast<double>(data.indices[Edges].size() + data.indices[Strokes].size()) / 2;
        if (std::exchange(entry->isSparse, linesLeft < 0) != (linesLeft < 0))
            markStale(*group, false);
    }
    m_strained = linesLeft < 0;
}

void Crowd::showExact(Group& group)
{
    std::vector<PackedData> shapes;
    for (auto& [key, entry] : group.entries) {
        if (!entry.isExact)
            continue;
        if (!entry.exact) {
            const std::vector<DrawData> data = entry.subject.exact();
            entry.exact.emplace(data.begin(), data.end());
        }
        for (const PackedData& data : *entry.exact) {
            const auto equal = std::ranges::find_if(shapes, [&](const auto& shape) { return shape.hasShapeOf(data); });
            equal == shapes.end() ? shapes.push_back(data) : equal->addPlacesOf(data);
        }
    }
    group.exact->show(shapes);
}

void Crowd::showCoarse(Group& group)
{
    DrawData all;
    all.origin = group.origin;
    for (auto& [key, entry] : group.entries)
        if (!entry.isExact)
            appendTo(all, coarseOf(group, entry), entry.isSparse);
    all.vertices.empty() ? group.coarse->clear() : group.coarse->show(all);
}

void Crowd::show(const Camera& camera, Pace pace)
{
    if (std::exchange(m_chosenFor, pace) != pace) {
        choose(camera, pace);
        thin(camera, pace);
    }
    for (Group* group : std::exchange(m_staleExact, {}))
        showExact(*group);
    for (Group* group : std::exchange(m_staleCoarse, {}))
        showCoarse(*group);
}

} // namespace gusset::ui
