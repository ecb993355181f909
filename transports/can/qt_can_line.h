#pragma once

#include "core/buses/can/protocol/can.h"
#include "core/link/line.h"
#include "core/link/port_info.h"

#include <memory>
#include <vector>

namespace vb {

/// The real interfaces that Qt's CAN plugins find, with PLUGIN/INTERFACE as path. Fails rather than list none.
Result<std::vector<PortInfo>> qtCanInterfaces();

/// CAN records through a Qt CAN plugin. Its calls dispatch the events of the calling thread, which must be a QThread.
/// Qt has no listen-only mode: with that setting writes are refused, but the adapter still acknowledges.
/// A SocketCAN interface keeps the system's bit rate unless the program has the privilege to change it.
std::unique_ptr<Line> qtCanLine(const QString& pluginAndInterface, can::Settings settings);

} // namespace vb
