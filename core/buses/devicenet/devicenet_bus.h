#pragma once

#include "core/link/bus.h"

namespace vb::devicenet {

const Bus& bus();

} // namespace vb::devicenet
