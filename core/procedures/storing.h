#pragma once

#include "core/procedures/writing.h"

namespace vb {

/// Reads the settings among `written` once more. A device that has restarted since has gone back to its stored values.
Result<> confirmStillHeld(Device& device, const std::vector<Written>& written, const Task& task);

/// Stores, and confirms that it was these values that were stored.
Result<> storeWritten(Device& device, const std::vector<Written>& written, const Task& task);

} // namespace vb
