#pragma once

#include "core/buses/canopen/protocol/slave.h"
#include "core/link/simulated_bus.h"
#include "core/simulation/parameter_memory.h"

namespace vb::canopen {

class SimulatedNode : public SimulatedDevice, public SlaveApplication {
public:
    const Bus& bus() const final;
};

/// Simulated nodes on a line of CAN records. Of the line's faults, it has only the loss of their frames.
std::unique_ptr<SimulatedBus> makeSimulatedBus(std::mutex& mutex);

/// The value that `data` gives a parameter, or the abort code with which a device would refuse it.
tl::expected<Raw, std::uint32_t> acceptedValue(const ParameterMemory& memory, const Parameter& parameter,
                                               ByteView data);

} // namespace vb::canopen
