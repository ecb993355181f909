#pragma once

#include "core/model/quantity.h"

namespace vb {

/// Points of a set value curve, in hundredths of a percent.
using Curve = std::vector<std::pair<Raw, Raw>>;

/// Reads "25:0 50:50 100:100", in percent.
Result<Curve> parsePoints(const QString& text);
/// Reads the points and checks them.
Result<Curve> parseCurve(const QString& text, bool negative);
QString formatCurve(const Curve& curve);

/// 2 to 10 points, away from zero: x strictly, y never back. The first is the opening point, at 5 to 30 % with y = 0.
Result<> checkCurve(const Curve& curve, bool negative);

} // namespace vb
