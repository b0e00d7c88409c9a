#pragma once

#include <QString>

namespace gusset::bench {

/// Times what the bolt tool does for one place of the cursor, on elements from all over a model.
void reportHovering(const QString& model);

} // namespace gusset::bench
