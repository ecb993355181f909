#pragma once

#include "core/buses/iolink/iolink_device.h"

namespace vb::iolink {

/// Sends a firmware image to a device in its bootloader, ending any transfer that an earlier attempt left open.
/// No access is repeated, since each one advances the device.
Result<> writeFirmwareBlob(const IoLinkDevice& device, ByteView image, const Task& task);

} // namespace vb::iolink
