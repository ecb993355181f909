#pragma once

#include "core/link/bus.h"

/// Classic pcap files of SocketCAN records (link type 227).
namespace vb {

bool isPcap(const QByteArray& head);
QByteArray toPcap(const TrafficLog& log);
/// A last record that is cut short, as by a crash, is left out.
Result<std::shared_ptr<TrafficLog>> parsePcap(const QByteArray& file);

inline CaptureFormat pcapCapture() {
    const auto parse = [](const QByteArray& bytes, const QString& path) {
        return parsePcap(bytes).map_error([&](const Error& error) { return about(path, error).value(); });
    };
    return {"pcap", isPcap, toPcap, parse};
}

} // namespace vb
