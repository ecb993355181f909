#pragma once

#include "core/link/family.h"

/// A valve or hydraulic drive of any vendor that follows CiA 408.
namespace vb::cia408 {

Family family();

} // namespace vb::cia408
