#pragma once

#include "ui/viewport/draw_data.h"

#include <QColor>

namespace Qt3DCore {
class QNode;
}
namespace Qt3DRender {
class QFilterKey;
class QMaterial;
} // namespace Qt3DRender

namespace gusset::ui {

/// The one colour that marks what is selected or about to happen, in the scene and in the widgets.
constexpr QColor accentColour(0x1f, 0x74, 0xe0);

/// How a figure is drawn.
enum class Look : std::uint8_t {
    Natural,
    Selected, ///< a veil over the natural figure, which also shows through whatever hides it
    Preview,  ///< solid, and showing through whatever hides it
    Hovered,  ///< a faint veil
    Uncut,    ///< natural, but whole whatever the section box
};

/// The steps in which a frame is drawn.
enum class Pass : std::uint8_t { Backdrop, Opaque, Lines, Clear, Hidden, Veil, Outline, Copy, Canvas };
inline constexpr std::array allPasses{Pass::Backdrop, Pass::Opaque,  Pass::Lines, Pass::Clear, Pass::Hidden,
                                      Pass::Veil,     Pass::Outline, Pass::Copy,  Pass::Canvas};

Qt3DRender::QFilterKey* newKeyOf(Pass pass);

/// The few materials that all figures share.
class Materials {
public:
    /// `owner` owns them. Lines are `lineWidth` pixels wide.
    Materials(Qt3DCore::QNode* owner, float lineWidth);

    Qt3DRender::QMaterial* backdrop() const { return m_backdrop; }
    Qt3DRender::QMaterial* copy() const { return m_copy; }
    Qt3DRender::QMaterial* canvas() const { return m_canvas; }
    Qt3DRender::QMaterial* of(Look look, Layer layer) const { return m_byLook[static_cast<std::size_t>(look)][layer]; }

private:
    Qt3DRender::QMaterial* m_backdrop = nullptr;
    Qt3DRender::QMaterial* m_copy = nullptr;
    Qt3DRender::QMaterial* m_canvas = nullptr;
    std::vector<std::array<Qt3DRender::QMaterial*, allLayers.size()>> m_byLook;
};

} // namespace gusset::ui
