#pragma once

#include "core/buses/can/protocol/can.h"
#include "core/link/line.h"
#include "core/link/port_info.h"

#include <memory>
#include <vector>

namespace vb {

/// The candleLight (gs_usb) adapters that can be opened, with the serial number as path. Fails rather than list none.
Result<std::vector<PortInfo>> gsUsbAdapters();

/// CAN records on the adapter's first channel. An empty serial number picks the first adapter.
/// Writing never waits: a frame that cannot go out in time is dropped, and read() gives a can::trouble::refused record.
std::unique_ptr<Line> gsUsbLine(const QString& serialNumber, can::Settings settings);

} // namespace vb
