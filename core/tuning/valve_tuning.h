#pragma once

#include "core/tuning/loop_tuning.h"

/// Dither and overlap. These move the device by the rules of measuring.h, try other values meanwhile, and always put
/// the original ones back. writeSettings() applies what they recommend.
namespace vb::tuning {

/// Refuses an open-loop device's own actual value, which is no measurement unless the device is simulated.
Result<> checkSensor(const Device& device, const TestSetup& setup);

struct DitherTrial {
    /// As the device held them.
    Values values;
    /// In the parameters' units; missing where the device has no such parameter.
    std::optional<double> amplitude;
    std::optional<double> frequency;
    HysteresisFigures figures;
};

struct DitherSweep {
    HysteresisTest test;
    /// Every pair is tried. An empty list stands for the family's own.
    std::vector<double> amplitudes;
    std::vector<double> frequencies;
    /// Peak to peak, in percent of the travel.
    double rippleLimit = 2;
    /// Called on the procedure's thread.
    std::function<void(const DitherTrial&)> onTrial;
};

struct DitherPlan {
    DitherRoles roles;
    Settings original;
    /// The original values come first.
    std::vector<Values> trials;
    /// At most this many, with putting back.
    int writes = 0;
};

struct DitherResult {
    std::vector<DitherTrial> trials;
    /// Missing if every trial has too much ripple.
    std::optional<std::size_t> best;
};

/// Checks everything, and moves and writes nothing.
Result<DitherPlan> planDither(Device& device, const DitherSweep& sweep, const Task& task);
Result<DitherResult> sweepDither(Device& device, const DitherSweep& sweep, const Task& task,
                                 const WriteListener& listener = {});
/// The lowest hysteresis within the limit. Of trials that are as good within the scatter of a measurement, it is the
/// first trial, or else the one with the least ripple.
std::optional<std::size_t> bestDither(const std::vector<DitherTrial>& trials, double rippleLimit);

struct OverlapResult {
    Response response;
    /// With no compensation.
    MotionOnset onset;
    /// Midway between the two, where friction and lag cancel; in the set value's unit.
    double overlap = 0;
    Settings before;
    /// The compensation that just covers the overlap; empty if the device has no such parameter.
    Values recommended;
};

/// Ramps from 0 to `test.to` and back, with that side's compensation at 0.
Result<OverlapResult> measureOverlap(Device& device, const HysteresisTest& test, const Task& task,
                                     const WriteListener& listener = {});

} // namespace vb::tuning
