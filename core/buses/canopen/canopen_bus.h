#pragma once

#include "core/link/bus.h"

namespace vb::canopen {

const Bus& bus();

} // namespace vb::canopen
