#pragma once

#include "core/procedures/motion.h"

namespace vb {

struct ActionCall {
    /// Outputs by key: the action's arguments, and any options.
    Values arguments;
    /// For a hold-to-run action: whether to go on. Called on the bus thread too.
    std::function<bool()> isHeld;
};

/// Runs one of a family's own actions. One that moves needs control. A failure stops the device.
Result<> runAction(Device& device, const Action& action, const ActionCall& call, const Task& task);

/// Makes the present values permanent. A device without a store action keeps every write anyway.
Result<> storeParameters(Device& device, const Task& task);

} // namespace vb
