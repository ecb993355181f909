#pragma once

#include "core/link/line.h"
#include "core/link/port_info.h"

#include <memory>
#include <vector>

namespace vb {

/// Blocks for `searchTime`, so it is not for the GUI thread. Paths are "rfcomm:ADDRESS" or "ble:ADDRESS", and devices
/// that announce a serial service come first. Finding nothing is an error that says why.
Result<std::vector<PortInfo>> bluetoothPorts(Duration searchTime);

/// By the prefix alone: a bad address is reported when the line is opened.
bool isBluetoothPort(const QString& port);

/// A byte stream over the Serial Port Profile or a BLE serial service. Its calls deliver the events of their thread,
/// which needs no event loop. Opening can take 15 s. Close it on the thread that opened it.
std::unique_ptr<Line> bluetoothLine(const QString& port);

} // namespace vb
