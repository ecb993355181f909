#pragma once

#include "core/buses/profibus/protocol/slave.h"
#include "core/link/simulated_bus.h"

#include <mutex>

namespace vb {

class SimulatedSlave : public SimulatedDevice, public profibus::SlaveApplication {
public:
    const Bus& bus() const final;
};

/// Simulated slaves on one line.
std::unique_ptr<SimulatedBus> makeSimulatedProfibus(std::mutex& mutex);

} // namespace vb
