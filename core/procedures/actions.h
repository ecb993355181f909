#pragma once

#include "core/procedures/motion.h"
#include "core/procedures/storing.h"

namespace vb {

struct ActionCall {
    /// Outputs by key: the action's arguments, and any options.
    Values arguments;
    /// For a hold-to-run action: whether to go on. Called on the bus thread too.
    std::function<bool()> isHeld;
};

/// Runs one of a family's own actions. One that moves needs control. A failure stops the device.
Result<> runAction(Device& device, const Action& action, const ActionCall& call, const Task& task);

/// As runAction(), for a caller that has claimed the device and checked that the action may run.
Result<> runActionSteps(Device& device, const Action& action, const ActionCall& call, const Task& task);

} // namespace vb
