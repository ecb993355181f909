#pragma once

#include "core/tuning/analysis/response.h"

#include <optional>

namespace vb::tuning {

/// The band, as a share of the actual value's change, that counts as settled.
constexpr double settlingBand = 0.02;

/// What one step of the set value did. Times are in seconds. Shares are of the change from `initial` to `final`.
struct StepFigures {
    /// When the set value changed, and until when it stayed.
    double time = 0;
    double end = 0;
    double from = 0;
    double to = 0;
    /// The actual value before the step, and at its end.
    double initial = 0;
    double final = 0;
    /// The set value less `final`. It means something only if both have the same unit.
    double steadyError = 0;
    /// The standard deviation of the actual value's noise, in its unit.
    double noise = 0;

    // These are missing if the actual value did not move.
    /// From 10 to 90 %.
    std::optional<double> riseTime;
    /// Beyond `final`, in percent.
    std::optional<double> overshoot;
    /// From the step until 2 % of the way is covered.
    std::optional<double> deadTime;
    /// From the step until the 2 % band about `final` is left no more. Also missing if it had not settled by `end`.
    std::optional<double> settlingTime;
    /// Even smoothed, the noise is too large for the band, so the settling time may be too short.
    bool noisy = false;
    /// The actual value was still on its way at `end`. Then `final` is not its final value, the figures above are only
    /// a first guess, and a summary leaves them out.
    bool unfinished = false;
    /// No sample lies between 10 and 90 %. `riseTime` is then only the time between the two on either side.
    bool isBetweenSamples = false;
    /// The actual value was not at rest before it.
    bool startedMoving = false;

    bool rising() const { return to > from; }
    bool wentWrongWay() const { return riseTime && (final > initial) != rising(); }
};

/// One entry per step of the set value. Fails, saying so, if there is none.
Result<std::vector<StepFigures>> analyzeSteps(const Response& response);

/// The worst of each figure. One that any step lacks is missing.
struct StepSummary {
    int count = 0;
    /// Whether any step did not move, had not finished, or went the wrong way.
    bool stuck = false;
    bool unfinished = false;
    bool wrongWay = false;
    bool startedMoving = false;
    std::optional<double> riseTime;
    /// In its place, where a rise fell between two samples.
    std::optional<double> riseTimeAtMost;
    std::optional<double> overshoot;
    std::optional<double> deadTime;
    std::optional<double> settlingTime;
    /// The largest in size, with its sign.
    double steadyError = 0;
};

/// Of the steps in one direction, or of all.
StepSummary summarize(const std::vector<StepFigures>& steps, std::optional<bool> rising = std::nullopt);

} // namespace vb::tuning
