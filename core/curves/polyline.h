#pragma once

#include <QPointF>

#include <vector>

namespace vb::curves {

/// Straight pieces between points whose x never falls. It is level before the first point and after the last.
using Polyline = std::vector<QPointF>;

/// At a jump, the value before it. `line` must not be empty.
double valueAt(const Polyline& line, double x);

/// The nearest line, by weighted least squares, whose y never falls.
Polyline neverFalling(Polyline line, const std::vector<double>& weights);

} // namespace vb::curves
