#pragma once

#include "core/tuning/analysis/steps.h"

#include <array>

namespace vb::tuning {

/// Watches a loop's error as it comes, for an oscillation that grows. It tells within three periods of the first
/// swing that counts.
class OscillationWatch {
public:
    /// `step` is the height of the test's steps.
    explicit OscillationWatch(double step) : step_(std::abs(step)) {}

    /// False from the moment that it grows.
    bool accepts(double setpoint, double actual);

private:
    double step_;
    std::optional<double> setpoint_;
    /// The latest turning point, and the furthest that the error has gone from it since.
    double turn_ = 0;
    double extreme_ = 0;
    /// The latest first; 0 where there has been none.
    std::array<double, 4> swings_{};
    bool hasGrown_ = false;
};

/// An oscillation that has not died away by the end of a step.
struct Hunting {
    /// Peak to peak, as a share of the step.
    double swing = 0;
    /// As the samples show it.
    double hertz = 0;
};

/// Of the step that swings the most at its end. Noise is not taken for it.
std::optional<Hunting> findHunting(const Response& response, const std::vector<StepFigures>& steps);

} // namespace vb::tuning
