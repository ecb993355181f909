#pragma once

#include "core/buses/iolink/simulated_port_device.h"
#include "core/simulation/parameter_memory.h"

/// Serves the parameters of a description as IO-Link objects.
namespace vb {

using ValueSource = std::function<Raw(const Parameter&)>;

/// `parameters` are all that the device has.
SimulatedPortDevice::Answer readDescribed(const std::vector<Parameter>& parameters, iolink::Isdu isdu,
                                          const ValueSource& valueOf);

/// The values that a write would set, each checked; or the ISDU error.
tl::expected<Values, int> decodeDescribed(const std::vector<Parameter>& parameters, iolink::Isdu isdu, ByteView bytes);

} // namespace vb
