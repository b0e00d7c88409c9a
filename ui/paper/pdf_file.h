#pragma once

#include <QPageLayout>
#include <QString>

#include <functional>

class QPainter;

namespace gusset::paper {

/// Writes a PDF atomically. The painter's unit is a millimetre of the page, from its top left corner; it starts on the
/// first page, and `newPage` turns to the next. Throws, and leaves `path` as it was, on any failure.
void writePdf(const QString& path, const QString& title, const QPageLayout& layout,
              const std::function<void(QPainter&, const std::function<void()>& newPage)>& draw);

} // namespace gusset::paper
