#include "ui/paper/bcf_export.h"

#include "model/base/parallel.h"
#include "model/document/outputs.h"
#include "model/document/topics.h"
#include "ui/paper/snapshot.h"

#include <QBuffer>
#include <QDir>

namespace gusset::paper {

std::optional<std::size_t> exportBcf(const document::Document& document, const std::vector<review::Finding>& findings,
                                     const QString& path, const TopicProgress& progress)
{
    constexpr std::size_t topicsAtOnce = 16;
    if (path.isEmpty())
        throw Error(tr("the BCF file needs a name"));
    document::requireNoInputAt(path, document);

    std::vector<document::TopicDraft> drafts = document::topicsOf(document, findings);
    std::vector<exchange::bcf::Topic> topics;
    document::Scout scout(document);
    for (std::size_t done = 0; done < drafts.size(); done += topicsAtOnce) {
        if (progress && !progress(done, drafts.size()))
            return std::nullopt;
        const auto batch = std::span(drafts).subspan(done, std::min(topicsAtOnce, drafts.size() - done));
        std::vector<document::Scenery> sceneries;
        for (document::TopicDraft& draft : batch) {
            const document::Scenery& scenery = sceneries.emplace_back(scout.sceneryOf(draft.spot));
            exchange::bcf::Viewpoint& viewpoint = draft.topic.viewpoints.front();
            viewpoint.camera = scenery.camera;
            viewpoint.seeThrough = document::globalIdsOf(document, scenery.inTheWay.values());
            viewpoint.seeThrough.sort();
        }
        parallelFor(batch.size(), [&](std::size_t index) {
            constexpr int quickCompression = 70;
            QBuffer png(&batch[index].topic.viewpoints.front().snapshot);
            if (!snapshotOf(sceneries[index], batch[index].spot, batch[index].measure)
                     .save(&png, "PNG", quickCompression))
                throw Error(tr("a snapshot cannot be made"));
        });
        for (document::TopicDraft& draft : batch)
            topics.push_back(std::move(draft.topic));
    }
    exchange::bcf::write(path, document::bcfHeaderOf(document), topics);
    return topics.size();
}

} // namespace gusset::paper
