#pragma once

#include "model/detailing/component.h"
#include "model/exchange/export_options.h"

#include <QHash>

#include <optional>

/// What a journal holds, and its form on disk: a line of JSON for the model, and then one for each batch of edits.
namespace gusset::recovery {

constexpr int journalFormat = 1;

/// The model that a journal's edits were made to.
struct Origin {
    QString path; ///< empty for a new model
    QString schema;
    qint64 size = -1; ///< of its file, as in FileStamp
    qint64 modified = 0;
};

/// The last state of all that some edits touched. Applying it twice does no more than once.
class Ledger {
public:
    struct Entry {
        QString id;
        std::optional<detailing::Detail> detail; ///< absent when it was deleted
        QHash<QString, QStringList> marks;       ///< of each set of pieces, by component; often empty
    };

    /// In the order in which they were first touched.
    const std::vector<Entry>& entries() const { return m_entries; }
    void set(Entry entry);
    /// By GlobalId: whether an adopted component has taken its place.
    QHash<QString, bool> takenOver;
    std::optional<QStringList> references;
    std::optional<exchange::ExportOptions> form; ///< in which the details are to be saved

    bool isEmpty() const { return m_entries.empty() && takenOver.isEmpty() && !references && !form; }
    void add(const Ledger& later);

private:
    std::vector<Entry> m_entries;
    QHash<QString, std::size_t> m_positions;
};

/// Each ends in its only line end.
QByteArray lineOf(const Origin& origin);
QByteArray lineOf(const Ledger& ledger);

/// Both throw for a damaged line, and the first for a newer format.
Origin originFrom(const QByteArray& line);
Ledger ledgerFrom(const QByteArray& line);

} // namespace gusset::recovery
