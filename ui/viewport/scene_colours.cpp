#include "ui/viewport/scene_colours.h"

#include <QPalette>

namespace gusset::ui {

SceneColours SceneColours::of(const QPalette& palette)
{
    if (palette.color(QPalette::Window).lightness() >= 128)
        return {};
    return {.sky = {0x3b, 0x43, 0x50},
            .ground = {0x1c, 0x1f, 0x25},
            .ink = {0xe8, 0xeb, 0xf0},
            .paper = {0x24, 0x28, 0x2f},
            .accent = {0x5a, 0xa5, 0xff},
            .active = {0xff, 0xa9, 0x40},
            .warning = {0xff, 0x8a, 0x80},
            .edgeLift = 0.8F};
}

QColor SceneColours::of(Overlay::Tone tone) const
{
    return std::array{ink, accent, active, warning}[static_cast<std::size_t>(tone)];
}

QColor blend(const QColor& from, const QColor& to, float share)
{
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), share), std::lerp(from.greenF(), to.greenF(), share),
                            std::lerp(from.blueF(), to.blueF(), share));
}

QColor withOpacity(QColor colour, float opacity)
{
    colour.setAlphaF(opacity);
    return colour;
}

} // namespace gusset::ui
