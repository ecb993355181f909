#pragma once

#include "core/link/link.h"

#include <QJsonArray>
#include <QJsonObject>

/// The JSON forms that several commands share.
namespace vb::cli {

/// `value`, `unit`, `raw`, and `text` as the tables show it.
QJsonObject valueJson(const QString& key, const Quantity& quantity, Raw raw);
QJsonObject valueJson(const Parameter& parameter, Raw raw);
QJsonObject valueJson(const Signal& signal, Raw raw);
QJsonObject describeJson(const Parameter& parameter);
/// A signal that has no value is null.
QJsonArray signalsJson(const Snapshot& snapshot);
QString stateKey(const Snapshot& snapshot);

} // namespace vb::cli
