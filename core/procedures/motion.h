#pragma once

#include "core/procedures/reading.h"
#include "core/procedures/stopping.h"

/// Everything that commands motion. Each of these stops the device when it fails.
namespace vb {

/// Commands no motion yet, and warns through `task` of what the user must know first. The caller must keep up the
/// heartbeat; raising `abort` stops at once.
Result<> takeControl(Device& device, const std::atomic<bool>* abort, const Task& task);

/// Walks the state machine by the shortest way, waiting for each state in turn.
Result<> goToState(Device& device, const QString& state, const Task& task);

/// Checks values for outputs, without sending them.
Result<Values> parseOutputs(const Layout& layout, const std::vector<Assignment>& assignments);

/// Sets the options among the outputs. They need no running state, and belong in place before it.
Result<> applyOptions(Device& device, const Values& outputs);

/// Before a set value: sets the options without which it would do nothing, unless they are `given` or set already.
Result<> applyImpliedOptions(Device& device, const Values& given = {});
/// Sets outputs, options first, and makes the device act on them.
Result<> applyOutputs(Device& device, const Values& outputs, const Task& task);

/// Waits, and fails if control ends or the device leaves its state meanwhile.
Result<> holdFor(Device& device, Duration duration, const Task& task);

/// Takes control, enables and sets the outputs. The caller keeps up the heartbeat, and stops.
Result<> startDriving(Device& device, const Values& outputs, const Task& task);

/// As startDriving(), then holds the outputs and stops.
Result<> drive(Device& device, const Values& outputs, Duration duration, const Task& task);

/// Waits for a condition on the process data. Fails early if the link is lost or, with `needsControl`, control ends.
/// A `timeout` is stretched to cover a few cycles of a slow bus.
Result<> awaitSnapshot(Device& device, const std::function<bool(const Snapshot&)>& condition, Duration timeout,
                       bool needsControl, const QString& failure, const Task& task);

QString stateName(const Snapshot& snapshot);

} // namespace vb
