#pragma once

#include "core/setup/guide.h"

namespace vb::setup {

struct TaughtPoint {
    /// What the device showed as its actual value there, and what it truly is.
    double shown = 0;
    double truly = 0;
};

/// The scaling with which the device shows the true values. It moves nothing.
Result<Finding> teachSensor(Device& device, TaughtPoint first, TaughtPoint second, const Task& task);

/// Asks for 2 % of the range from where the machine is, and stops if it goes more than twice as far. Fails unless the
/// actual value follows.
Result<> checkDirection(Device& device, bool mayTakeControl, const Task& task);

} // namespace vb::setup
