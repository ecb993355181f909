#pragma once

#include "core/link/simulated_device.h"

#include <functional>
#include <memory>

namespace vb::campaign {

/// Told what reaches a simulated device's application, behind its bus interface.
struct Witness {
    /// Outputs that it is to act on, empty for idle or invalid ones, and its inputs at that moment.
    std::function<void(ByteView outputs, ByteView inputs)> onOutputs;
    /// It has given process data.
    std::function<void()> onAnswer;
    /// Its watchdog has run out, or its master has left.
    std::function<void()> onDropped;
};

/// `device` with a witness in front of it, for any bus.
std::unique_ptr<SimulatedDevice> witnessed(std::unique_ptr<SimulatedDevice> device, Witness witness);

} // namespace vb::campaign
