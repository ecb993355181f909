#pragma once

#include "core/link/traffic_log.h"
#include "core/model/result.h"

/// Classic pcap files of SocketCAN records (link type 227).
namespace vb {

bool isPcap(const QByteArray& head);
QByteArray toPcap(const TrafficLog& log);
/// A last record that is cut short, as by a crash, is left out.
Result<std::shared_ptr<TrafficLog>> parsePcap(const QByteArray& file);

} // namespace vb
