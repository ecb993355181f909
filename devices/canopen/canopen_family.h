#pragma once

#include "core/link/family.h"

/// Any CANopen device, by its EDS, DCF or XDD file.
namespace vb::canopen {

Family family();

} // namespace vb::canopen
