#pragma once

#include "core/link/family.h"

namespace vb::dsv {

Family family();

} // namespace vb::dsv
