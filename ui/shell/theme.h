#pragma once

namespace gusset::ui {

enum class Theme { System, Light, Dark };

/// Names the application and gives it its look, in every window at once. Call it once the application object exists.
void applyTheme(Theme theme = Theme::System);

} // namespace gusset::ui
