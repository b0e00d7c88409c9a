#pragma once

namespace gusset::bench {

/// Checks 1,000 fin plate connections, and again after one edit. Then a large slab mat, and a beam cage.
void reportChecking();

} // namespace gusset::bench
