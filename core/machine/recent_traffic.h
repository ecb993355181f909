#pragma once

#include "core/buses/devicenet/devicenet_link.h"

namespace vb {

/// The part of a link whose traffic a device shares.
inline Result<LinkPtr> busOf(const LinkPtr& link, bool onCan) {
    return onCan ? Result<LinkPtr>(devicenet::DeviceNetLink::from(link)) : link;
}

/// Room for the last minutes of a slow bus.
inline std::shared_ptr<TrafficLog> makeRecentTrafficLog(bool onCan) {
    auto log = std::make_shared<TrafficLog>(512U << 10U);
    log->onCan = onCan;
    return log;
}

} // namespace vb
