#pragma once

#include "model/schedules/schedule.h"

namespace gusset::schedules {

QByteArray jsonOf(const Schedule& schedule);
/// A heading and the rows, without totals. Text that a spreadsheet would run as a formula gets an apostrophe.
QByteArray csvOf(const Schedule& schedule);
/// Lines for a terminal.
QStringList tableOf(const Schedule& schedule);

/// The columns in which a section has something.
std::vector<Column> filledColumnsOf(const Schedule& schedule, const Section& section);

} // namespace gusset::schedules
