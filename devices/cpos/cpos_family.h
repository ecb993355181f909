#pragma once

#include "core/link/family.h"

namespace vb::cpos {

Family family();

} // namespace vb::cpos
