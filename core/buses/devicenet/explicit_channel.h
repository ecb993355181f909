#pragma once

#include "core/link/parameter_channel.h"

namespace vb::devicenet {

/// Parameters as attributes, by explicit messages. An address is CLASS:INSTANCE:ATTRIBUTE.
ParameterChannel explicitChannel();

} // namespace vb::devicenet
