#pragma once

namespace gusset::bench {

/// Prints what adding, opening and editing cost among few connections and among many.
void reportManyConnections();

} // namespace gusset::bench
