#pragma once

#include <QColor>
#include <QPen>
#include <QRectF>
#include <QStringList>

class QPainter;

/// Plain text and lines on a page whose unit is a millimetre.
namespace gusset::paper {

struct Lettering {
    double size = 2.8; ///< of the em
    bool isBold = false;
    QColor colour = Qt::black;

    double widthOf(const QString& text) const;
    /// Breaks at line ends, between words, and inside a word that is too long.
    QStringList wrapped(const QString& text, double width) const;
    /// One line, in the middle of the box's height. What does not fit gives way to an ellipsis.
    void draw(QPainter& painter, const QRectF& box, const QString& text, Qt::Alignment alignment = Qt::AlignLeft) const;
};

/// `dashes` are the lengths of strokes and gaps.
QPen drawingPen(double width, const QColor& colour = Qt::black, QList<double> dashes = {});

} // namespace gusset::paper
