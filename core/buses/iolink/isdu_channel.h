#pragma once

#include "core/link/parameter_channel.h"

namespace vb::iolink {

/// Parameters as ISDUs. An address is INDEX.
ParameterChannel isduChannel();

} // namespace vb::iolink
