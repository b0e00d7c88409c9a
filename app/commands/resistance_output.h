#pragma once

#include "model/catalog/rule_set.h"
#include "model/document/document.h"

/// The working of every bolt group that has design forces, as `gusset check` prints it.
namespace gusset::app {

QJsonArray resistancesToJson(const document::Document& document, const catalog::RuleSet& rules);
QStringList resistanceLines(const document::Document& document, const catalog::RuleSet& rules);

} // namespace gusset::app
