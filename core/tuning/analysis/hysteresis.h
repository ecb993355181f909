#pragma once

#include "core/tuning/analysis/response.h"

namespace vb::tuning {

/// What a slow triangle shows. Percentages are of `span`.
struct HysteresisFigures {
    /// The widest gap between the rising and the falling branch, in percent.
    double hysteresis = 0;
    /// The set value at which it lies.
    double at = 0;
    /// Noise and dither in the actual value, peak to peak, in percent.
    double ripple = 0;
    /// The furthest that the mean of the branches lies from its best straight line, in percent.
    double linearity = 0;
    /// The travel of the actual value, in its unit.
    double span = 0;
    /// The two branches, at these set values.
    std::vector<double> setpoints;
    std::vector<double> rising;
    std::vector<double> falling;
};

/// Fails if the set value does not ramp both ways, or if the actual value does not follow.
Result<HysteresisFigures> analyzeHysteresis(const Response& response);

/// The set values at which a valve opens and closes.
struct MotionOnset {
    double starts = 0;
    double ends = 0;
};

/// From a slow triangle that begins with the valve closed.
Result<MotionOnset> findMotionOnset(const Response& response);

} // namespace vb::tuning
