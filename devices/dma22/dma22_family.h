#pragma once

#include "core/link/family.h"

namespace vb::dma22 {

Family family();

} // namespace vb::dma22
