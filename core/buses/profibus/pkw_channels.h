#pragma once

#include "core/link/parameter_channel.h"

namespace vb::profibus {

ParameterChannel fluidPowerChannel();
ParameterChannel profidriveChannel();

} // namespace vb::profibus
