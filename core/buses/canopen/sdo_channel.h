#pragma once

#include "core/buses/canopen/simulated_canopen.h"
#include "core/link/parameter_channel.h"

namespace vb::canopen {

/// Parameters and signals as objects. An address is INDEX or INDEX:SUB.
ParameterChannel sdoChannel();

/// A device simulated from a description. Without PDOs in `traits`, it maps its signals in their order.
std::unique_ptr<SimulatedDevice> simulateDescribed(const std::shared_ptr<const Description>& description,
                                                   SlaveTraits traits);

} // namespace vb::canopen
