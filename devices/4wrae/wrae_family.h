#pragma once

#include "core/link/family.h"

namespace vb::wrae {

Family family();

} // namespace vb::wrae
