#pragma once

#include "model/detailing/component.h"

/// A component as the details file and the saved parameters both spell it.
namespace gusset::exchange {

/// The version of both.
constexpr int detailsFormat = 1;

/// Throws unless `format` is a version that this program reads.
void checkFormat(const QJsonValue& format);

/// Throws unless the key holds a list.
QJsonArray listFrom(const QJsonValue& parent, const QString& key);

/// The keys of a detail that hold its seat. There are none for an empty one.
QJsonObject seatToJson(const detailing::Seat& seat);
detailing::Seat seatFromJson(const QJsonObject& detail);
/// A detail's key "review", checked.
QJsonArray reviewFromJson(const QJsonObject& detail);

QJsonObject frameToJson(const detailing::Frame& frame);
detailing::Frame frameFromJson(const QJsonValue& value);

QJsonObject componentToJson(const detailing::Component& component);
/// Checked against its kind. Its id and name may be empty. Throws an explanation that starts with the key.
detailing::Component componentFromJson(const QJsonValue& value);

} // namespace gusset::exchange
