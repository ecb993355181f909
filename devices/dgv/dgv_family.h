#pragma once

#include "core/link/family.h"

namespace vb::dgv {

Family family();

} // namespace vb::dgv
