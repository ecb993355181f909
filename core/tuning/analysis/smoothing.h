#pragma once

#include <vector>

namespace vb::tuning {

struct Curve2d {
    std::vector<double> x;
    std::vector<double> y;
};

struct Smoothed {
    Curve2d curve;
    /// The standard deviation that is left of the noise.
    double noise = 0;
    /// How far to either side a point was averaged; 0 if the curve is as it was.
    double reach = 0;
};

/// Fits local parabolas, which keep the height of a peak, at any spacing of `x`. It reaches as far as is needed to
/// bring `noise` down to `wantedNoise`, but no further than `longestReach`. The time taken is linear in the points.
Smoothed smooth(const Curve2d& raw, double noise, double wantedNoise, double longestReach);

} // namespace vb::tuning
