#pragma once

#include "model/catalog/entry.h"

#include <optional>

namespace gusset::catalog {

/// The limits of one body of standards, from a file in the format of the catalogues. Each entry's "standard" is the
/// clause that gives it.
class RuleSet {
public:
    /// "en", "us", the name of one of the office's, or the path of a file. Throws, naming the file and the line.
    static RuleSet named(const QString& name);
    /// The built-in ones, then the office's.
    static QStringList names();
    /// $GUSSET_RULES, or a folder in the user's data folder.
    static QString officeFolder();

    const QString& name() const { return m_name; }
    /// In file order.
    std::vector<Entry> rows(const QString& table) const;
    std::optional<Entry> find(const QString& table, const QString& row) const;
    /// Throws when there is none.
    Entry get(const QString& table, const QString& row) const;

private:
    QString m_name;
    std::vector<Entry> m_entries;
};

} // namespace gusset::catalog
