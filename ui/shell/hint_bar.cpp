#include "ui/shell/hint_bar.h"

#include "ui/panels/icons.h"
#include "ui/panels/labels.h"

#include <QProgressBar>
#include <QTimer>
#include <QToolButton>

namespace gusset::ui {

HintBar::HintBar()
    : m_hint(newLabel({}, Tone::Quiet)), m_news(newLabel({})), m_newsTimer(new QTimer(this)),
      m_progress(new QProgressBar), m_cancel(new QToolButton), m_warnings(new QToolButton)
{
    setSizeGripEnabled(false);
    m_hint->setObjectName("hint");
    m_hint->setIndent(8);
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_hint->setWordWrap(true);
    m_news->setContentsMargins(0, 0, 8, 0);
    m_newsTimer->setSingleShot(true);
    m_newsTimer->setInterval(std::chrono::seconds(5));
    m_progress->setAccessibleName(tr("Progress of opening"));
    m_progress->setFixedSize(220, fontMetrics().height() + 2);
    m_cancel->setObjectName("cancelOpening");
    m_cancel->setText(tr("Cancel"));
    m_warnings->setObjectName("showWarnings");
    m_warnings->setIcon(lineIcon("warning"));
    m_warnings->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

    // Two lines for a long hint. It is fixed, so that the view keeps its size when they and the buttons come and go.
    setFixedHeight(2 * fontMetrics().lineSpacing() + 8);
    m_hint->setMinimumHeight(2 * fontMetrics().lineSpacing());
    addWidget(m_hint, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_news, m_progress, m_cancel, m_warnings})
        addPermanentWidget(widget);
    hideProgress();
    showWarningCount(0);

    connect(m_newsTimer, &QTimer::timeout, m_news, &QLabel::clear);
    connect(m_cancel, &QToolButton::clicked, this, &HintBar::cancelClicked);
    connect(m_warnings, &QToolButton::clicked, this, &HintBar::warningsClicked);
}

void HintBar::showHint(const QString& hint, const QString& problem)
{
    m_hint->setText(problem.isEmpty() ? hint : problem.simplified());
    m_hint->setToolTip(plainToolTip(problem));
    setTone(*m_hint, problem.isEmpty() ? Tone::Quiet : Tone::Error);
}

void HintBar::showNews(const QString& news)
{
    m_news->setText(news);
    m_newsTimer->start();
}

void HintBar::showProgress(int done, int total)
{
    m_progress->setRange(0, total);
    m_progress->setValue(done);
    m_progress->show();
    m_cancel->show();
}

void HintBar::hideProgress()
{
    m_progress->hide();
    m_cancel->hide();
}

void HintBar::showWarningCount(int count)
{
    m_warnings->setText(count == 1 ? tr("1 warning") : tr("%1 warnings").arg(count));
    m_warnings->setVisible(count > 0);
}

} // namespace gusset::ui
