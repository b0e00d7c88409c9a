#pragma once

#include "model/base/bytes.h"
#include "model/base/zip.h"
#include "model/geometry/types.h"

#include <QDateTime>

#include <optional>

/// BIM Collaboration Format. Its files count in metres; everything here is in the world's millimetres.
namespace gusset::exchange::bcf {

constexpr double millimetresPerMetre = 1000;

struct Camera {
    geometry::Vec3 eye;
    geometry::Vec3 direction; ///< of unit length
    geometry::Vec3 up;
    double fieldOfView = 45;      ///< degrees, from bottom to top. The schema of 2.1 allows 45 to 60
    std::optional<double> height; ///< of the view, when it is orthogonal

    /// Half the height of a perspective view at a depth of one.
    double slope() const { return std::tan(fieldOfView * geometry::pi / 360); }
};

struct Viewpoint {
    struct Line {
        geometry::Vec3 from;
        geometry::Vec3 to;
    };

    QString guid;
    std::optional<Camera> camera;
    QStringList selected; ///< GlobalIds, as in the next two
    QStringList exceptions;
    QStringList seeThrough;
    bool showsByDefault = true; ///< the exceptions do the opposite
    std::vector<Line> lines;
    std::vector<geometry::Ray> clippingPlanes; ///< each points to the side that is cut away. Only read
    QString snapshotMember;                    ///< when read: see Archive::snapshotOf
    QByteArray snapshot;                       ///< a PNG to write
};

struct Comment {
    QString guid;
    QString author;
    QDateTime time;
    QString text;
};

struct Topic {
    QString guid;
    QString title;
    QString description;
    QString type;
    QString status;
    QString priority;
    QString assignee;
    QString author;
    QDateTime time;
    QStringList labels;
    std::vector<Comment> comments;
    std::vector<Viewpoint> viewpoints;
};

/// The model that topics are about.
struct Header {
    QString fileName;
    QString project; ///< the GlobalId of its IfcProject
};

/// Always the same for the same seed.
QString guidFrom(const QString& seed);

/// Writes BCF 2.1 atomically. Throws, and leaves `path` as it was, on any failure.
void write(const QString& path, const Header& header, const std::vector<Topic>& topics);

/// A file of BCF 2.0, 2.1 or 3.0. It is read in memory, and nothing of it is unpacked to the disk.
class Archive {
public:
    /// Throws when the file as a whole cannot be read.
    explicit Archive(const QString& path);

    /// By their index where they have one, and then by date.
    const std::vector<Topic>& topics() const { return m_topics; }
    /// For each topic or viewpoint that was left out: the member, the line and the cause.
    const QStringList& problems() const { return m_problems; }
    /// The image's file, or nothing when the viewpoint names none. Throws when it is missing or too large.
    QByteArray snapshotOf(const Viewpoint& viewpoint) const;

private:
    Bytes m_bytes;
    std::optional<ZipIndex> m_members;
    std::vector<Topic> m_topics;
    QStringList m_problems;
};

} // namespace gusset::exchange::bcf
