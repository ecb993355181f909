#pragma once

#include "core/link/bus.h"

namespace vb {

/// Room for the last minutes of a slow bus.
constexpr std::size_t recentTrafficCapacity = 512U << 10U;

inline std::shared_ptr<TrafficLog> makeTrafficLog(const Bus& bus, std::size_t capacity = TrafficLog::usualCapacity) {
    auto log = std::make_shared<TrafficLog>(capacity);
    log->bus = &bus;
    return log;
}

} // namespace vb
