#pragma once

#include "core/setup/guide.h"
#include "core/tuning/measuring.h"

namespace vb::setup {

struct LinearisingPlan {
    /// Its feedback and limits count only with a sensor.
    tuning::TestSetup setup;
    double from = 0;
    double to = 0;
    /// By hand.
    int points = 9;
    /// With a sensor: the seconds there and back.
    double period = 16;
};

/// The curve that makes the gauge straight. It holds each point until the user has given the reading.
Result<Finding> lineariseByHand(Device& device, const LinearisingPlan& plan, const Guide& guide, const Task& task);
/// From one slow ramp there and back, whose two ways and noise are averaged out.
Result<Finding> lineariseBySensor(Device& device, const LinearisingPlan& plan, const Task& task);

} // namespace vb::setup
