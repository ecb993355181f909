#pragma once

#include "core/link/bus_decoder.h"

namespace vb::devicenet {

std::unique_ptr<BusDecoder> makeDecoder(StationBoard& board);

} // namespace vb::devicenet
