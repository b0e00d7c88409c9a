#pragma once

#include <QStringList>

class QWidget;

/// The dialogs of a review.
namespace gusset::ui {

/// Empty when it is cancelled. It cannot be accepted without an answer.
QString askForLine(QWidget& window, const QString& title, const QString& question, const QString& suggestion = {});

/// Asks, and remembers the answer. Empty when none is given.
QString askReviewerName(QWidget& window);

enum class RemarksChoice { Keep, Discard, Cancel };
RemarksChoice askAboutRemarks(QWidget& window, const QStringList& remarks);

} // namespace gusset::ui
