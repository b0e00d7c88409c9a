#include "model/base/zip.h"

#include "model/base/error.h"

#include <QBuffer>
#include <QDateTime>
#include <QLocale>

#include <minizip/unzip.h>
#include <minizip/zip.h>

namespace gusset {
namespace {

constexpr std::size_t zipStep = 1 << 24;   // minizip counts bytes in an int
constexpr std::size_t greatestRatio = 200; // models shrink 5 to 20 times, and bombs 1000 times

QIODevice& deviceOf(voidpf stream)
{
    return *static_cast<QIODevice*>(stream);
}

/// Lets minizip work on an open QIODevice.
zlib_filefunc64_def accessTo(QIODevice& device)
{
    zlib_filefunc64_def access{};
    access.opaque = &device;
    access.zopen64_file = [](voidpf opaque, const void*, int) { return opaque; };
    access.zread_file = [](voidpf, voidpf stream, void* data, uLong size) -> uLong {
        return std::max<qint64>(0, deviceOf(stream).read(static_cast<char*>(data), static_cast<qint64>(size)));
    };
    access.zwrite_file = [](voidpf, voidpf stream, const void* data, uLong size) -> uLong {
        return std::max<qint64>(0, deviceOf(stream).write(static_cast<const char*>(data), static_cast<qint64>(size)));
    };
    access.ztell64_file = [](voidpf, voidpf stream) -> ZPOS64_T { return deviceOf(stream).pos(); };
    access.zseek64_file = [](voidpf, voidpf stream, ZPOS64_T offset, int origin) -> long {
        QIODevice& target = deviceOf(stream);
        const ZPOS64_T position = offset + (origin == ZLIB_FILEFUNC_SEEK_CUR   ? target.pos()
                                            : origin == ZLIB_FILEFUNC_SEEK_END ? target.size()
                                                                               : 0);
        return position <= static_cast<ZPOS64_T>(target.size()) && target.seek(static_cast<qint64>(position)) ? 0 : -1;
    };
    access.zclose_file = [](voidpf, voidpf) { return 0; };
    access.zerror_file = [](voidpf, voidpf) { return 0; };
    return access;
}

Error damagedArchive()
{
    return Error(tr("the zip archive is damaged or cut short"));
}

/// An open archive, with a cursor on one of its members.
class ZipReader {
public:
    explicit ZipReader(std::string_view archive)
    {
        m_buffer.setData(QByteArray::fromRawData(archive.data(), static_cast<qsizetype>(archive.size())));
        m_buffer.open(QIODevice::ReadOnly);
        zlib_filefunc64_def access = accessTo(m_buffer);
        m_handle.reset(unzOpen2_64("", &access));
        if (!m_handle || unzGoToFirstFile(handle()) != UNZ_OK)
            throw damagedArchive();
    }

    unzFile handle() const { return m_handle.get(); }
    bool next() const { return unzGoToNextFile(handle()) == UNZ_OK; }

    std::pair<QString, unz_file_info64> member() const
    {
        unz_file_info64 info{};
        std::array<char, 1024> name{};
        if (unzGetCurrentFileInfo64(handle(), &info, name.data(), name.size() - 1, nullptr, 0, nullptr, 0) != UNZ_OK)
            throw damagedArchive();
        return {QString::fromUtf8(name.data()), info};
    }

private:
    QBuffer m_buffer;
    std::unique_ptr<void, decltype(&unzClose)> m_handle{nullptr, &unzClose};
};

QByteArray contentsOf(const ZipReader& reader, std::string_view archive, std::size_t mostBytes)
{
    const auto [name, info] = reader.member();
    if ((info.flag & 1) != 0)
        throw Error(tr("%1 in the archive is locked with a password").arg(name));
    if (info.uncompressed_size > mostBytes)
        throw Error(tr("%1 unzips to more than the limit of %2")
                        .arg(name, QLocale::c().formattedDataSize(static_cast<qint64>(mostBytes), 0)));
    if (info.uncompressed_size > zipStep && info.uncompressed_size > greatestRatio * archive.size())
        throw Error(tr("%1 unzips to more than the limit of %2 times the archive's size")
                        .arg(name, QString::number(greatestRatio)));
    if (unzOpenCurrentFile(reader.handle()) != UNZ_OK)
        throw Error(tr("%1 in the archive is packed by a method other than deflate, or is damaged").arg(name));

    const auto damaged = [&reader] { return damagedArchive().at(reader.member().first); };
    // minizip stops at the stated size, and its checksum then shows a false one.
    QByteArray contents(static_cast<qsizetype>(info.uncompressed_size), Qt::Uninitialized);
    for (qsizetype done = 0; done < contents.size();) {
        const auto wanted = static_cast<unsigned>(std::min<std::size_t>(zipStep, contents.size() - done));
        const int count = unzReadCurrentFile(reader.handle(), contents.data() + done, wanted);
        if (count <= 0)
            throw damaged();
        done += count;
    }
    if (unzCloseCurrentFile(reader.handle()) != UNZ_OK)
        throw damaged();
    return contents;
}

class ZipWriter {
public:
    explicit ZipWriter(QIODevice& device) : m_device(device)
    {
        zlib_filefunc64_def access = accessTo(device);
        m_handle.reset(zipOpen2_64("", APPEND_STATUS_CREATE, nullptr, &access));
    }

    void add(const QString& member, std::span<const std::string_view> parts)
    {
        const QDateTime now = QDateTime::currentDateTime();
        zip_fileinfo info{};
        info.tmz_date.tm_year = now.date().year();
        info.tmz_date.tm_mon = now.date().month() - 1;
        info.tmz_date.tm_mday = now.date().day();
        info.tmz_date.tm_hour = now.time().hour();
        info.tmz_date.tm_min = now.time().minute();

        constexpr uLong utf8Names = 1 << 11;
        m_written = m_written &&
                    zipOpenNewFileInZip4_64(m_handle.get(), member.toUtf8().constData(), &info, nullptr, 0, nullptr, 0,
                                            nullptr, Z_DEFLATED, Z_DEFAULT_COMPRESSION, 0, -MAX_WBITS, DEF_MEM_LEVEL,
                                            Z_DEFAULT_STRATEGY, nullptr, 0, 0, utf8Names, 0) == ZIP_OK;
        for (const std::string_view part : parts) {
            for (std::size_t done = 0; m_written && done < part.size(); done += zipStep) {
                const std::string_view step = part.substr(done, zipStep);
                m_written =
                    zipWriteInFileInZip(m_handle.get(), step.data(), static_cast<unsigned>(step.size())) == ZIP_OK;
            }
        }
        m_written = m_written && zipCloseFileInZip(m_handle.get()) == ZIP_OK;
    }

    void finish()
    {
        if (close(m_handle.release()) != ZIP_OK || !m_written)
            throw Error(tr("the file cannot be written: %1").arg(m_device.errorString()));
    }

private:
    static int close(zipFile handle) { return zipClose(handle, nullptr); }

    QIODevice& m_device;
    std::unique_ptr<void, decltype(&close)> m_handle{nullptr, &close};
    bool m_written = true;
};

} // namespace

bool isZip(std::string_view bytes)
{
    return bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06");
}

ZipIndex::ZipIndex(std::string_view archive, std::size_t mostMembers) : m_archive(archive)
{
    const ZipReader reader(archive);
    std::size_t count = 0;
    do {
        if (++count > mostMembers)
            throw Error(tr("the zip archive has more than the limit of %1 files").arg(mostMembers));
        unz64_file_pos place{};
        if (unzGetFilePos64(reader.handle(), &place) != UNZ_OK)
            throw damagedArchive();
        const QString name = reader.member().first.replace('\\', '/');
        if (m_places.try_emplace(name, place.pos_in_zip_directory, place.num_of_file).second)
            m_names << name;
    } while (reader.next());
}

QByteArray ZipIndex::read(const QString& name, std::size_t mostBytes) const
{
    const auto found = m_places.find(name);
    if (found == m_places.end())
        throw Error(tr("%1 is not in the archive").arg(name));
    const ZipReader reader(m_archive);
    const unz64_file_pos place{found->second.first, found->second.second};
    if (unzGoToFilePos64(reader.handle(), &place) != UNZ_OK)
        throw damagedArchive();
    return contentsOf(reader, m_archive, mostBytes);
}

void writeZip(QIODevice& device, const std::vector<ZipMember>& members)
{
    ZipWriter writer(device);
    for (const ZipMember& member : members)
        writer.add(member.name, std::array{std::string_view(member.contents.constData(), member.contents.size())});
    writer.finish();
}

void writeZip(QIODevice& device, const QString& member, std::span<const std::string_view> parts)
{
    ZipWriter writer(device);
    writer.add(member, parts);
    writer.finish();
}

} // namespace gusset
