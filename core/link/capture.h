#pragma once

#include "core/link/bus.h"

namespace vb {

constexpr qint64 captureSizeLimit = 64 << 20;

/// In the format of the log's bus.
QByteArray captureOf(const TrafficLog& log);
Result<> saveCapture(const QString& path, const TrafficLog& log);
/// Whose capture a file is, by its first bytes or else its suffix; null if it is nobody's.
const Bus* busOfCapture(const Buses& buses, const QString& path, const QByteArray& head);
Result<std::shared_ptr<TrafficLog>> loadCapture(const QString& path, const Buses& buses);

} // namespace vb
