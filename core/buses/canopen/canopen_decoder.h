#pragma once

#include "core/link/bus_decoder.h"
#include "core/link/traffic_log.h"

namespace vb::canopen {

std::unique_ptr<BusDecoder> makeDecoder(StationBoard& board);

/// Whether most of these CAN frames have the identifier and the length of a CANopen service, and some can be nothing
/// else.
bool isCanOpenTraffic(const TrafficLog& log);

} // namespace vb::canopen
