#pragma once

#include "core/curves/rules.h"

#include <functional>

namespace vb::curves {

/// What a curve should be. All values are raw.
struct Goal {
    /// The first x.
    Raw opening = 0;
    std::function<double(double x)> ideal;
    /// How far off a y is at an x, as a share of full scale.
    std::function<double(double x, double y)> error;
};

/// The legal curve that comes nearest, with the points where they help most and no more of them than are needed. Its
/// ends stay at the ideal.
Points bestCurve(const Rules& rules, const Goal& goal);
/// The legal curve that comes nearest to a line of any number of points.
Points fitted(const Rules& rules, const Polyline& line);

} // namespace vb::curves
