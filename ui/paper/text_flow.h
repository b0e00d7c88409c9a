#pragma once

#include "ui/paper/lettering.h"

#include <functional>

/// Tables and paragraphs that run through columns and pages.
namespace gusset::paper {

struct TextRow {
    enum class Style { Heading, Header, Plain, Strong, Alert, Quiet };

    QStringList cells;
    QList<double> shares{1}; ///< of the width, for each cell. A negative one sets its cell to the right
    Style style = Style::Plain;
    bool isRuled = false; ///< above
};

/// Lines of text in their places.
struct TextPage {
    struct Line {
        QRectF box;
        QString text;
        Lettering lettering;
        Qt::Alignment alignment;
    };

    std::vector<Line> lines;
    std::vector<QLineF> rules;

    void draw(QPainter& painter) const;
};

/// At least one page. A table's header is repeated in each column that it runs into.
std::vector<TextPage> flowed(const std::vector<TextRow>& rows,
                             const std::function<QList<QRectF>(std::size_t page)>& columnsOf);

} // namespace gusset::paper
