#pragma once

#include "model/base/length_display.h"
#include "model/catalog/rule_set.h"
#include "model/document/document.h"

namespace gusset::paper {

struct SheetOptions {
    QStringList details; ///< ids; all when empty. Each brings its linked copies
    Units units = Units::Metric;
    /// Called between sheets. False cancels.
    std::function<bool(int done, int total)> progress;
};

/// Checks the design, and writes a summary and a sheet for each detail. False when it was cancelled. Then, and when it
/// throws, `path` stays as it was.
bool writeSheets(const QString& path, const document::Document& document, const catalog::RuleSet& rules,
                 const SheetOptions& options = {});

} // namespace gusset::paper
