#pragma once

#include "core/curves/tables.h"

namespace vb::curves {

struct Linearisation {
    Points points;
    /// The largest distance from the straight line between the ends, in percent of the measured span.
    double errorBefore = 0;
    /// Predicted from the measurement.
    double errorAfter = 0;
    /// The set value against the measured value, smoothed, over the part that was measured.
    Polyline before;
    Polyline after;
    std::size_t samplesUsed = 0;
    /// What limits the result.
    QStringList warnings;
};

/// The legal curve that makes the measured value straightest. `active` is what the device did to the set value while
/// it was measured, from lineOf() or straightLine(). The new curve starts at `opening`, keeps the measured end values,
/// and follows `active` where nothing was measured.
Result<Linearisation> linearise(const Rules& rules, const Measurement& measurement, const Polyline& active,
                                Raw opening);

} // namespace vb::curves
