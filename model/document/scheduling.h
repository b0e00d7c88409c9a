#pragma once

#include "model/document/document.h"
#include "model/schedules/schedule.h"

namespace gusset::document {

schedules::Schedule scheduleOf(const Document& document, schedules::Kind kind);
/// The same with other tools' pieces already read, since no edit changes them.
schedules::Schedule scheduleOf(const Document& document, schedules::Kind kind,
                               const std::vector<schedules::Pieces>& received);

} // namespace gusset::document
