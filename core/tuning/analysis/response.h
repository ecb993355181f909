#pragma once

#include "core/model/result.h"

#include <span>
#include <vector>

namespace vb::tuning {

/// A set value and what came of it, in engineering units. The times are in seconds and rise, at any spacing.
struct Response {
    std::vector<double> time;
    std::vector<double> setpoint;
    std::vector<double> actual;
    QString setpointUnit;
    QString actualUnit;

    std::size_t size() const { return time.size(); }
    void add(double seconds, double wanted, double measured) {
        time.push_back(seconds);
        setpoint.push_back(wanted);
        actual.push_back(measured);
    }
    /// The median time between samples; 0 with fewer than two.
    double interval() const;
};

/// The value that `share` of them do not exceed; 0 if there are none.
double quantile(std::vector<double> values, double share);
double mean(std::span<const double> values);
/// Linear between the points, and level beyond them. `x` rises and is not empty.
double interpolate(std::span<const double> x, std::span<const double> y, double at);
/// The standard deviation of the noise, from how far each sample lies off the line through its neighbours.
double noiseOf(std::span<const double> time, std::span<const double> values);

struct Line {
    double meanX = 0;
    double meanY = 0;
    double slope = 0;
    /// The standard deviation of the points about it.
    double scatter = 0;

    double at(double x) const { return meanY + slope * (x - meanX); }
};

/// By least squares.
Line fitLine(std::span<const double> x, std::span<const double> y);

/// Replaces the actual value by its change per second, over a `window` of that many seconds. A position sensor then
/// tells a valve's flow.
Response rateOf(Response response, double window);

} // namespace vb::tuning
