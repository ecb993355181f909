#pragma once

#include "core/buses/can/record_timing.h"
#include "core/buses/devicenet/protocol/slave.h"
#include "core/link/simulated_bus.h"

#include <mutex>

namespace vb {

class SimulatedNode : public SimulatedDevice, public devicenet::SlaveApplication {
public:
    const Bus& bus() const final;
};

/// Simulated slaves on a line of CAN records. Of the line's faults, it has only the loss of their frames.
std::unique_ptr<SimulatedBus> makeSimulatedDeviceNet(std::mutex& mutex);

} // namespace vb
