#pragma once

#include "core/link/vendor_files.h"

namespace vb {

const VendorFiles& ioddFiles();

} // namespace vb
