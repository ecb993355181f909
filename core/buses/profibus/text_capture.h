#pragma once

#include "core/link/bus.h"

namespace vb::profibus {

/// The line "valvebench-capture 1 profibus", then a line per burst of bytes, holding the time in seconds and the
/// bytes in hexadecimal.
CaptureFormat textCapture();

} // namespace vb::profibus
