#pragma once

#include "model/document/document.h"
#include "model/review/finding.h"

namespace gusset::paper {

/// Hears how many topics of how many are drawn, and says whether to go on.
using TopicProgress = std::function<bool(std::size_t done, std::size_t total)>;

/// Writes findings and reviewers' comments as BCF 2.1, and gives the number of topics, or none when it was stopped.
/// Throws, and leaves `path` as it was, on any failure and when that is the model itself.
std::optional<std::size_t> exportBcf(const document::Document& document, const std::vector<review::Finding>& findings,
                                     const QString& path, const TopicProgress& progress = {});

} // namespace gusset::paper
