#include "model/recovery/journal.h"

#include "model/document/references.h"
#include "model/schedules/marks.h"

#include <QFileInfo>

namespace gusset::recovery {

Journal::Journal(const document::Document& document, const FileStamp& stamp)
    : m_document(document), m_references(document.references().paths())
{
    clear(stamp);
    connect(&document, &document::Document::applied, this, &Journal::record);
    connect(&document.references(), &document::References::changed, this, [this] {
        Ledger edits;
        edits.references = m_document.references().paths();
        if (std::exchange(m_references, *edits.references) != edits.references)
            post(edits);
    });
}

void Journal::start()
{
    flush();
    m_writer = std::jthread([this](const std::stop_token& stop) { keepWriting(stop); });
}

Journal::~Journal()
{
    if (!m_writer.joinable())
        return;
    m_writer.request_stop();
    m_writer.join();
    flush();
}

void Journal::record(const detailing::Edit& edit)
{
    Ledger edits;
    for (const detailing::DetailChange& change : edit) {
        edits.set({(change.after ? change.after : change.before)->id, change.after});
        for (const QString& globalId : change.givesBack)
            edits.takenOver.insert(globalId, false);
        for (const QString& globalId : change.takesOver)
            edits.takenOver.insert(globalId, true);
    }
    post(edits);
}

void Journal::recordAll()
{
    Ledger all;
    for (const detailing::Detail& detail : m_document.design().details()) {
        Ledger::Entry entry{detail.id, detail};
        for (const detailing::Component& component : detail.components) {
            for (const detailing::PieceSet& set : m_document.solution(component.id)->pieces)
                if (schedules::isPart(component))
                    entry.marks[component.id] << m_document.marks().of(component, set.type);
            for (const QString& globalId : component.adopted)
                all.takenOver.insert(globalId, true);
        }
        all.set(std::move(entry));
    }
    all.references = m_references;
    all.form = m_document.options();
    post(all);
}

void Journal::post(const Ledger& edits)
{
    const std::scoped_lock lock(m_pendingMutex);
    m_pending.add(edits);
    m_wake.notify_one();
}

void Journal::flush()
{
    const std::scoped_lock fileLock(m_fileMutex);
    std::unique_lock pendingLock(m_pendingMutex);
    const Ledger edits = std::exchange(m_pending, {});
    pendingLock.unlock();
    if (edits.isEmpty())
        return;
    QString trouble;
    try {
        m_file.append(m_origin, edits);
    } catch (const std::exception& error) {
        trouble = QString::fromUtf8(error.what());
    }
    const bool fails = !trouble.isEmpty();
    if (std::exchange(m_isFailing, fails) != fails)
        emit troubled(trouble);
}

void Journal::clear(const FileStamp& stamp)
{
    const std::scoped_lock lock(m_fileMutex, m_pendingMutex);
    const QString& path = m_document.path();
    m_origin = {path.isEmpty() ? path : QFileInfo(path).absoluteFilePath(), m_document.model().schemaName(), stamp.size,
                stamp.modified};
    m_pending = {};
    m_file.remove();
}

void Journal::keepWriting(const std::stop_token& stop)
{
    constexpr std::chrono::milliseconds rest(200); // so that a drag is a few lines
    std::unique_lock lock(m_pendingMutex);
    while (m_wake.wait(lock, stop, [this] { return !m_pending.isEmpty(); }) && !stop.stop_requested()) {
        lock.unlock();
        flush();
        lock.lock();
        m_wake.wait_for(lock, stop, rest, [] { return false; });
    }
}

} // namespace gusset::recovery
