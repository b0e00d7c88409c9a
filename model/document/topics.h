#pragma once

#include "model/document/picking.h"
#include "model/document/scenery.h"
#include "model/review/finding.h"

/// Between a document's review and the topics of BCF.
namespace gusset::document {

/// A topic with one viewpoint, which still lacks its camera and snapshot.
struct TopicDraft {
    exchange::bcf::Topic topic;
    Spot spot;
    QString measure; ///< to write at the spot's dimension
};

/// One for each finding, and one for each detail that a reviewer rejected or commented on.
std::vector<TopicDraft> topicsOf(const Document& document, const std::vector<review::Finding>& findings);

exchange::bcf::Header bcfHeaderOf(const Document& document);

/// What the elements or components of these keys are called in the saved file.
QStringList globalIdsOf(const Document& document, const QStringList& keys);
/// The other way round. Those that the model lacks are added to `missing`.
std::vector<Item> itemsWithGlobalIds(const Document& document, const QStringList& globalIds, QStringList& missing);

} // namespace gusset::document
