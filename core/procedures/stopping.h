#pragma once

#include "core/model/device.h"

/// A stop counts only once the device confirms it. The link's thread repeats it until then; these wait for that.
/// None of them can be cancelled, and each warns through its task while the confirmation is overdue.
namespace vb {

/// It covers an overloaded master and a drive's ramp.
constexpr Duration stopPatience = 20s;
/// A stop that takes longer than this is worth telling.
constexpr Duration stopOverdue = 1s;

/// Stops what we started.
Result<> stopAndConfirm(Device& device, const Task& task = {});
/// Stops the device, whoever started it.
Result<> stopMachine(Device& device, const Task& task);
/// As stopMachine(), but it leaves a device alone that shows itself at rest, and does not wait. For any thread.
void stopIfItMayRun(Device& device);
/// Stops what we started, after work that ended in `outcome`. An unconfirmed stop comes first in what is returned.
Result<> stopAfter(Device& device, const Result<>& outcome, const Task& task);
/// Passes `result` on, after stopping the device if it is an error. It does not wait.
Result<> stopOnFailure(Device& device, Result<> result);

Failure runByAnotherMaster(const Device& device);
/// Names the device that may still run, and why its stop is not confirmed. It does not wait for the bus.
QString unconfirmedStopText(const Device& device);

} // namespace vb
