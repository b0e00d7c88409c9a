#include "ui/viewport/overlay.h"

#include <QFontMetricsF>
#include <QGuiApplication>

namespace gusset::ui {

QSizeF labelSize(const QString& text)
{
    const QFontMetricsF metrics(QGuiApplication::font());
    return {std::ceil(metrics.horizontalAdvance(text)) + 10, std::ceil(metrics.height()) + 4};
}

} // namespace gusset::ui
