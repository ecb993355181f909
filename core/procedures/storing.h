#pragma once

#include "core/procedures/writing.h"

namespace vb {

/// Makes the present values permanent, and confirms that they are those which this connection wrote. A device that
/// has restarted since has gone back to its stored ones. A device without a store action keeps every write anyway.
Result<> storeParameters(Device& device, const Task& task);

} // namespace vb
