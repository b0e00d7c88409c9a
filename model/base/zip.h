#pragma once

#include <QByteArray>
#include <QIODevice>
#include <QString>

#include <map>
#include <span>
#include <string_view>
#include <vector>

namespace gusset {

bool isZip(std::string_view bytes);

/// Reads any of an archive's files by name, without going through the others. `archive` must outlive it.
class ZipIndex {
public:
    /// Throws when the archive is damaged, or has more than `mostMembers`.
    explicit ZipIndex(std::string_view archive, std::size_t mostMembers = 1 << 16);

    /// In the archive's order, with `/` between folders.
    const QStringList& names() const { return m_names; }
    bool contains(const QString& name) const { return m_places.contains(name); }
    /// Throws when the member is missing, damaged or encrypted, or unzips to more than `mostBytes`.
    QByteArray read(const QString& name, std::size_t mostBytes) const;

private:
    std::string_view m_archive;
    QStringList m_names;
    std::map<QString, std::pair<quint64, quint64>> m_places; ///< offset in the directory, and number
};

struct ZipMember {
    QString name; ///< with `/` between folders
    QByteArray contents;
};

void writeZip(QIODevice& device, const std::vector<ZipMember>& members);
/// Writes an archive with one file, made of `parts` in order.
void writeZip(QIODevice& device, const QString& member, std::span<const std::string_view> parts);

} // namespace gusset
