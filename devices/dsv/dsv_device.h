#pragma once

#include "core/link/family.h"

namespace vb::dsv {

/// Finds the telegram, the byte orders and the control mode, with the control word at zero.
Result<std::vector<DevicePtr>> connect(DeviceIdentity identity, const LinkPtr& link, const ConnectRequest& request,
                                       const Task& task);

} // namespace vb::dsv
