#pragma once

#include "core/link/family.h"

/// Any IO-Link device, by its IODD. See docs/devices/iodd.md.
namespace vb::iodd {

Family family();

} // namespace vb::iodd
