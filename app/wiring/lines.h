#pragma once

#include "app/wiring/link_address.h"
#include "core/machine/backend.h"

namespace vb {

/// The line that a link string names: bytes for a port, CAN records for a CAN adapter.
std::unique_ptr<Line> lineOf(const LinkAddress& address);

Result<std::vector<PortInfo>> findPorts(PortSource source);

} // namespace vb
