#pragma once

#include "core/link/family.h"

namespace vb::dma22 {

/// The module asked for, or every module that answers. Sends CMD 3 only.
Result<std::vector<DevicePtr>> connect(const DeviceIdentity& identity, const LinkPtr& link,
                                       const ConnectRequest& request, const Task& task);

} // namespace vb::dma22
