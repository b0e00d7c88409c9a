#include "ui/shell/command_palette.h"

#include <QApplication>
#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTreeWidget>

namespace gusset::ui {
namespace {

bool hasLettersInOrder(const QString& text, const QString& letters)
{
    qsizetype place = -1;
    return std::ranges::all_of(letters, [&](QChar letter) {
        place = text.indexOf(letter, place + 1);
        return place >= 0;
    });
}

/// Higher is better, and zero is no match.
int scoreOf(const Command& command, const QString& query)
{
    const QString label = withoutMnemonic(command.text()).toCaseFolded().remove(u'…');
    const QString around = QString(' ' + command.menu + ' ' + command.description).toCaseFolded();
    int total = label == query ? 100 : 1;
    for (const QString& word : query.split(' ', Qt::SkipEmptyParts)) {
        const int score = label.startsWith(word)           ? 10
                          : label.contains(' ' + word)     ? 8
                          : label.contains(word)           ? 5
                          : around.contains(' ' + word)    ? 3
                          : hasLettersInOrder(label, word) ? 2
                                                           : 0;
        if (score == 0)
            return 0;
        total += score;
    }
    return total;
}

} // namespace

CommandPalette::CommandPalette(Actions& actions, QWidget& window)
    : QFrame(&window, Qt::Popup), m_actions(actions), m_commands(actions.leaves()), m_query(new QLineEdit),
      m_lines(new QTreeWidget)
{
    std::erase_if(m_commands, [](const Command& command) { return !command.isEnabled() || command.key == "palette"; });
    setObjectName("commandPalette");
    setAttribute(Qt::WA_DeleteOnClose);
    m_query->setAccessibleName(tr("Search the commands"));
    m_query->setPlaceholderText(tr("Type a command"));
    m_query->installEventFilter(this);
    m_lines->setAccessibleName(tr("Commands"));
    m_lines->setColumnCount(3);
    m_lines->setHeaderHidden(true);
    m_lines->setRootIsDecorated(false);
    m_lines->setFrameShape(NoFrame);
    m_lines->setFocusPolicy(Qt::NoFocus);
    m_lines->header()->setStretchLastSection(false);
    m_lines->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_lines->header()->setSectionResizeMode(0, QHeaderView::Stretch);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(1, 1, 1, 1);
    layout->setSpacing(0);
    layout->addWidget(m_query);
    layout->addWidget(m_lines);

    connect(m_query, &QLineEdit::textChanged, this, &CommandPalette::list);
    connect(m_query, &QLineEdit::returnPressed, this, &CommandPalette::runCurrent);
    connect(m_lines, &QTreeWidget::itemClicked, this, &CommandPalette::runCurrent);
    list({});

    const int line = fontMetrics().height();
    resize(QSize(38 * line, 24 * line).boundedTo(window.size()));
    move(window.mapToGlobal(QPoint((window.width() - width()) / 2, 5 * line)));
    m_query->setFocus();
}

void CommandPalette::list(const QString& query)
{
    std::multimap<int, int, std::greater<>> byScore;
    for (int index = 0; index < std::ssize(m_commands); ++index)
        if (const int score = scoreOf(m_commands[index], query.simplified().toCaseFolded()); score > 0)
            byScore.emplace(score, index);

    m_lines->clear();
    for (const auto& [score, index] : byScore) {
        const Command& command = m_commands[index];
        const QString tick = command.checked && command.checked() ? u"  \u2713"_qs : QString();
        auto* line = new QTreeWidgetItem(m_lines, {withoutMnemonic(command.text()) + tick, command.menu,
                                                   command.shortcuts.value(0).toString(QKeySequence::NativeText)});
        line->setData(0, Qt::UserRole, index);
        line->setForeground(1, QApplication::palette().placeholderText());
        line->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
    }
    if (byScore.empty())
        (new QTreeWidgetItem(m_lines, {tr("No command that can be used now matches")}))->setFlags({});
    else
        m_lines->setCurrentItem(m_lines->topLevelItem(0));
}

void CommandPalette::runCurrent()
{
    if (!m_lines->currentItem())
        return;
    const Command command = m_commands[m_lines->currentItem()->data(0, Qt::UserRole).toInt()];
    close();
    if (command.isEnabled())
        m_actions.run(command);
}

bool CommandPalette::eventFilter(QObject* watched, QEvent* event)
{
    const QList<int> moves{Qt::Key_Up, Qt::Key_Down, Qt::Key_PageUp, Qt::Key_PageDown};
    if (event->type() != QEvent::KeyPress || !moves.contains(static_cast<QKeyEvent*>(event)->key()))
        return QFrame::eventFilter(watched, event);
    QCoreApplication::sendEvent(m_lines, event);
    return true;
}

} // namespace gusset::ui
