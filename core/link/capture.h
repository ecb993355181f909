#pragma once

#include "core/link/traffic_log.h"
#include "core/model/result.h"

/// A DeviceNet capture is a pcap file. A PROFIBUS one is text: the line "valvebench-capture 1 profibus", then a line
/// per burst of bytes, holding the time in seconds and the bytes in hexadecimal.
namespace vb {

constexpr auto captureMarker = "valvebench-capture";
constexpr qint64 captureSizeLimit = 64 << 20;

QByteArray captureOf(const TrafficLog& log);
Result<> saveCapture(const QString& path, const TrafficLog& log);

Result<std::shared_ptr<TrafficLog>> loadCapture(const QString& path);

} // namespace vb
