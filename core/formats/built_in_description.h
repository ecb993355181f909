#pragma once

#include "core/model/description.h"

namespace vb {

/// Reads a family's folder, which is compiled in. An error in it is a defect, and is fatal.
Description builtInDescription(const QString& family);

} // namespace vb
