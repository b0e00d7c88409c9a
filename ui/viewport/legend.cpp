#include "ui/viewport/legend.h"

#include "model/base/error.h"
#include "ui/viewport/canvas.h"

#include <QGuiApplication>
#include <QPainter>

#include <algorithm>

namespace gusset::ui {

void Legend::note(const QString& key, const std::optional<Swatch>& swatch)
{
    if (m_names.contains(key))
        if (const QString name = m_names.take(key); --m_entries[name].count == 0)
            m_entries.remove(name);
    if (!swatch)
        return;
    m_names[key] = swatch->name;
    Entry& entry = m_entries[swatch->name];
    entry = {*swatch, entry.count + 1};
}

void Legend::draw(Canvas& canvas, const QString& title, QSizeF viewSize, const SceneColours& colours) const
{
    constexpr qsizetype mostRows = 10;
    constexpr int padding = 8;
    constexpr int indent = 18;
    constexpr int widestName = 220;
    if (m_entries.isEmpty())
        return;
    std::vector<Entry> listed(static_cast<std::size_t>(std::min(m_entries.size(), mostRows)));
    std::partial_sort_copy(m_entries.begin(), m_entries.end(), listed.begin(), listed.end(),
                           [](const Entry& a, const Entry& b) {
                               return std::tie(b.count, a.swatch.name) < std::tie(a.count, b.swatch.name);
                           });

    const QFontMetrics metrics(QGuiApplication::font());
    std::vector<Swatch> rows{{title, {}}};
    for (const Entry& entry : listed)
        rows.push_back({metrics.elidedText(entry.swatch.name, Qt::ElideMiddle, widestName), entry.swatch.colour});
    if (m_entries.size() > mostRows)
        rows.push_back({tr("and %1 more").arg(m_entries.size() - mostRows), {}});

    QString key = "legend" + colours.ink.name();
    int width = 0;
    for (const Swatch& row : rows) {
        key += row.colour.name() + row.name;
        width = std::max(width, metrics.horizontalAdvance(row.name) + (row.colour.isValid() ? indent : 0));
    }
    const int pitch = metrics.height() + 2;
    const QRectF plate(0, 0, width + 2 * padding, pitch * static_cast<double>(rows.size()) + padding);
    canvas.stamp(key, plate.translated(10, viewSize.height() - plate.height() - 10), [=](QPainter& painter) {
        painter.setPen(blend(colours.ink, colours.paper, 0.75F));
        painter.setBrush(withOpacity(colours.paper, 0.92F));
        painter.drawRoundedRect(plate.adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
        painter.setFont(QGuiApplication::font());
        QRect line(padding, padding / 2, width + padding, pitch);
        for (const Swatch& row : rows) {
            const bool hasSwatch = row.colour.isValid();
            if (hasSwatch)
                painter.fillRect(padding, line.center().y() - 5, 12, 12, row.colour);
            painter.setPen(blend(colours.ink, colours.paper, hasSwatch ? 0 : 0.3F));
            painter.drawText(line.adjusted(hasSwatch ? indent : 0, 0, 0, 0), Qt::AlignVCenter | Qt::TextSingleLine,
                             row.name);
            line.translate(0, pitch);
        }
    });
}

} // namespace gusset::ui
