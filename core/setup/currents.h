#pragma once

#include "core/setup/guide.h"

namespace vb::setup {

struct CurrentsPlan {
    /// The most that a solenoid gets, in the unit of Imax. Without it, that solenoid's present Imax.
    std::optional<double> ceiling;
    bool mayTakeControl = true;
};

/// Finds Imin, and Imax where the device has one, for each solenoid. Meanwhile Imin and the ramps are 0, so that the
/// set value gives the current directly.
Result<Finding> findCurrents(Device& device, const CurrentsPlan& plan, const Guide& guide, const Task& task,
                             const tuning::WriteListener& listener = {});

} // namespace vb::setup
