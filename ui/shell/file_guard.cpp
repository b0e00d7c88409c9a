#include "ui/shell/file_guard.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace gusset::ui {

using recovery::FileStamp;

QString pathOnDisk(const document::Document& document)
{
    return document.path().startsWith(':') ? QString() : document.path();
}

FileGuard::FileGuard(const document::Document& document, const FileStamp& stamp)
    : m_document(document), m_ours(stamp), m_judged(stamp), m_glimpsed(stamp), m_journal(document, stamp)
{
}

void FileGuard::startWatching(Editor& editor)
{
    constexpr int lookEvery = 1000; // ms. Shared drives announce no change, so it has to look
    m_editor = &editor;
    connect(&editor, &Editor::historyChanged, this, [this] {
        if (!m_editor->isModified())
            m_journal.clear(m_ours);
    });
    connect(&m_timer, &QTimer::timeout, this, &FileGuard::look);
    m_timer.start(lookEvery);
    lookForOtherWindow();
}

void FileGuard::look()
{
    if (pathOnDisk(m_document).isEmpty())
        return;
    // A file that is still being written is left until it rests.
    const FileStamp now = FileStamp::glanceAt(m_document.path());
    if (std::exchange(m_glimpsed, now).looksLike(now))
        catchUp();
    lookForOtherWindow();
}

void FileGuard::catchUp()
{
    if (!FileStamp::glanceAt(m_document.path()).looksLike(m_judged))
        state();
}

FileGuard::State FileGuard::state()
{
    if (pathOnDisk(m_document).isEmpty())
        return State::Ours;
    m_judged = FileStamp::of(m_document.path());
    setState(m_judged.hasContentsOf(m_ours) ? State::Ours : m_judged.exists() ? State::Changed : State::Gone);
    return m_state;
}

void FileGuard::setState(State state)
{
    if (std::exchange(m_state, state) == state)
        return;
    // The details are now only here, as are those that an undo would bring back.
    if (state != State::Ours && (m_editor->isModified() || !m_document.design().details().empty())) {
        m_editor->markModified();
        m_journal.recordAll();
    }
    emit stateChanged(state);
}

void FileGuard::lookForOtherWindow()
{
    const QString file =
        pathOnDisk(m_document).isEmpty() ? QString() : QFileInfo(m_document.path()).canonicalFilePath();
    if (m_lock || file.isEmpty())
        return;
    const QString name = recovery::journalFolder() + '/' +
                         QCryptographicHash::hash(file.toUtf8(), QCryptographicHash::Sha256).toHex().left(32);
    m_lock = recovery::lockOn(name);
    const bool isShared = !m_lock && QFile::exists(name + ".lock");
    if (std::exchange(m_isShared, isShared) != isShared)
        emit sharingChanged(isShared);
}

void FileGuard::noteSaved()
{
    m_ours = m_judged = m_glimpsed = FileStamp::of(m_document.path());
    m_journal.clear(m_ours);
    setState(State::Ours);
    m_lock.reset(); // it may be another file now
    lookForOtherWindow();
}

} // namespace gusset::ui
