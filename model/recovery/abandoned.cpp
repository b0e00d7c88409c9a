#include "model/recovery/abandoned.h"

#include "model/base/global_id.h"
#include "model/base/limits.h"
#include "model/base/user_folders.h"
#include "model/detailing/solver.h"
#include "model/document/references.h"
#include "model/exchange/export_form.h"
#include "model/recovery/file_stamp.h"
#include "model/revision/matching.h"
#include "model/schedules/marks.h"

namespace gusset::recovery {
namespace {

using detailing::Detail;
using detailing::Edit;
using document::Document;

void readInto(Abandoned& journal)
{
    const Bytes bytes = Bytes::read(journal.path, Bytes::Access::Copy, limits::unzippedBytes);
    QByteArrayList lines = QByteArray(bytes.view().data(), std::ssize(bytes.view())).split('\n');
    journal.origin = originFrom(lines.front());
    lines.removeLast(); // empty, or cut short as the program ended
    for (qsizetype line = 1; line < lines.size(); ++line) {
        try {
            journal.edits.add(ledgerFrom(lines[line]));
        } catch (const Error& error) {
            journal.problem = error.at(tr("line %1").arg(line + 1)).message();
        }
    }
}

/// A change needs a detail, but that of an adopted group may have been deleted since.
void setTakenOver(Document& document, const QStringList& taken, const QStringList& givenBack)
{
    if (taken.isEmpty() && givenBack.isEmpty())
        return;
    const Detail bearer{newGlobalId()};
    const std::size_t end = document.design().details().size();
    document.apply({{std::nullopt, bearer, end, taken, givenBack}});
    document.apply({{bearer, std::nullopt, end}});
}

/// The other tools' elements that a detail was made from.
QStringList originalsOf(const Detail& detail)
{
    QStringList ids;
    for (const detailing::Component& component : detail.components)
        ids << component.adopted;
    return ids;
}

/// An adoption can be undone after it was saved, but only the window still had the elements to give back.
bool undoesSavedAdoption(const Ledger::Entry& entry, const Ledger& edits, const Document& document)
{
    const Detail* saved = document.design().detail(entry.id);
    return saved && !entry.detail && std::ranges::any_of(originalsOf(*saved), [&](const QString& id) {
               return !edits.takenOver.value(id, true) && !revision::canBeHost(document, id);
           });
}

/// An adopted group that could not be made again must not take its elements with it.
void giveBackUnreplaced(const Ledger& edits, Document& document)
{
    QSet<QString> unreplaced;
    for (const Ledger::Entry& entry : edits.entries())
        for (const QString& id : entry.detail ? originalsOf(*entry.detail) : QStringList())
            unreplaced << id;
    for (const Detail& detail : document.design().details())
        for (const QString& id : originalsOf(detail))
            unreplaced.remove(id);
    setTakenOver(document, {}, unreplaced.intersect(document.design().takenOver()).values());
}

/// Gives a message for each that cannot be listed.
QStringList listReferences(const QStringList& paths, document::References& references)
{
    for (const QString& path : references.paths())
        if (!paths.contains(path))
            references.remove(path);
    QStringList problems;
    for (const QString& path : paths) {
        try {
            references.add(path);
        } catch (const Error& error) {
            problems << error.message();
        }
    }
    return problems;
}

Edit editFor(const std::vector<const Ledger::Entry*>& entries, const detailing::Design& design)
{
    Edit edit;
    std::map<std::size_t, Detail, std::greater<>> deleted; // the last first, so that positions hold
    std::vector<Detail> added;
    for (const Ledger::Entry* entry : entries) {
        const Detail* before = design.detail(entry->id);
        if (before && entry->detail && *before != *entry->detail)
            edit.push_back({*before, entry->detail, design.positionOf(entry->id)});
        else if (before && !entry->detail)
            deleted.emplace(design.positionOf(entry->id), *before);
        else if (!before && entry->detail)
            added.push_back(*entry->detail);
    }
    for (const auto& [position, detail] : deleted)
        edit.push_back({detail, std::nullopt, position});
    for (std::size_t end = design.details().size() - deleted.size(); Detail & detail : added)
        edit.push_back({std::nullopt, std::move(detail), end++});
    return edit;
}

void restoreMarksOf(const Ledger::Entry& entry, const Document& document)
{
    for (const detailing::Component& component : entry.detail ? entry.detail->components : Detail().components) {
        const std::vector<detailing::PieceSet>& sets = document.solution(component.id)->pieces;
        const QStringList marks = entry.marks.value(component.id);
        for (qsizetype set = 0; set < std::min<qsizetype>(marks.size(), std::ssize(sets)); ++set) {
            document.marks().reserve(marks[set]);
            document.marks().restore(component, sets[set].type, marks[set]);
        }
    }
}

} // namespace

bool Abandoned::modelHasChanged() const
{
    return origin.size >= 0 && !FileStamp::glanceAt(origin.path).looksLike({origin.size, origin.modified});
}

void Abandoned::discard() const
{
    QFile::remove(path);
}

std::vector<Abandoned> abandonedJournals()
{
    std::vector<Abandoned> found;
    for (const QFileInfo& file : filesIn(journalFolder(), journalSuffix)) {
        Abandoned journal{file.filePath(), lockOn(file.filePath()), file.lastModified()};
        if (!journal.lock || !QFile::exists(journal.path))
            continue;
        try {
            readInto(journal);
        } catch (const Error& error) {
            journal.problem = error.message();
        }
        found.push_back(std::move(journal));
    }
    std::ranges::stable_sort(found, std::greater<>(), &Abandoned::time);
    return found;
}

QStringList replay(const Ledger& edits, Document& document)
{
    QStringList problems;
    std::vector<const Ledger::Entry*> entries;
    for (const Ledger::Entry& entry : edits.entries()) {
        if (undoesSavedAdoption(entry, edits, document))
            problems << tr("%1 stays adopted: the file no longer has the elements that it was made from")
                            .arg(document.design().detail(entry.id)->name);
        else
            entries.push_back(&entry);
    }
    QStringList taken = edits.takenOver.keys(true);
    taken.removeIf([&](const QString& id) { return !revision::canBeHost(document, id); });
    setTakenOver(document, taken, {});
    for (bool isDone = false; !isDone;) {
        try {
            document.apply(editFor(entries, document.design()));
            isDone = true;
        } catch (const detailing::Solver::Failure& failure) {
            const auto isAtFault = [&](const Ledger::Entry* entry) {
                return entry->detail && std::ranges::count(entry->detail->components, failure.componentId,
                                                           &detailing::Component::id) > 0;
            };
            if (std::erase_if(entries, isAtFault) == 0)
                throw;
            problems << failure.message();
        }
    }
    for (const Ledger::Entry* entry : entries)
        restoreMarksOf(*entry, document);
    giveBackUnreplaced(edits, document);
    if (edits.form && exchange::objectionTo(*edits.form, document.model()).isEmpty())
        document.setOptions(*edits.form);
    if (edits.references)
        problems << listReferences(*edits.references, document.references());
    return problems;
}

} // namespace gusset::recovery
