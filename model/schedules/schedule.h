#pragma once

#include "model/base/length_display.h"
#include "model/schedules/piece.h"

#include <QJsonObject>
#include <QStringList>

namespace gusset::schedules {

struct Column {
    enum class Measure { Text, Count, Length, Lengths, Mass };

    QString key;
    QString label;
    Measure measure = Measure::Text;

    bool isFigure() const { return measure != Measure::Text && measure != Measure::Lengths; }
    /// With its unit.
    QString heading(Units units = Units::Metric) const;
};

/// Equal pieces, or the total of a section.
struct Row {
    QJsonObject values; ///< by Column::key, in mm and kg. Null where it is not known
    QStringList componentIds;
    std::vector<ifc::Entity> elements;
    std::optional<BarShape> bar;

    QString text(const Column& column, Units units = Units::Metric) const;
};

/// The rows of one source. Ours and other tools' are never added together.
struct Section {
    QString source; ///< "gusset" or "received"
    QString title;
    std::vector<Row> rows;
    Row total;
};

struct Schedule {
    Kind kind = Kind::Fasteners;
    std::vector<Column> columns;
    std::vector<Section> sections; ///< none is empty
    QStringList notes;             ///< the conventions that its figures follow
};

/// As the command line has them, in the order of Kind.
QStringList kindKeys();
/// Matches as people type. Throws, listing the kinds.
Kind kindFrom(const QString& key);
QString titleOf(Kind kind);

Schedule scheduleOf(Kind kind, const std::vector<Pieces>& ours, const std::vector<Pieces>& received);

} // namespace gusset::schedules
