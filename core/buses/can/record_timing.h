#pragma once

#include "core/base/serial_timing.h"

namespace vb {

/// A LoopbackLine with this timing carries a record in about the time of a frame at 125 kbit/s.
constexpr SerialTiming canRecordTiming{200'000, 37};
/// The same at 500 kbit/s.
constexpr SerialTiming fastCanRecordTiming{800'000, 37};

} // namespace vb
