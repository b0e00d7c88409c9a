#include "ui/viewport/viewport.h"

namespace gusset::ui {

// Weak, so that it gives way to the definition in viewport.cpp.
__attribute__((weak)) void Viewport::frame(const geometry::Box3& box)
{
    m_camera.frame({&box, 1});
    m_keepsFitted = false;
    updateView();
}

} // namespace gusset::ui
