#pragma once

#include "core/link/bus.h"

namespace vb::iolink {

const Bus& bus();

} // namespace vb::iolink
