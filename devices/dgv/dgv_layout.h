#pragma once

#include "core/model/layout.h"

namespace vb::dgv {

/// Applies the rules that the description's conditions cannot express.
void refineLayout(Layout& layout);

} // namespace vb::dgv
