#include "ui/viewport/packed_data.h"

#include <algorithm>

namespace gusset::ui {
namespace {

template <typename Value>
QByteArray bytesOf(const std::vector<Value>& values)
{
    return {reinterpret_cast<const char*>(values.data()), static_cast<qsizetype>(values.size() * sizeof(Value))};
}

} // namespace

PackedData::PackedData(const DrawData& data)
    : origin(data.origin), vertices(bytesOf(data.vertices)), offsets(bytesOf(data.offsets))
{
    for (const Layer layer : allLayers)
        indices[layer] = bytesOf(data.indices[layer]);
}

void PackedData::addPlacesOf(const PackedData& other)
{
    const qsizetype before = offsets.size();
    offsets += other.offsets;
    Eigen::Map<Eigen::Matrix3Xf> added(reinterpret_cast<float*>(offsets.data() + before), 3,
                                       other.offsets.size() / static_cast<qsizetype>(sizeof(Eigen::Vector3f)));
    added.colwise() += (other.origin - origin).cast<float>();
}

PackedData PackedData::finished(std::span<const Batch::Member> members, std::span<const Finish> finishes) const
{
    PackedData result = *this;
    const bool regroups =
        std::ranges::any_of(finishes, [](const Finish& finish) { return finish.hidden || finish.opacity < 1; });
    if (regroups)
        result.indices = {};
    for (std::size_t index = 0; index < members.size(); ++index) {
        const Batch::Member& member = members[index];
        const Finish& finish = finishes[index];
        if (finish.hidden)
            continue;
        if (finish.colour || finish.opacity < 1)
            finish.repaint({reinterpret_cast<Vertex*>(result.vertices.data()) + member.vertices.from,
                            member.vertices.to - member.vertices.from});
        for (const Layer layer : allLayers) {
            constexpr std::size_t size = sizeof(std::uint32_t);
            const auto [from, to] = member.ranges[layer];
            if (regroups)
                result.indices[layer == OpaqueFaces && finish.opacity < 1 ? ClearFaces : layer].append(
                    indices[layer].constData() + from * size,
                    static_cast<qsizetype>(to - from) * static_cast<qsizetype>(size));
        }
    }
    return result;
}

} // namespace gusset::ui
