#pragma once

#include "core/link/family.h"

/// Any PROFIBUS-DP slave, by its GSD file. See docs/devices/gsd.md.
namespace vb::gsd {

Family family();

} // namespace vb::gsd
