#pragma once

#include "core/link/bus_decoder.h"

namespace vb::profibus {

std::unique_ptr<BusDecoder> makeDecoder(StationBoard& board);

} // namespace vb::profibus
