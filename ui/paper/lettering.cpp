#include "ui/paper/lettering.h"

#include <QPainter>
#include <QTextLayout>

namespace gusset::paper {
namespace {

/// Fonts come in whole pixels, so text is set large and scaled down.
constexpr int pixelsPerEm = 100;

QFont letteringFont(bool isBold)
{
    QFont font("DejaVu Sans");
    font.setPixelSize(pixelsPerEm);
    font.setBold(isBold);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(
        QFont::PreferNoShaping); // ligatures would hide "fi" from a search; scripts that need it keep it
    return font;
}

QString withoutControls(QString text)
{
    for (QChar& letter : text)
        if (letter.category() == QChar::Other_Control || letter == QChar::LineSeparator ||
            letter == QChar::ParagraphSeparator)
            letter = ' ';
    return text;
}

} // namespace

double Lettering::widthOf(const QString& text) const
{
    return QFontMetricsF(letteringFont(isBold)).horizontalAdvance(withoutControls(text)) * size / pixelsPerEm;
}

QStringList Lettering::wrapped(const QString& text, double width) const
{
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QStringList lines;
    for (const QString& paragraph : text.split('\n')) {
        QTextLayout layout(withoutControls(paragraph), letteringFont(isBold));
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth((width - size / 4) * pixelsPerEm / size);
            lines << layout.text().mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
    return lines;
}

void Lettering::draw(QPainter& painter, const QRectF& box, const QString& text, Qt::Alignment alignment) const
{
    constexpr double baseline = 0.35; // ems below the middle
    const QFont font = letteringFont(isBold);
    const double scale = size / pixelsPerEm;
    const QString shown =
        QFontMetricsF(font).elidedText(withoutControls(text), Qt::ElideRight, box.width() / scale + 2);
    const double share = alignment.testFlag(Qt::AlignRight) ? 1 : alignment.testFlag(Qt::AlignHCenter) ? 0.5 : 0;
    painter.save();
    painter.translate(box.left() + share * (box.width() - widthOf(shown)), box.center().y() + baseline * size);
    painter.scale(scale, scale);
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(QPointF(), shown);
    painter.restore();
}

QPen drawingPen(double width, const QColor& colour, QList<double> dashes)
{
    QPen pen(colour, width, Qt::SolidLine, dashes.isEmpty() ? Qt::RoundCap : Qt::FlatCap, Qt::RoundJoin);
    for (double& dash : dashes)
        dash /= width;
    if (!dashes.isEmpty())
        pen.setDashPattern(dashes);
    return pen;
}

} // namespace gusset::paper
