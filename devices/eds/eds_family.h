#pragma once

#include "core/link/family.h"

/// Any DeviceNet slave, by its EDS file. See docs/devices/eds.md.
namespace vb::eds {

Family family();

} // namespace vb::eds
