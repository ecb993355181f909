#pragma once

#include "core/curves/rules.h"
#include "core/procedures/writing.h"

/// Between a curve's points and the parameters that hold them.
namespace vb::curves {

/// The parameters that hold the points, without the switch.
QStringList keysOf(const Rules& rules);
/// Nothing if a value is missing. The points may break the rules.
std::optional<Points> pointsIn(const Rules& rules, const Values& values);
Values valuesOf(const Rules& rules, const Points& points);

enum class Activity : std::uint8_t { On, Off, BuiltIn, Unknown };

Activity activityOf(const Rules& rules, const Values& values);
/// What a device with these values does to the set value. Fails for a built-in curve, whose shape no manual gives.
Result<Polyline> activeLine(const Rules& rules, const Values& values);
/// One switch may serve several curves, and each of them must be legal before it goes on.
Result<> checkSwitchingOn(const std::vector<Rules>& all, const Rules& rules, const Values& values);

/// The points and switches of all these curves. Those that the device lacks are left out.
Result<Values> readCurves(Device& device, const std::vector<Rules>& all, const Task& task);
/// Plans a write for each of `wanted` that differs from `held`.
Result<WritePlan> planCurveWrites(Device& device, const Values& held, const Values& wanted, const Task& task);

} // namespace vb::curves
