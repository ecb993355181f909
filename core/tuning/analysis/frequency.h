#pragma once

#include "core/tuning/analysis/response.h"

#include <optional>

namespace vb::tuning {

/// What a sweep shows.
struct FrequencyResponse {
    std::vector<double> hertz;
    /// In dB. It is relative to the lowest frequency if the two values have different units.
    std::vector<double> gain;
    /// In degrees, without jumps. It includes the delay of the bus.
    std::vector<double> phase;
    /// Where the gain has fallen 3 dB below that at the lowest frequency; missing if the sweep ends before.
    std::optional<double> bandwidth;
    /// Where the phase passes -90 degrees.
    std::optional<double> quarterLag;
    /// The highest gain above that at the lowest frequency, in dB.
    double peak = 0;
    /// The sweep went on to frequencies with fewer than five samples a cycle, which are left out.
    bool cutShort = false;
};

/// From a sweep that starts and ends at rest. Fails if the set value does not sweep, or the actual value does not move.
Result<FrequencyResponse> analyzeSweep(const Response& response);

} // namespace vb::tuning
