#pragma once

#include "core/scope/stream.h"

namespace vb::scope {

struct Tick {
    double value = 0;
    QString label;
};

/// At most about `most` round values in `range`.
std::vector<Tick> ticksOf(Range range, double most);
/// The same for seconds; from ten minutes on, they read as hours, minutes and seconds.
std::vector<Tick> timeTicksOf(Range range, double most);
/// `values` with some room, out to round numbers, so that an axis does not follow every sample. It is at least
/// `least` long.
Range fittedScale(Range values, double least);

/// Five significant digits or so, without an exponent where that is legible; "–" for NaN.
QString briefNumber(double value);

} // namespace vb::scope
